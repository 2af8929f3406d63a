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

test("a tip follows the pointer, and sliding or reversing leaves the rotation", async ({
  page,
}) => {
  const figure = await openPlayground(page, "scene=pair");
  const tip = await handle(figure, "second");
  await page.mouse.move(...tip);
  await expect(figure.locator(".handles")).toHaveCSS("cursor", "grab");
  await dragHandle(figure, "second", 40, -90);
  expect(distance(await handle(figure, "second"), shifted(tip, 40, -90))).toBeLessThan(1);

  const before = await readouts(figure);
  expect(before.angle).toBeCloseTo(2 * before.between, 9);
  await dragHandle(figure, "slide", -70, 30);
  expect(distance(await get(figure, "first"), [1, 0, 0])).toBeGreaterThan(0.1);
  await figure.getByRole("button", { name: "Reverse u₁" }).click();
  const after = await readouts(figure);
  expect(distance(after.matrix.flat(), before.matrix.flat())).toBeLessThan(1e-4);
  expect(after.quaternion.w).toBeCloseTo(-before.quaternion.w, 4);
});

test("an end that is dropped near a city takes its name", async ({ page }) => {
  const figure = await openPlayground(page, "scene=pair&mode=from-to&to=0.74,0.45,0.44");
  await dragHandle(figure, "to", 0, -8);
  expect(await figure.evaluate((element) => element.toSVG())).toContain("to Cairo");
  expect((await readouts(figure)).distance).toBeCloseTo(3510, -2);
});

test("the lesson runs the race on the reader's device", async ({ page }) => {
  const figure = await openPlayground(page, "scene=pair");
  await figure.getByRole("button", { name: /From here to there/ }).click();
  await figure.getByRole("button", { name: /Race them/ }).click();
  await expect(figure.getByRole("cell")).toHaveText(Array(24).fill(/^\d+\.\d$/));
  await expect(figure.getByRole("rowheader", { name: "Two reflections" })).toBeVisible();
});
