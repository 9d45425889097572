import init from "./bindings.js";

await init();

export { curve, read, solve, trace, verify } from "./bindings.js";
