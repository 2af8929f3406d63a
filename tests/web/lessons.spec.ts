import { expect } from "@playwright/test";
import { openPlayground, picture, SCENES, test } from "./support.ts";

for (const id of SCENES) {
  test(`each step of the ${id} lesson sets a good figure, and the last sets a task`, async ({
    page,
  }) => {
    const figure = await openPlayground(page, `scene=${id}`);
    const steps = await figure.getByRole("button", { name: /^Step \d/ }).all();
    expect(steps.length).toBeGreaterThanOrEqual(3);
    expect(steps.length).toBeLessThanOrEqual(6);
    for (const step of steps) {
      await step.click();
      await expect(figure.getByRole("alert")).toBeHidden();
      expect((await picture(figure)).ink).toBeGreaterThan(0.03);
      await expect(figure.locator(".lesson")).not.toContainText(/[$\\]/);
      await expect(figure.locator(".layout")).not.toContainText(/\bnan\b/i);
    }
    await expect(figure.locator(".verdict")).toHaveText("Not there yet.");
    await expect(figure.locator(".source")).toContainText("Source:");
  });
}
