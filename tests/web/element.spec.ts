import { expect } from "@playwright/test";
import {
  countRequests,
  distance,
  dragHandle,
  frames,
  get,
  handle,
  openCoursePage,
  pick,
  picture,
  readouts,
  shifted,
  stateOf,
  test,
} from "./support.ts";

test("attributes are live, and get, set and state agree", async ({ page }) => {
  const figure = await openCoursePage(
    page,
    `<half-turn scene="belt" state="turns=3" controls="minimal">No scripts</half-turn>`,
  );
  expect(await get(figure, "turns")).toBe(3);
  await expect(figure.getByRole("slider", { name: "Turns" })).toHaveValue("3");
  await expect(figure.locator(".readouts")).toHaveCount(0);
  await figure.evaluate((element) => element.set({ time: 0.25, view: { w: 2, x: 0, y: 0, z: 0 } }));
  expect(await stateOf(figure)).toBe("turns=3&time=0.25&view=2,0,0,0");
  expect(await get(figure, "view")).toEqual({ w: 1, x: 0, y: 0, z: 0 });
  await figure.getByRole("button", { name: "Reset" }).click();
  expect(await stateOf(figure)).toBe("turns=3");

  await figure.evaluate((element) => {
    element.setAttribute("state", "second=0,1,0");
    element.setAttribute("scene", "pair");
    element.setAttribute("controls", "full");
    element.setAttribute("theme", "dark");
    return element.ready;
  });
  expect((await readouts(figure)).quaternion).toEqual({ w: 0, x: 0, y: 0, z: 1 });
  await expect(figure.locator('[data-readout="angle"] dd')).toHaveText("180.0°");
  expect(Math.max(...(await picture(figure)).paper)).toBeLessThan(40);

  await figure.evaluate((element) => element.setAttribute("scene", "airy"));
  expect(await stateOf(figure)).toBe("");
  expect(await page.evaluate(() => window.errors)).toEqual([]);
});

test("values that are set before the core has loaded are kept", async ({ page }) => {
  await openCoursePage(page, "");
  const state = await page.evaluate(async () => {
    const element = document.createElement("half-turn");
    element.scene = "belt";
    element.set({ turns: 1 });
    document.body.append(element);
    await element.ready;
    return element.state;
  });
  expect(state).toBe("turns=1");
});

test("bad input is named in the figure, as text, and the last good state stays", async ({
  page,
}) => {
  const figure = await openCoursePage(page, `<half-turn scene="belt" state="turns=3"></half-turn>`);
  const cases = [
    ["state", "turns=<img src=x>", "“turns” must be a number from 0 to 4, not “<img src=x>”."],
    ["theme", "blue", "“theme” must be auto, light or dark, not “blue”."],
    ["controls", "some", "“controls” must be full, minimal or none, not “some”."],
    ["scene", "blet", "“scene” must be trackball, pair, belt"],
  ];
  for (const [name, value, message] of cases) {
    await figure.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
    await expect(figure.getByRole("alert")).toContainText(message);
    expect(await page.evaluate(() => window.errors.pop())).toContain(message);
    expect(await stateOf(figure)).toBe("turns=3");
  }
  await figure.evaluate((element) => element.set({ time: 0.5, turns: Number.NaN }));
  expect(await stateOf(figure)).toBe("turns=3");
  await expect(get(figure, "trns")).rejects.toThrow("no parameter “trns”");
  await figure.evaluate((element) => element.set({ turns: 1 }));
  await expect(figure.getByRole("alert")).toBeHidden();
});

test("with no good scene, ready rejects, and a good one mends it", async ({ page }) => {
  const figure = await openCoursePage(page, `<half-turn scene="blet" state="turns=1"></half-turn>`);
  await expect(figure.evaluate((element) => element.ready)).rejects.toThrow("“blet”");
  await figure.evaluate((element) => {
    element.scene = "belt";
    return element.ready;
  });
  expect(await stateOf(figure)).toBe("turns=1");
  expect((await picture(figure)).ink).toBeGreaterThan(0.05);
});

test("with no controls the figure fills the element, and pick sees through CSS scaling", async ({
  page,
}) => {
  const figure = await openCoursePage(
    page,
    `<half-turn controls="none" state="orientation=0,1,0,0&side=false"
    style="width: 500px; height: 300px; transform: scale(0.5)"></half-turn>`,
  );
  const box = await figure.boundingBox();
  expect(await figure.locator("canvas").boundingBox()).toEqual(box);
  const centre = [box.x + box.width / 2, box.y + box.height / 2];
  expect(distance(await pick(figure, centre), [0, 0, -1])).toBeLessThan(1e-9);
  expect(await pick(figure, shifted(centre, 62, 0))).not.toBeNull();
  expect(await pick(figure, shifted(centre, 70, 0))).toBeNull();
});

test("nothing moves or draws by itself without autoplay", async ({ page }) => {
  const figure = await openCoursePage(page, `<half-turn scene="belt"></half-turn>`);
  await frames(page, 5);
  expect(await countRequests(page)).toBe(0);
  await figure.evaluate((element) => element.toggleAttribute("autoplay"));
  await expect.poll(() => get(figure, "time")).toBeGreaterThan(0);
  await figure.evaluate((element) => element.toggleAttribute("autoplay"));
  const stopped = await stateOf(figure);
  await frames(page, 5);
  expect(await stateOf(figure)).toBe(stopped);
});

test("two figures that follow each other do not echo", async ({ page }) => {
  const one = `<half-turn controls="none" style="width: 300px; height: 220px; float: left"></half-turn>`;
  const figure = await openCoursePage(page, one.repeat(2));
  await page.evaluate(() => {
    const [a, b] = document.querySelectorAll("half-turn");
    a.addEventListener("change", () => b.set({ orientation: a.get("orientation") }));
    b.addEventListener("change", () => a.set({ orientation: b.get("orientation") }));
  });
  const start = await handle(figure, "ball");
  const held = await pick(figure, start);
  await dragHandle(figure, "ball", 40, 20);
  const figures = await page.locator("half-turn").all();
  expect(distance(await pick(figures[1], shifted(start, 340, 20)), held)).toBeLessThan(0.01);
  for (const each of figures) expect((await picture(each)).ink).toBeGreaterThan(0.2);
});

test("a figure keeps its state when it is moved, and exports while hidden", async ({ page }) => {
  const figure = await openCoursePage(
    page,
    `<half-turn scene="pair"></half-turn><div hidden></div>`,
  );
  const exported = await figure.evaluate(async (element) => {
    element.set({ time: 1 });
    document.querySelector("div").append(element);
    const svg = new DOMParser().parseFromString(await element.toSVG(), "image/svg+xml");
    const png = await element.toPNG();
    return {
      state: element.state,
      broken: svg.querySelectorAll("parsererror").length,
      words: [...svg.querySelectorAll("text")].map((text) => text.textContent),
      type: png.type,
      width: (await createImageBitmap(png)).width,
    };
  });
  expect(exported).toMatchObject({ state: "time=1", broken: 0, type: "image/png" });
  expect(exported.words).toContain("u₀");
  expect(exported.width).toBeGreaterThan(300);
});
