import { expect } from "@playwright/test";
import { dragHandle, get, openPlayground, readouts, test } from "../support.ts";

test("a higher limit leaves less tilt, and the target scrubs the pass", async ({ page }) => {
  const figure = await openPlayground(page, "scene=camera");
  const before = await readouts(figure);
  await dragHandle(figure, "limit", 0, -15);
  expect((await readouts(figure)).limitedTilt).toBeLessThan(before.limitedTilt - 5);
  await dragHandle(figure, "target", -120, -20);
  expect(await get(figure, "time")).toBeLessThan(4);
});
