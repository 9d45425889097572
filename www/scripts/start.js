// Trunk calls these as it loads the page's WebAssembly.

/** @param {string} text */
const say = (text) => document.querySelector(".loading")?.replaceChildren(text);

export default function start() {
  // The download can go on after a failure.
  let hasFailed = false;
  return {
    /** @param {{ current: number, total: number }} progress */
    onProgress: ({ current, total }) => {
      if (!hasFailed) say(`Loading Matroscope… ${Math.min(100, Math.round((100 * current) / total))} %`);
    },
    /** @param {unknown} error */
    onFailure: (error) => {
      hasFailed = true;
      say(`Matroscope could not start its WebAssembly (${error}). Reload, or try a recent browser.`);
    },
    // A host without HTTPS has no service workers, and the page then just needs its network.
    onSuccess: () => navigator.serviceWorker?.register("service-worker.js").catch(() => {}),
  };
}
