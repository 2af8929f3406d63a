import { expect } from "@playwright/test";
import {
  distance,
  dragHandle,
  get,
  handle,
  openPlayground,
  readouts,
  shifted,
  test,
} from "../support.ts";

test("an end follows the pointer over the hills", async ({ page }) => {
  const figure = await openPlayground(page, "scene=geodesic");
  const end = await handle(figure, "end");
  await dragHandle(figure, "end", -50, 40);
  expect(distance(await handle(figure, "end"), shifted(end, -50, 40))).toBeLessThan(1.5);
  const { length, straight } = await readouts(figure);
  expect(length).toBeLessThan(straight);
});

test("a typed height goes into the link, and a bad one is pointed at", async ({ page }) => {
  const figure = await openPlayground(page, "scene=geodesic&surface=formula&start=3,4&time=0");
  const height = figure.getByRole("textbox", { name: "Height" });
  await height.fill("0.1(u^2 + v^2)");
  await height.press("Enter");
  await expect(figure.locator('[data-readout="christoffel1"] span')).toHaveText([
    "0.060",
    "0.000",
    "0.060",
  ]);
  await expect.poll(() => page.url()).toContain("height=0.1(u%5E2%20%2B%20v%5E2)");
  await height.fill("u + 1/(v - 2)");
  await height.press("Enter");
  await expect(figure.getByRole("alert")).toContainText("“/(v - 2)”");
  await expect(height).toHaveValue("u + 1/(v - 2)");
  await page.reload();
  await figure.evaluate((element) => element.ready);
  expect(await get(figure, "height")).toBe("0.1(u^2 + v^2)");
});
