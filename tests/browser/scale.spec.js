import { answer, expect, test } from "./app.js";

/** A square lattice as CSV, with weights from a fixed sequence. */
function grid(side) {
  let seed = 1;
  const weight = () => (seed = (seed * 48271) % 2147483647) % 1000;
  const rows = ["u,v,w1,w2"];
  for (let v = 0; v < side * side; v += 1) {
    if ((v + 1) % side) rows.push([v, v + 1, weight(), weight()]);
    if (v + side < side * side) rows.push([v, v + side, weight(), weight()]);
  }
  return rows.join("\n");
}

/** The colour of a layer's strongest pixel. */
function ink(page, layer) {
  return page.locator(`.painted .${layer}`).evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let best = 0;
    for (let at = 0; at < data.length; at += 4) if (data[at + 3] > data[best + 3]) best = at;
    return [...data.slice(best, best + 4)];
  });
}

/** Counts the jobs that go to a worker from now on. */
async function countJobs(page) {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    globalThis.jobs = 0;
    Worker.prototype.postMessage = function (message) {
      globalThis.jobs += 1;
      post.call(this, message);
    };
  });
  return () => page.evaluate(() => globalThis.jobs);
}

test("one worker reads a file and solves it, and is ended after a rest", async ({ app, page }) => {
  await page.clock.install();
  await app.load();
  const jobs = await countJobs(page);
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await app.openGraph("grid.csv", grid(20));
  expect([await jobs(), workers.length, page.workers().length]).toEqual([3, 1, 1]);

  await page.clock.fastForward(21_000);
  await expect.poll(() => page.workers().length).toBe(0);
  await app.openGraph("grid.csv", grid(21));
  await expect(app.field("k slider")).toHaveAttribute("max", "440");
  expect(workers.length).toBe(2);
});

test("a painted graph looks the same however its step was reached, and its vertices keep their size", async ({ app, page }) => {
  await app.openGraph("grid.csv", grid(30));
  const painting = () => page.locator(".painted canvas").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
  const disc = page.locator(".surface .vertex .disc").first();
  await app.setK(890);
  await app.press("End");
  const [before, width] = [await painting(), await disc.getAttribute("width")];
  await app.setK(880);
  await app.press("End");
  await expect(disc).toHaveAttribute("width", width);
  const stepped = await painting();
  expect(stepped).not.toEqual(before);

  await app.button("Table").click();
  await app.button("Graph").first().click();
  await expect.poll(painting).toEqual(stepped);
});

test("at 5,000 edges one solve serves every k", async ({ app, page }) => {
  const text = grid(50);
  await app.openGraph("grid.csv", text);
  await expect(app.field("k slider")).toHaveAttribute("max", "2499");
  const laterJobs = await countJobs(page);
  const { curve } = answer("curve", text);
  await app.field("Relation").selectOption("exactly");
  for (const point of [curve[0], curve[700], curve.at(-1)]) {
    await app.setK(point.k);
    await expect(app.optimum).toHaveText(point.exact);
  }
  expect(await laterJobs()).toBe(0);
});

test("at 50,000 edges the graph is painted in either theme, and a round can be read", async ({ app, page }) => {
  await app.openGraph("grid.csv", grid(158));
  await expect(page.locator(".curve .scene")).toBeVisible();
  await expect(app.field("k slider")).toHaveAttribute("max", "24963", { timeout: 90_000 });
  await expect(page.locator(".curve .scene")).toBeVisible({ timeout: 90_000 });
  const [[red, , blue, alpha], second] = [await ink(page, "x1"), await ink(page, "x2")];
  expect([alpha > 0, blue > red, second[0] > second[2]]).toEqual([true, true, true]);
  await app.button("Light or dark theme").click();
  await expect.poll(async () => (await ink(page, "x1"))[0]).toBeGreaterThan(red + 40);

  await app.setK(24_000);
  await app.press("End", "ArrowLeft", "ArrowLeft", "ArrowLeft");
  await expect(app.title).toContainText("the path");
  await expect(page.locator(".arc.path").first()).toBeAttached();
  await expect(page.locator(".conditions .holds")).toHaveCount(4);
  expect(await page.locator(".surface .scene *").count()).toBeLessThan(8000);

  await page.reload();
  await expect(app.field("k")).toHaveValue("24000", { timeout: 90_000 });
});

test("an instance full of ties has its answer before its rounds, and can then be stepped through", async ({ app, page }) => {
  const elements = Array.from({ length: 600 }, (_, index) => `e${index}`);
  const weights = (prime) => elements.map((_, index) => (index * prime) % 7);
  const functions = [{ type: "uniform", rank: 300, weights: weights(3) }, { type: "same", weights: weights(5) }];
  const problem = { type: "overlap-cost", weights: elements.map((_, index) => 1 + (index % 3)) };
  const text = JSON.stringify({ version: 1, elements, functions, problem });
  await app.openInstance("ties.json", text);
  const { exact } = answer("solve", text);
  await expect(app.optimum).toHaveText(exact);
  await expect(page.locator(".timeline")).toContainText("Proof", { timeout: 90_000 });
  await app.press("End", "ArrowLeft");
  await expect(app.title).toHaveText("Proof: optimal");
  await expect(app.optimum).toHaveText(exact);
});
