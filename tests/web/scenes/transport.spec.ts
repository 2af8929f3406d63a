import { expect } from "@playwright/test";
import {
  dragHandle,
  hand,
  handle,
  openPlayground,
  PHONE,
  readouts,
  shifted,
  test,
} from "../support.ts";

test.use(PHONE);

test("a loop drawn with a finger turns the arrow by the curvature inside it", async ({ page }) => {
  const figure = await openPlayground(page, "scene=transport");
  const centre = await handle(figure, "pen");
  const { touch } = await hand(page);
  const clockwise = (step) => shifted(centre, 80 * Math.cos(step / 3), 80 * Math.sin(step / 3));
  await touch("touchStart", [clockwise(0)]);
  for (let step = 1; step < 18; step++) await touch("touchMove", [clockwise(step)]);
  await touch("touchEnd", [], 0.3);
  const { holonomy, enclosed } = await readouts(figure);
  expect(holonomy).toBeLessThan(-20);
  expect(holonomy).toBeCloseTo(enclosed, 2);
});

test("the rover is steered by its knob", async ({ page }) => {
  const figure = await openPlayground(page, "scene=transport&mode=drive&route=");
  await dragHandle(figure, "steer", 60, -90, { by: "touch" });
  const { fromHome, steered } = await readouts(figure);
  expect(fromHome).toBeGreaterThan(0.3);
  expect(steered).toBeGreaterThan(20);
});
