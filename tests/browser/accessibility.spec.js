import AxeBuilder from "@axe-core/playwright";
import { command, expect, ring, test } from "./app.js";

const click = async (app, ...names) => {
  for (const name of names) await app.button(name).click();
};
const steps = (app, count) => app.press(...Array(count).fill("ArrowRight"));

async function problem(app, name) {
  await app.openMap();
  await app.page.locator(`[data-example="${name}"]`).click();
  await steps(app, 4);
}

const VIEWS = {
  "the first screen": (app) => app.example("Seven towns").then(() => click(app, "Answer")),
  "the steps": (app) => app.example("Seven towns").then(() => click(app, "Steps")).then(() => steps(app, 9)),
  "a still frame": (app) => click(app, "Steps").then(() => steps(app, 5)).then(() => app.press(".", ".")),
  "a large answer": (app) => app.openGraph("ladder.csv", `${ring(40)}\n0,20,9,1\n5,30,9,1`).then(() => click(app, "Answer")),
  "the other menus": (app) => click(app, "Answer", "More"),
  "the strip": (app) => click(app, "All rounds"),
  everything: () => {},
  "a round": (app) => steps(app, 14),
  "the proof": (app) => app.press("End"),
  "an edge's weights": (app) => app.mark("edge-label", "a").click(),
  "the table": (app) => click(app, "Table"),
  "two graphs": (app) => app.page.getByLabel("Two graphs").check(),
  "an empty drawing": (app) => click(app, "New"),
  "an infeasible instance": (app) => app.example("bridge").then(() => click(app, "Why?")),
  ...Object.fromEntries(["Examples", "Learn", "Random", "Export", "Share", "Paper"].map((menu) => [menu, (app) => click(app, menu)])),
  "the glossary": (app) => click(app, "Learn", "Glossary"),
  "the keys": (app) => app.press("?"),
  "a lesson": (app) => click(app, "Learn").then(() => app.page.locator(".lesson").nth(8).click()),
  "a note": (app) => click(app, "Add a note on this step"),
  "the quiz": (app) => click(app, "Learn", "Quiz me on this graph").then(() => steps(app, 1)).then(() => click(app, "Check")),
  presenting: (app) => steps(app, 4).then(() => app.press("p")),
  embedded: (app) => app.page.goto(command("link", "static/examples/wheel.json", "--page", "./").replace("v=1", "v=1&mode=embed")),
  "a preview": (app) => app.open("ring.csv", ring(9)),
  "an error": (app) => app.open("broken.json", "{"),
  "a large graph": (app) => app.openGraph("ring.csv", ring(900)).then(() => expect(app.optimum).toHaveText("2697")),
  ...Object.fromEntries(["Edges", "Arcs", "Run until", "Check my answer"].map((tool) => [tool, (app) => steps(app, 2).then(() => click(app, "Debug", tool))])),
  "the problems": (app) => app.page.locator(".chooser").click(),
  "the map": (app) => app.openMap(),
  "a colourful tree": (app) => app.pose("colourful").then(() => steps(app, 7)),
  "two methods": (app) => app.choose("Compare with the primal-dual method").then(() => steps(app, 3)),
  ...Object.fromEntries(["three-trees", "assignment", "open-signs"].map((name) => [name, (app) => problem(app, name)])),
  "the form": (app) => problem(app, "m-convex").then(() => click(app, "Build")),
  "the text": (app) => problem(app, "valuated").then(() => click(app, "Build", "Text")),
};

for (const [name, reach] of Object.entries(VIEWS)) {
  test(`axe finds nothing in ${name}, light or dark, wide or narrow`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await reach(app);
    // The narrow page scrolls under its controls. It is made tall and scrolled to its end, so that they hide nothing from axe.
    for (const [colorScheme, width, height] of [["light", 1366, 768], ["dark", 1366, 768], ["light", 375, 1600]]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height });
      await app.settle();
      await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
      const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).setLegacyMode().analyze();
      const found = violations.map(({ id, nodes }) => `${id} × ${nodes.length}: ${nodes[0].target} ${nodes[0].failureSummary.replace(/\s+/g, " ")}`);
      expect.soft(found, `${colorScheme}, ${width}`).toEqual([]);
    }
  });
}

test("each step is announced, even with the explanation hidden", async ({ app, page }) => {
  const announcer = page.locator(".announcer[aria-live=polite]");
  await click(app, "Dijkstra");
  await app.press("p", "5");
  await expect(app.explanation).toHaveCount(0);
  await expect(announcer).not.toBeEmpty();
  while (await app.button("Forward").isEnabled()) {
    const before = await announcer.textContent();
    await app.press("ArrowRight");
    await expect(announcer).not.toHaveText(before);
  }
  await expect(announcer).toContainText("27");
});

test("the main job takes only a keyboard, from the first Tab to the saved file", async ({ app, page }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 150 && !(await target.evaluate((own) => own === document.activeElement)); presses += 1) await app.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(app.button("New"));
  await app.press("Enter");
  await tabTo(app.surface);
  await app.press("v", "e", "v", "e");
  await app.press("1", "Tab", "9", "Enter");
  await app.press("e", "Shift+Tab", "e");
  await app.press("9", "Tab", "1", "Enter");
  await tabTo(app.field("k"));
  await page.keyboard.type("1\n");
  await expect(app.optimum).toHaveText("10");
  await tabTo(app.button("Forward"));
  await app.press("Enter", "ArrowRight", "ArrowRight");
  await expect(app.title).toHaveText("Round 1 · the path");
  await tabTo(app.button("Save"));
  const download = page.waitForEvent("download");
  await app.press("Enter");
  expect((await download).suggestedFilename()).toMatch(/\.json$/);
});
