import { expect } from "@playwright/test";
import { dragHandle, openPlayground, readouts, test } from "../support.ts";

test("pulling the circle to the eye makes a hyperbola", async ({ page }) => {
  const figure = await openPlayground(page, "scene=circles");
  await dragHandle(figure, "centre", -130, 35);
  expect(await figure.evaluate((element) => element.toSVG())).toContain("A hyperbola");
});

test("the wheel rule gets better towards the middle", async ({ page }) => {
  const figure = await openPlayground(page, "scene=circles&mode=wheel");
  const before = (await readouts(figure)).error;
  await dragHandle(figure, "image", -150, -75);
  expect((await readouts(figure)).error).toBeLessThan(before / 2);
});
