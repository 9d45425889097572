import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { App, expect, test } from "./app.js";

test.use({ serviceWorkers: "allow" });

const dist = fileURLToPath(new URL("../../dist", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

/** A plain server on loopback, with `folder` under a sub-path. */
async function host(folder) {
  const server = createServer((request, response) => {
    const name = request.url.replace(/^\/course\/week3\//, "") || "index.html";
    try {
      response.setHeader("content-type", TYPES[extname(name)] ?? "application/octet-stream").end(readFileSync(join(folder, name)));
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${server.address().port}/course/week3/`, stop };
}

/** Needs the worker, the fonts and the lessons. */
async function useFully(page) {
  const app = new App(page);
  await expect(app.optimum).toHaveText("27");
  expect(await page.evaluate(async () => (await document.fonts.load("1em Inter")).length)).toBe(1);
  await app.openGraph("ring.csv", Array.from({ length: 500 }, (_, v) => `${v},${(v + 1) % 500},1,2`).join("\n"));
  await expect(app.optimum).toHaveText("1497");
  await app.button("Learn").click();
  await page.locator(".lesson").first().click();
  await expect(app.explanation).toContainText("spanning tree");
}

const cached = (page) => page.evaluate(() => caches.keys());

test("under a sub-path it asks no other host, takes a new version, and works with the network off", async ({ page, context }, info) => {
  const folder = info.outputPath("site");
  cpSync(dist, folder, { recursive: true });
  const { address, stop } = await host(folder);
  const asked = [];
  context.on("request", (request) => asked.push(request.url()));
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  const change = (name, from, to) => writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replace(from, to));
  change("index.html", "<title>Matroscope", "<title>Newer");
  change("service-worker.js", "const BUILD = '", "const BUILD = 'newer");
  await page.reload();
  await expect(page).toHaveTitle("Newer");
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing || registration.waiting || registration.active.state !== "activated") await new Promise((resolve) => setTimeout(resolve, 50));
  });
  expect(await cached(page)).toHaveLength(2);

  stop();
  await context.setOffline(true);
  await page.reload();
  await expect(page).toHaveTitle("Newer");
  await useFully(page);
  expect(asked.filter((url) => !url.startsWith(address) && !url.startsWith("blob:"))).toEqual([]);
});

test("the single file runs from disk, by itself", async ({ page, context }, info) => {
  const file = info.outputPath("stick/lecture.html");
  cpSync(join(dist, "matroscope.html"), file);
  const asked = [];
  context.on("request", (request) => asked.push(request.url().slice(0, 300)));
  await context.setOffline(true);
  await page.goto(pathToFileURL(file).href);
  await useFully(page);
  expect(asked.filter((url) => !/^(blob|data):/.test(url))).toEqual([pathToFileURL(file).href]);
});
