// Starts the page in matroscope.html, which holds its own and its worker's code in Base64.

/** @param {string} id */
const encoded = (id) => document.getElementById(id)?.textContent ?? "";
/** @param {string} id */
const bytes = (id) => Uint8Array.from(atob(encoded(id)), (character) => character.charCodeAt(0));

const start = `;wasm_bindgen({ module_or_path: Uint8Array.from(atob("${encoded("solver-wasm")}"), (c) => c.charCodeAt(0)) }).catch(reportError);`;
const solver = new Blob([bytes("solver-glue"), start], { type: "text/javascript" });
document.querySelector("meta[name=solver]")?.setAttribute("content", URL.createObjectURL(solver));

try {
  const page = await import(`data:text/javascript;base64,${encoded("page-glue")}`);
  await page.default({ module_or_path: bytes("page-wasm") });
} catch (error) {
  document.querySelector(".loading")?.replaceChildren(`Matroscope could not start its WebAssembly (${error}).`);
}

export {};
