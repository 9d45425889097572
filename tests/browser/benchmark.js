// Times the built page in Chromium, for benches/speed. Usage: benchmark.js curve|page|motion GRAPH.csv, or problem INSTANCE.json
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { App, ROOT } from "./app.js";
import config from "./playwright.config.js";

const [mode, file] = process.argv.slice(2);
const text = readFileSync(file, "utf8");
const browser = await chromium.launch(config.use.launchOptions);
const context = await browser.newContext({ baseURL: config.use.baseURL, viewport: config.use.viewport, storageState: config.use.storageState, serviceWorkers: "block" });
await context.route("**/*", (route) => {
  const path = new URL(route.request().url()).pathname.replace(/\/$/, "/index.html");
  return route.fulfill({ path: join(ROOT, path.startsWith("/package/") ? "target/npm" : "dist", path) });
});
const page = await context.newPage();
page.setDefaultTimeout(60_000);
const app = new App(page);
await app.load();

async function timeCurve(text) {
  const { curve } = await import("/package/browser.js");
  const run = () => {
    const start = performance.now();
    curve(text);
    return performance.now() - start;
  };
  return Math.min(...Array.from({ length: 6 }, run));
}

/** Records the longest task, and the main thread's work for an event: its handlers, then the next frame. */
function watch() {
  const seen = (globalThis.seen = { longest: 0 });
  new PerformanceObserver((list) => {
    seen.longest = Math.max(seen.longest, ...list.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  const afterThisTask = () => scheduler.postTask(() => performance.now(), { priority: "user-blocking" });
  const measure = async () => {
    const start = performance.now();
    const handled = afterThisTask();
    const frame = await new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
    const drawn = await afterThisTask();
    return Math.min(await handled, frame) - start + (drawn - frame);
  };
  for (const type of ["keydown", "pointermove"]) addEventListener(type, () => (seen.work = measure()), true);
}

/** It looks at every frame. A locator would look only twice a second after a while. */
const appeared = (selector) => page.waitForFunction((wanted) => document.querySelector(wanted), selector);
const secondsSince = (start) => `${((Date.now() - start) / 1000).toFixed(1)} s`;
const settled = () => page.locator(".working").first().waitFor({ state: "detached" });

/**
 * The key comes up only once its work is timed. After any key event Chromium holds tasks back until the next frame, so
 * during a motion an early release would add a second frame, and the wait for it.
 */
async function strike(key) {
  await page.keyboard.down(key);
  await page.evaluate(() => globalThis.seen.work);
  await page.keyboard.up(key);
}

/** The median and the worst, over `count` times. `prepare` is not timed. */
async function sample(count, act, prepare = async () => {}) {
  const times = [];
  for (let index = 0; index < count; index += 1) {
    await prepare(index);
    await page.waitForTimeout(60);
    await act(index);
    times.push(await page.evaluate(() => globalThis.seen.work));
    await settled();
  }
  times.sort((a, b) => a - b);
  return `${times[count >> 1].toFixed(0)}, ${times[count - 1].toFixed(0)}`;
}

async function timePage() {
  await page.evaluate(watch);
  const start = Date.now();
  await app.open("graph.csv", text);
  await appeared(".dialog");
  await app.button("Open graph").click();
  await appeared(".at-answer .dial .scene");
  const opening = secondsSince(start);
  await app.showEverything();
  await page.locator(".curve .scene").waitFor();
  await page.waitForTimeout(1500);
  const longest = await page.evaluate(() => globalThis.seen.longest);

  const rank = Number(await app.field("k slider").getAttribute("max"));
  await app.setK(Math.round(rank * 0.98));
  await app.press("End");
  await app.field("k slider").focus();
  const slider = await sample(20, (index) => strike(index < 10 ? "ArrowLeft" : "ArrowRight"));

  await app.setK(rank);
  await app.press("End");
  const step = await sample(20, (index) => strike(index < 10 ? "ArrowLeft" : "ArrowRight"));
  await app.button("Round").click();
  const round = await sample(20, (index) => strike(index % 4 < 2 ? "ArrowLeft" : "ArrowRight"));

  await app.press("End");
  const [x, y] = await app.spot(0.03, 0.03);
  await page.mouse.move(x, y);
  await page.mouse.down();
  const pan = await sample(20, (index) => page.mouse.move(x + 10 + index, y + 10));
  await page.mouse.up();

  await app.button("Fit").click();
  await app.button("Table").click();
  const weight = page.locator(".edge-table input.w1").first();
  await weight.fill("7");
  await weight.press("Enter");
  await settled();
  await app.button("Graph").first().click();
  const edit = await sample(6, (index) => strike(index % 2 ? "y" : "z"), () => page.keyboard.down("Control"));
  return [edit, step, round, pan, slider, opening, longest ? longest.toFixed(0) : "under 50"].join(" | ");
}

/** The time until any problem's answer is shown and until its first step is, and steps back from its answer. */
async function timeProblem() {
  await page.evaluate(watch);
  const start = Date.now();
  await app.open("instance.json", text);
  await page.locator(".at-answer").waitFor({ timeout: 600_000 });
  const answered = secondsSince(start);
  await app.showEverything();
  await page.locator(".pending").waitFor({ state: "detached", timeout: 600_000 });
  const opening = secondsSince(start);
  // The curve may still be on its way.
  await page.locator(".working").first().waitFor({ state: "detached", timeout: 600_000 });
  await app.press("End");
  return [answered, opening, await sample(20, (index) => strike(index < 10 ? "ArrowLeft" : "ArrowRight"))].join(" | ");
}

/** Frames a second, and the longest frame, over the motions of the first round and of the last. */
async function timeMotion() {
  await app.openGraph("graph.csv", text);
  await app.button("Steps").click();
  await page.mouse.move(0, 0);
  await page.evaluate(() => {
    globalThis.gaps = [];
    const look = (last) => (now) => {
      const isMoving = document.querySelector(".moving") !== null;
      if (last && isMoving) globalThis.gaps.push(now - last);
      requestAnimationFrame(look(isMoving && now));
    };
    requestAnimationFrame(look());
  });
  for (const way of [["Home"], ["End", ...Array(6).fill("ArrowLeft")]]) {
    await app.press(...way);
    for (let step = 0; step < 5; step += 1) {
      await page.keyboard.press("ArrowRight");
      await page.waitForFunction(() => !document.querySelector(".moving"), null, { polling: 500, timeout: 120_000 });
    }
  }
  const gaps = await page.evaluate(() => globalThis.gaps);
  const late = gaps.filter((gap) => gap > 25).length;
  return [((1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap)).toFixed(1), `${late} of ${gaps.length}`, Math.max(...gaps).toFixed(0)].join(" | ");
}

console.log(await { curve: () => page.evaluate(timeCurve, text), page: timePage, motion: timeMotion, problem: timeProblem }[mode]());
await browser.close();
