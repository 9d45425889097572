// Keeps the page for use without a network. scripts/package defines BUILD and FILES above this.
/* global BUILD, FILES */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Another copy of the page on the same host has caches of its own.
const PREFIX = `matroscope ${worker.registration.scope} `;
/** A lecture hall's network may accept a request and never answer. */
const PATIENCE_MS = 2500;

async function install() {
  const cache = await caches.open(PREFIX + BUILD);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await worker.skipWaiting();
}

/** The build before this one stays, since a tab that is still open may ask for its worker. */
async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + BUILD);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The page comes from the network if that answers, so a new version is there at the next load.
 * @param {Request} request
 */
async function page(request) {
  const kept = await caches.match("index.html", { cacheName: PREFIX + BUILD });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(() => resolve(kept), PATIENCE_MS));
  return Promise.race([fresh.then((response) => (response.ok ? response : kept)).catch(() => kept), late]);
}

/** @param {Request} request */
async function file(request) {
  return (await caches.match(request, { cacheName: PREFIX + BUILD })) ?? (await caches.match(request)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.method !== "GET" || !address.startsWith(worker.registration.scope)) return;
  const isPage = ["", "index.html"].includes(address.slice(worker.registration.scope.length));
  event.respondWith(isPage ? page(event.request) : file(event.request));
});
