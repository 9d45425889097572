// A user's own run in the debugger, and the trace as a file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { ROOT, answer, expect, ring, test } from "./app.js";

const WHEEL = readFileSync(join(ROOT, "static/examples/wheel.json"), "utf8");
const statesOf = (file, ...words) => answer("trace", file, ...words).rounds.map(({ bases, potential }) => ({ bases, potential }));
const lines = (states) => states.map((state) => JSON.stringify(state)).join("\n");
const treeIn = (pane, side) => pane.locator(`.edge:has(.x${side}, .common)`).evaluateAll((edges) => edges.map((edge) => edge.dataset.name).sort().join(""));

async function compare(app, text) {
  if (!(await app.button("Compare").isVisible())) await app.button("Debug").click();
  await app.button("Compare").click();
  await app.page.setInputFiles("input.run", { name: "run.jsonl", mimeType: "text/plain", buffer: Buffer.from(text) });
}

test("a wrong run opens at its round, beside a right state, and steps on from there", async ({ app, page }) => {
  const states = statesOf(WHEEL);
  states[2].bases[0] = [["2", "3"], "c", "g", "h"];
  await compare(app, lines(states));
  await expect(page.locator(".verdict")).toHaveText("Wrong after round 2: X₁ is no base: it holds the cycle {c, g, h}.");
  await expect(app.title).toHaveText("Round 2 · exchange");
  expect(await treeIn(page.getByRole("region", { name: "Your state after round 2" }), 1)).toBe("bcgh");
  expect(await treeIn(page.getByRole("region", { name: "A right state" }), 1)).toBe("abgh");
  expect((await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze()).violations).toEqual([]);

  await app.button("Step on from my last right state").click();
  await expect(app.title).toHaveText("Round 2 · the digraph");
  expect(await app.tree(1)).toBe(states[1].bases[0].join(""));
  await app.button("Show my state beside a right one").click();
  await expect(page.locator(".contrast .pane")).toHaveCount(2);
});

test("the steps break ties as the user's run did, until it is forgotten", async ({ app, page }) => {
  const file = "name,u,v,w1,w2\na,x,y,1,2\nb,x,y,1,3\nc,x,y,2,1\nd,x,y,3,1\n";
  await app.openInstance("ties.json", JSON.stringify(answer("convert", file, "--at-least", "1")));
  expect([await app.tree(1), await app.tree(2)]).toEqual(["a", "c"]);
  await compare(app, lines([{ bases: [["b"], ["d"]] }, { bases: [["b"], ["b"]] }]));
  await expect(page.locator(".verdict")).toContainText("Wrong after round 1: the bases cost 4, but the optimum");
  await app.button("Step on from my last right state").click();
  expect([await app.tree(1), await app.tree(2)]).toEqual(["b", "d"]);
  await app.button("Last step").click();
  await expect(app.optimum).toHaveText("3");

  await app.button("Forget").click();
  await app.button("First step").click();
  expect([await app.tree(1), await app.tree(2)]).toEqual(["a", "c"]);
});

test("wrong potentials are listed, a right run is accepted, and a faulty file gets its line", async ({ app, page }) => {
  const states = statesOf(WHEEL, "--at-most", "0");
  await app.field("Relation").selectOption("at-most");
  await app.setK(0);
  await compare(app, JSON.stringify(answer("trace", WHEEL, "--at-most", "0")));
  await expect(page.locator(".verdict")).toContainText("Accepted: all 2 states are right");

  states[0].potential[0] = 9;
  await app.type("My run", lines(states));
  await expect(page.locator(".verdict")).toContainText("Wrong at the start: the potentials break Lemma 6");
  await expect(page.locator(".check td")).toHaveText(["a", "9", "0"]);

  // A run that is opened or dropped like any other file comes here too, while the tool is open.
  const buffer = Buffer.from(`${lines(states)}\n{"bases": [["<b>"], []]}`);
  await page.setInputFiles("[type=file]:not(.run)", { name: "run.jsonl", mimeType: "text/plain", buffer });
  await expect(page.locator(".verdict")).toContainText('The run was not compared: line 2, bases[0]: no edge is called "<b>"');

  const instance = Buffer.from(JSON.stringify(answer("convert", WHEEL, "--at-least", "3")));
  await page.setInputFiles("[type=file]:not(.run)", { name: "wheel.json", mimeType: "text/plain", buffer: instance });
  await expect(app.optimum).toHaveText("22");
});

test("a large graph is drawn around the fault, whose edges are called by their ends", async ({ app, page }) => {
  const file = JSON.stringify(answer("convert", `${ring(1500)}\n0,2,5,5`, "--at-least", "1499"));
  await app.openInstance("ring.json", file);
  const [first, second] = answer("solve", file).bases;
  await compare(app, lines([{ bases: [[...first, ["0", "2"]], second] }]));
  await expect(page.locator(".verdict")).toHaveText("Wrong at the start: X₁ is no base: it holds the cycle {0–1, 1–2, 0–2}.", { timeout: 60_000 });
  expect(await page.locator(".contrast .edge path").count()).toBeGreaterThan(10);
});

test("the trace is exported as the command line writes it", async ({ app, page }) => {
  await app.button("Export").click();
  expect(JSON.parse(await app.save("Trace as JSON"))).toEqual(answer("trace", WHEEL));
  await app.button("Export").click();
  await app.field("Rounds of the trace").fill("2..3");
  await page.getByRole("group", { name: "Arcs of the trace" }).getByRole("button", { name: "Path" }).click();
  expect(JSON.parse(await app.save("Trace as JSON"))).toEqual(answer("trace", WHEEL, "--rounds", "2..3", "--arcs", "path"));
});

test("a huge trace is refused with its size", async ({ app, page }) => {
  const chords = Array.from({ length: 1500 }, (_, e) => `${(e * 7) % 500},${(e * e + 11) % 500},${(e * 37) % 1009},${(e * 101) % 997}`);
  await app.openGraph("large.csv", `${ring(500).replaceAll(",1,2", ",2000,2000")}\n${chords.join("\n")}`);
  await app.setK(499);
  await expect(page.locator(".rounds")).toBeVisible({ timeout: 60_000 });
  await app.button("Export").click();
  await app.button("Trace as JSON").click();
  await expect(page.getByRole("alert")).toContainText(/Nothing was exported: the trace would take about \d+ MB/);
});
