import { expect, test } from "./app.js";

test.use({ deviceScaleFactor: 1.5 });

test("the wheel's third round, for the README", async ({ app, page }) => {
  await app.button("Round 3: raise the potentials").click();
  await page.mouse.move(0, 0);
  await expect(app.title).toHaveText("Round 3 · raise the potentials");
  await page.screenshot({ path: "../../docs/screenshot.png" });
});
