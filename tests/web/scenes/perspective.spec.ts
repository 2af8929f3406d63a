import { expect } from "@playwright/test";
import { dragHandle, get, openPlayground, readouts, test } from "../support.ts";

test("dragging a vanishing point turns the box, and a box moves in the picture", async ({
  page,
}) => {
  const figure = await openPlayground(page, "scene=perspective");
  await dragHandle(figure, "vanishing-1", -80, 0);
  const { vanishing1, vanishing2 } = await readouts(figure);
  expect(await get(figure, "blueTurn")).toBeGreaterThan(35);
  expect(vanishing1[0] * vanishing2[0]).toBeCloseTo(-1, 9);
  await dragHandle(figure, "red", 60, -20);
  expect(await get(figure, "box")).toBe("red");
  await figure.getByRole("button", { name: "Coffey’s Figure 7" }).click();
  await expect(figure.locator('[data-readout="corner2"] span')).toHaveText(["0.381", "−0.106"]);
});
