import { expect } from "@playwright/test";
import { distance, dragHandle, get, openPlayground, picture, readouts, test } from "../support.ts";

test("a point is placed, and the bead slides without moving the arrow", async ({ page }) => {
  const figure = await openPlayground(page, "scene=hopf&circles=");
  const alone = await picture(figure);
  await figure.getByRole("button", { name: "Add a point" }).click();
  const [placed] = await get(figure, "points");
  await dragHandle(figure, "point-1", -20, 50);
  expect(distance((await get(figure, "points"))[0], placed)).toBeGreaterThan(0.3);
  expect((await picture(figure)).ink).toBeGreaterThan(alone.ink);

  const before = await readouts(figure);
  await dragHandle(figure, "bead", 0, -70);
  const after = await readouts(figure);
  expect(Math.abs(after.twist - before.twist)).toBeGreaterThan(20);
  expect(distance(after.base, before.base)).toBeLessThan(1e-9);
});
