// The example notebook, in real JupyterLab and exported to HTML. scripts/test-python installs the package.
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, expect, test } from "./app.js";

test.describe.configure({ mode: "default", timeout: 300_000 });

let folder, options;

test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "matroscope-"));
  copyFileSync(join(ROOT, "python/example.ipynb"), join(folder, "example.ipynb"));
  const own = Object.fromEntries(["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR"].map((name) => [name, join(folder, `.${name}`)]));
  options = { cwd: folder, env: { ...process.env, ...own, PYTHONPATH: join(ROOT, "target/python") } };
});

test.afterEach(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

/** Every request that leaves this machine is refused, and listed. */
async function cutOff(page) {
  const outside = [];
  await page.route(/^https?:\/\/(?!127\.0\.0\.1)/, (route) => (outside.push(route.request().url()), route.abort()));
  return outside;
}

async function stepThrough(page, scope) {
  const title = scope.locator(".explanation h2");
  await title.click({ timeout: 60_000 });
  await page.keyboard.press("ArrowRight");
  await expect(title).toHaveText("Round 1 · the digraph");
  await scope.getByRole("button", { name: "Last step", exact: true }).click();
  await expect(scope.locator(".optimum")).toHaveText("54");
  await expect(scope.getByRole("alert")).toHaveCount(0);
}

test("the notebook runs in JupyterLab, and its page steps", async ({ page }) => {
  const token = randomUUID();
  const flags = [
    "--no-browser",
    "--ip=127.0.0.1",
    `--IdentityProvider.token=${token}`,
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    ...(process.getuid?.() === 0 ? ["--allow-root"] : []),
  ];
  const server = spawn("jupyter-lab", flags, options);
  try {
    const address = await new Promise((resolve, reject) => {
      let log = "";
      server.stderr.on("data", (more) => {
        log += more;
        const found = log.match(/http:\/\/127\.0\.0\.1:\d+\//);
        if (found) resolve(found[0]);
      });
      server.on("error", reject).on("exit", () => reject(new Error(log)));
    });
    await page.setViewportSize({ width: 1500, height: 1000 });
    const outside = await cutOff(page);
    await expect(() => page.goto(`${address}lab/tree/example.ipynb?token=${token}`)).toPass();
    await expect(page.getByText(/Python 3.*\| Idle/)).toBeVisible({ timeout: 120_000 });
    await page.getByRole("menuitem", { name: "Run", exact: true }).click();
    await page.getByRole("menu").getByText("Run All Cells", { exact: true }).click();
    await expect(page.locator(".jp-OutputArea-output", { hasText: /^Round \d: the bases cost/ })).toBeAttached({ timeout: 120_000 });
    await page.getByRole("heading", { name: "How the algorithm gets there" }).evaluate((heading) => heading.scrollIntoView());
    await stepThrough(page, page.frameLocator("iframe[title=Matroscope]"));
    expect(outside).toEqual([]);
  } finally {
    if (server.kill()) await once(server, "exit");
  }
});

test("the notebook's page survives export to HTML, and has its worker", async ({ page }) => {
  execFileSync("jupyter-nbconvert", ["--log-level=ERROR", "--execute", "--to=html", "example.ipynb"], options);
  await cutOff(page);
  await page.goto(pathToFileURL(join(folder, "example.html")).href);
  await expect(page.getByText(/^Round \d: the bases cost \d+, but the optimum .* swaps \('[A-H]', '[A-H]'\)/)).toBeVisible();
  const frame = page.frameLocator("iframe[title=Matroscope]");
  await stepThrough(page, frame);

  await frame.getByRole("button", { name: "Everything", exact: true }).click();
  await frame.getByRole("button", { name: "Export", exact: true }).click();
  const download = page.waitForEvent("download");
  await frame.getByRole("button", { name: "Trace as JSON", exact: true }).click();
  expect((await download).suggestedFilename()).toMatch(/-trace\.json$/);
});

test("a saved page opens on its instance, at its step", async ({ app, page }) => {
  const script = `import matroscope; matroscope.show(${JSON.stringify(join(ROOT, "static/examples/wheel.json"))}, at_least=3, step="2.path").save("run.html")`;
  execFileSync("python3", ["-c", script], options);
  await page.goto(pathToFileURL(join(folder, "run.html")).href);
  await expect(app.title).toHaveText("Round 2 · the path");
  await expect(app.optimum).toHaveText("22");
});
