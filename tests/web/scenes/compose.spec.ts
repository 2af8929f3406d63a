import { expect } from "@playwright/test";
import { dragHandle, openPlayground, readouts, test } from "../support.ts";

test("dragging the shared vector changes both factors but not their product", async ({ page }) => {
  const figure = await openPlayground(page, "scene=compose");
  const before = await readouts(figure);
  await dragHandle(figure, "a1", 40, -50);
  const after = await readouts(figure);
  expect(Math.abs(after.angleB - before.angleB)).toBeGreaterThan(10);
  expect(after.product.w).toBeCloseTo(before.product.w, 5);
  await figure.getByRole("button", { name: "ij = k" }).click();
  await expect(figure.locator('[data-readout="product"] span')).toHaveText([
    "0.000",
    "0.000",
    "0.000",
    "1.000",
  ]);
});
