import { expect } from "@playwright/test";
import {
  countRequests,
  frames,
  hand,
  handle,
  openCoursePage,
  picture,
  shifted,
  test,
} from "./support.ts";

test.use({ hasTouch: true });

const FIGURE = `<half-turn controls="none" style="width: 400px; height: 300px"></half-turn>`;

test("a move is drawn in the next frame, coarser while frames run long, and sharp again at rest", async ({
  page,
}) => {
  // The page's clock runs as if every frame took 100 ms.
  await page.addInitScript(() => {
    const original = requestAnimationFrame;
    let [last, count] = [0, 0];
    window.requestAnimationFrame = (callback) =>
      original((time) => {
        if (time !== last) count++;
        last = time;
        callback(100 * count);
      });
    window.draws = 0;
    const { viewport } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.viewport = function (...box) {
      window.draws++;
      window.drawnWidth = box[2];
      viewport.apply(this, box);
    };
    window.drawnInNextFrame = [];
  });
  const figure = await openCoursePage(page, FIGURE);
  await figure.evaluate((element) =>
    element.addEventListener("change", () => {
      const before = window.draws;
      requestAnimationFrame(() => window.drawnInNextFrame.push(window.draws > before));
    }),
  );
  const { touch } = await hand(page);
  const start = await handle(figure, "ball");
  await touch("touchStart", [start]);
  for (let step = 1; step <= 8; step++) {
    await touch("touchMove", [shifted(start, 16 + 6 * step, 0)]);
    await frames(page);
  }
  expect(await page.evaluate(() => window.drawnInNextFrame)).toEqual(Array(8).fill(true));
  expect(await page.evaluate(() => window.drawnWidth)).toBeLessThan(300);
  await touch("touchEnd", [], 0.5);
  await frames(page);
  expect(await page.evaluate(() => window.drawnWidth)).toBe(400);
  await expect(figure.locator("canvas")).toHaveCount(1);
});

test("a lone moving figure borrows the shared canvas, and two that move both show", async ({
  page,
}) => {
  const first = await openCoursePage(page, FIGURE.repeat(2));
  const second = page.locator("half-turn").last();
  const play = (figure) => figure.evaluate((element) => element.toggleAttribute("autoplay"));
  await play(first);
  await expect(first.locator("canvas")).toHaveCount(2);
  await play(second);
  await expect(page.locator("canvas")).toHaveCount(2);
  for (const figure of [first, second]) expect((await picture(figure)).ink).toBeGreaterThan(0.2);
  await play(first);
  await expect(second.locator("canvas")).toHaveCount(2);
  await second.evaluate((element) => element.remove());
  await first.evaluate((element) => element.set({ object: "globe" }));
  expect((await picture(first)).ink).toBeGreaterThan(0.2);
});

test("a figure at rest, or playing off screen, asks for no frames and sets no timers", async ({
  page,
}) => {
  const figure = await openCoursePage(page, `${FIGURE}<p style="height: 3000px">`);
  const requests = () => countRequests(page);
  await expect.poll(requests).toBe(0);
  await figure.evaluate((element) => element.toggleAttribute("autoplay"));
  await frames(page);
  await page.evaluate(() => scrollTo(0, 2000));
  await expect.poll(requests).toBe(0);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(requests).toBeGreaterThan(5);
});
