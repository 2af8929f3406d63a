import { expect } from "@playwright/test";
import { dragHandle, get, openPlayground, readouts, stateOf, test } from "../support.ts";

test("a key is dragged, turned, added and deleted, and scripts get the keys whole", async ({
  page,
}) => {
  const figure = await openPlayground(page, "scene=interpolate");
  const before = await get(figure, "keys");
  await dragHandle(figure, "key-3", 30, -40);
  await dragHandle(figure, "heading", -20, -30);
  const after = await get(figure, "keys");
  expect(after[2]).not.toEqual(before[2]);
  expect(after[0].w).toBeCloseTo(before[0].w, 5);
  await figure.getByRole("button", { name: "Add a key" }).click();
  await expect(figure.getByRole("application", { name: "Key 5" })).toBeVisible();
  const { least, squad } = await readouts(figure);
  expect(least).toBeLessThan(squad);
  await figure.getByRole("button", { name: "Delete the key" }).click();
  expect(await get(figure, "keys")).toHaveLength(4);
  await figure.evaluate((element, keys) => element.set({ keys, selected: 2 }), before);
  expect(await stateOf(figure)).toBe("");
});
