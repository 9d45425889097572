import { answer, expect, ring, test } from "./app.js";

test("no pane changes its size from one step to the next", async ({ app, page }) => {
  await app.openGraph("ring.csv", `${ring(12)}\n0,6,2,1\n1,7,2,1\n2,8,2,1\n3,9,2,1`);
  await app.setK(11);
  const sizes = () => page.locator(".surface, .digraph .figure").evaluateAll((figures) => figures.map((figure) => figure.clientHeight));
  await app.settle();
  const first = await sizes();
  for (let step = 0; step < 7; step += 1) {
    await app.press("ArrowRight");
    await app.settle();
    expect(await sizes()).toEqual(first);
  }
});

test("it opens on the wheel, paused, and Back changes nothing there", async ({ app, page }) => {
  await expect(app.title).toHaveText("Greedy start");
  await expect(app.optimum).toHaveText("27");
  await expect(app.button("Play")).toBeVisible();
  const before = await page.locator("main").innerHTML();
  await app.press("ArrowLeft");
  expect(await page.locator("main").innerHTML()).toBe(before);
});

for (const [grain, count] of [["Round", 5], ["Phase", 17], ["Dijkstra", 17 + 3 * 18]]) {
  test(`by ${grain}, each step is the same picture forwards and backwards`, async ({ app, page }) => {
    await app.button(grain).click();
    await page.mouse.move(0, 0);
    const pictures = [];
    const picture = async () => {
      await app.settle();
      return page.locator("main").evaluate((main) => {
        const attributes = (element) => [...element.attributes].filter((each) => each.value).map((each) => `${each.name}=${each.value}`);
        return [main.textContent, ...[...main.querySelectorAll("*")].map((element) => attributes(element).sort())].join("\n");
      });
    };
    for (let step = 0; step < count; step++) {
      await expect(app.button("Forward")).toBeEnabled({ enabled: step < count - 1 });
      pictures.push(await picture());
      await app.press("ArrowRight");
    }
    expect(new Set(pictures).size).toBe(count);
    for (const [step, forwards] of [...pictures.entries()].reverse()) {
      expect(await picture(), `step ${step}`).toBe(forwards);
      await app.press("ArrowLeft");
    }
  });
}

test("one click reaches the third round, which has all six kinds of arc", async ({ app, page }) => {
  await app.button("Round 3").click();
  await expect(app.title).toHaveText("Round 3 · the digraph");
  for (const [kind, count] of Object.entries({ E: 8, F: 3, A1: 11, A2: 10, S: 1, T: 1 })) {
    await expect(page.locator(`.arc.${kind}`)).toHaveCount(count);
  }
  const [down, up] = [await app.centre(app.mark("arc", "g¹ → g²")), await app.centre(app.mark("arc", "g² → g¹"))];
  expect(Math.abs(down[0] - up[0])).toBeGreaterThan(10);

  await app.press("ArrowRight", "ArrowRight", "ArrowRight");
  await expect(app.mark("length", "h² → g²")).toHaveText("1→0");
  await expect(app.mark("length", "e² → a²")).toHaveText("1→2");
  await expect(app.mark("distance", "c²")).toHaveText("2");
  for (const [index, node] of ["h¹", "h²", "g²", "g¹", "d¹", "d²", "c²"].entries()) {
    await expect(app.mark("order", node)).toHaveText(`${index + 1}`);
  }
  expect(await app.overlaps(".length .plate, .terminal .disc, .order .plate, .distance text")).toEqual([]);
});

test("the potentials change on their line of pseudocode, and only there", async ({ app, page }) => {
  let known = await app.potentials();
  let changes = 0;
  for (let step = 0; step < 16; step++) {
    await app.press("ArrowRight");
    const shown = (await app.potentials()).map((text) => text.split("→"));
    const line = await page.locator(".pseudocode [aria-current]").textContent();
    expect(shown.map((values) => values[0])).toEqual(known);
    expect(shown.some((values) => values.length === 2)).toBe(line.startsWith("p(v)"));
    changes += line.startsWith("p(v)");
    known = shown.map((values) => values.at(-1));
  }
  expect(changes).toBe(3);
});

