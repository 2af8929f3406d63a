import { expect } from "@playwright/test";
import { dragHandle, get, openPlayground, readouts, test } from "../support.ts";

test("reshaping the box ends its flips and finishes the task", async ({ page }) => {
  const figure = await openPlayground(page, "scene=spin");
  await figure.getByRole("button", { name: /Your turn/ }).click();
  expect((await readouts(figure)).flips).toBe(1);
  await dragHandle(figure, "edge-z", 0, 60);
  await expect(figure.locator(".verdict")).toContainText("Done");
  expect((await readouts(figure)).flips).toBe(0);
  await dragHandle(figure, "spin", 0, -50);
  expect((await get(figure, "spin"))[2]).toBeGreaterThan(0.5);
});
