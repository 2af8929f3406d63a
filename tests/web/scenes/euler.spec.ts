import { expect } from "@playwright/test";
import {
  distance,
  dragHandle,
  get,
  hand,
  handle,
  openPlayground,
  pick,
  shifted,
  test,
} from "../support.ts";

test("rings and aircraft are dragged, and the gimbals lock", async ({ page }) => {
  const figure = await openPlayground(page, "scene=euler");
  await dragHandle(figure, "first", -60, 0);
  expect(await get(figure, "first")).not.toBe(20);
  expect(await get(figure, "second")).toBe(30);

  const from = await handle(figure, "object");
  const held = await pick(figure, from);
  await (await hand(page)).drag(from, shifted(from, 20, -50));
  expect(distance(await pick(figure, shifted(from, 20, -50)), held)).toBeLessThan(0.005);
  expect(await get(figure, "second")).not.toBe(30);

  await figure.getByRole("combobox", { name: "Euler order" }).selectOption("zxz");
  await figure.getByRole("button", { name: "Lock it" }).click();
  await expect(figure.locator('[data-readout="freedom"] dd')).toHaveText("0.000");
});