test("a higher speed shortens a step, and Home and End jump", async ({ app, page }) => {
  await app.stopClock();
  for (const speed of [1, 2]) await app.button(`Speed ${speed}×`).click();
  await app.press("Space", "x");
  await expect(app.title).toHaveText("Round 1 · the digraph");
  await page.clock.runFor(6500);
  await expect(app.title).toHaveText("Round 1 · distances");
  await app.press("End");
  await expect(app.title).toHaveText("Proof: optimal");
  await app.press("Home");
  await expect(app.title).toHaveText("Greedy start");
});

test("changing k during playback shows no stale number, not for a frame", async ({ app, page }) => {
  await app.button("Round 3").click();
  await app.button("Play").click();
  await page.evaluate(() => {
    window.frames_seen = new Set();
    const text = (selector) => document.querySelector(selector).textContent;
    const look = () => {
      const k = document.querySelector("[aria-label='k slider']").value;
      const rounds = document.querySelectorAll(".timeline li").length - 2;
      const fits = Number(text(".aside.now strong")) <= k && text(".conditions li:last-child span").endsWith(k);
      window.frames_seen.add(`k ${k}: ${text(".optimum")} in ${rounds} rounds, ${fits}`);
      requestAnimationFrame(look);
    };
    look();
  });
  const seen = () => page.evaluate(() => [...window.frames_seen]);
  for (const [index, key] of ["ArrowLeft", "ArrowLeft"].entries()) {
    await app.field("k slider").press(key);
    await expect.poll(async () => (await seen()).length).toBeGreaterThan(index + 1);
  }
  expect(await seen()).toEqual(["k 4: 27 in 3 rounds, true", "k 3: 22 in 2 rounds, true", "k 2: 19 in 1 rounds, true"]);
});

test("a point of the plot chooses k", async ({ app, page }) => {
  await expect(page.locator(".point .cost")).toHaveText(["19", "18", "19", "22", "27"]);
  await app.mark("point", "k = 3: cost 22").click();
  await expect(app.field("k")).toHaveValue("3");
  await expect(app.optimum).toHaveText("22");
  await expect(page.locator(".reading")).toHaveText("so at most 1 is replaced");
});

test("pointing links the views, and spells out an arc", async ({ app, page }) => {
  await app.button("Round 3").click();
  await app.mark("length", "g¹ → d¹").hover();
  await expect(page.locator(".inspected")).toContainText(/ℓ\s=\s\(5\s−\s2\)\s−\s\(4\s−\s1\)\s=\s0/);
  expect(await page.locator(".edge.cycle").evaluateAll((edges) => edges.map((edge) => edge.dataset.name).join(""))).toBe("abdgh");
  await app.mark("potential", "c").locator(".bar").hover();
  for (const [kind, name] of [["edge", "c"], ["node", "c¹"], ["node", "c²"]]) await expect(app.mark(kind, name)).toHaveClass(/lit/);
});

test("going down names the dual and draws the true X₂", async ({ app, page }) => {
  await app.field("Relation").selectOption("exactly");
  await app.setK(0);
  await app.field("Relation").focus();
  await expect(app.optimum).toHaveText("19");
  const greedy = await app.tree(2);
  await app.press("ArrowRight");
  await expect(app.explanation).toContainText("leaves out");
  await expect(page.locator(".badge")).toHaveText("M₂ is now its dual");
  expect(await app.tree(2)).toBe(greedy);

  await app.press("End");
  const { bases } = answer("solve", await app.save());
  expect([await app.tree(1), await app.tree(2)]).toEqual(bases.map((base) => base.join("")));
  await expect(app.explanation).toContainText(/=\s19, which is just what ours costs/);
  await expect(page.locator(".conditions .holds")).toHaveCount(5);
  await app.press("Control+z", "Control+z");
  await expect(app.field("Relation")).toHaveValue("at-least");
});

test("an infeasible instance shows why, and the nearest feasible k", async ({ app, page }) => {
  await app.example("bridge");
  await expect(app.optimum).toHaveText("infeasible");
  await app.button("Why?").click();
  await expect(app.explanation).toContainText("the trees share at least 1, never 0");
  await expect(page.locator(".edge.featured")).toHaveCount(5);
  await app.button("Nearest: k = 1").click();
  await expect(app.optimum).toHaveText("16");
});
