import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv/dist/2020.js";
import { ROOT, answer, command, expect, filesIn, test } from "./app.js";

const schema = JSON.parse(readFileSync(join(ROOT, "static/instance.schema.json"), "utf8"));
const fits = new Ajv({ allowUnionTypes: true }).compile(schema);

test("every example, lesson, test case and export fits the schema", () => {
  const cases = filesIn("tests/cases").filter((text) => text.startsWith("{")).flatMap((text) => text.trim().split("\n"));
  const files = [...filesIn("static/examples", "static/problems", "static/lessons"), command("convert", "static/examples/wheel.json")];
  expect(cases).toHaveLength(590);
  for (const instance of [...files.map((text) => JSON.parse(text)), ...cases.map((line) => JSON.parse(line).instance)]) {
    expect(fits(instance), JSON.stringify(instance)).toBe(true);
  }
});

test("the schema and the reader refuse the same misshapen files", () => {
  const uniform = { type: "uniform", rank: 1 };
  const good = { $schema: "instance.schema.json", version: 1, elements: ["a"], functions: [uniform, uniform], problem: { type: "at-least", k: 1 } };
  expect([fits(good), answer("solve", JSON.stringify(good)).exact]).toEqual([true, "0"]);
  for (const change of [
    { version: 2 },
    { titel: "" },
    { elements: ["a", "a"] },
    { elements: [" "] },
    { functions: [uniform, { type: "uniform" }] },
    { functions: [uniform, { ...uniform, weights: ["one"] }] },
    { functions: [uniform, { type: "graphic", edges: [["x"]] }] },
    { functions: [uniform, { type: "dual", of: { type: "free" } }] },
    { problem: { type: "at-least", k: -1 } },
    { problem: { type: "at-most", k: 1, weights: [0] } },
  ]) {
    expect(fits({ ...good, ...change }), JSON.stringify(change)).toBe(false);
    expect(() => answer("solve", JSON.stringify({ ...good, ...change }))).toThrow();
  }
});
