import { expect } from "@playwright/test";
import {
  dragHandle,
  frames,
  openCoursePage,
  picture,
  root,
  SCENES,
  stateOf,
  test,
  watchResources,
} from "../support.ts";

const small = (scene) =>
  `<half-turn scene="${scene}" controls="none" style="width: 170px; height: 130px; float: left"></half-turn>`;

test("thirty figures and two scripts share one context and one instance", async ({ page }) => {
  await watchResources(page);
  await openCoursePage(page, [...SCENES, ...SCENES].slice(0, 30).map(small).join(""));
  await page.addScriptTag({ url: String(new URL("dist/halfturn.js?again", root)) });
  for (const figure of await page.locator("half-turn").all()) {
    expect((await picture(figure)).ink).toBeGreaterThan(0.03);
  }
  expect(
    await page.evaluate(() => [window.made.contexts.length, window.made.memories.length]),
  ).toEqual([1, 1]);
});

test("a figure made hidden appears when shown, and follows its size", async ({ page }) => {
  const figure = await openCoursePage(page, `<div hidden>${small("belt")}</div>`);
  const pixels = () => figure.locator("canvas").evaluate(({ width, height }) => [width, height]);
  await page.evaluate(() => document.querySelector("div").removeAttribute("hidden"));
  await expect.poll(pixels).toEqual([170, 130]);
  await figure.evaluate((element) =>
    Object.assign(element.style, { width: "500px", height: "300px" }),
  );
  await expect.poll(pixels).toEqual([500, 300]);
  expect((await picture(figure)).ink).toBeGreaterThan(0.03);
});

test("removing and adding figures 200 times leaves nothing behind", async ({ page }) => {
  await watchResources(page);
  const figure = await openCoursePage(page, `${small("belt")}<div></div>`);
  const session = await page.context().newCDPSession(page);
  const cycle = async (times) => {
    await figure.evaluate(async (kept, count) => {
      for (let i = 0; i < count; i++) {
        kept.remove();
        kept.set({ time: i / count });
        document.body.prepend(kept);
        const passing = kept.cloneNode();
        passing.setAttribute("controls", "full");
        document.querySelector("div").replaceChildren(passing);
        await passing.ready;
      }
    }, times);
    await frames(page);
    for (let i = 0; i < 2; i++) await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const wasm = await page.evaluate(() => window.made.memories[0].buffer.byteLength);
    return { nodes, jsEventListeners, usedSize, wasm };
  };
  const before = await cycle(30);
  const after = await cycle(200);
  expect(after.wasm).toBe(before.wasm);
  expect(after.nodes - before.nodes).toBeLessThan(200);
  expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(100);
  expect(after.usedSize - before.usedSize).toBeLessThan(600e3);
  expect((await picture(figure)).ink).toBeGreaterThan(0.03);
});

test("with its context lost a figure turns as vectors, and comes back as it was", async ({
  page,
}) => {
  await watchResources(page);
  const figure = await openCoursePage(page, `<half-turn style="height: 500px"></half-turn>`);
  const before = await picture(figure);
  await page.evaluate(() => {
    window.loser = window.made.contexts[0].getExtension("WEBGL_lose_context");
    window.loser.loseContext();
  });
  await expect(figure.locator(".drawing > svg")).toBeVisible();
  const drawn = await figure.locator(".drawing").innerHTML();
  await dragHandle(figure, "ball", 60, 0, { steps: 2 });
  expect(await stateOf(figure)).toContain("orientation");
  expect((await figure.locator(".drawing").innerHTML()) === drawn).toBe(false);
  await page.evaluate(() => window.loser.restoreContext());
  await expect(figure.locator(".drawing")).toBeHidden();
  expect((await picture(figure)).sum).not.toBe(before.sum);
  await page.mouse.move(0, 0);
  await figure.getByRole("button", { name: "Reset" }).click();
  expect((await picture(figure)).sum).toBe(before.sum);
});
