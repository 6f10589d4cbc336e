import { randomLcg, randomNormal } from "d3-random";
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect } from "vitest";
import { FUNCTION_NAMED } from "../../src/functions/catalogue";
import { evaluate } from "../../src/functions/evaluate";
import { partsOfFile, resolvePart } from "../../src/import/file";

/** A table of check values from test/cases. */
export const cases = (name) =>
  Papa.parse(readFileSync(`test/cases/${name}.csv`, "utf8"), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;

/** A function's whole result, with errors as Refusals. */
export const spill = (name, ...inputs) => evaluate(FUNCTION_NAMED.get(name), inputs, (refusal) => refusal);

export const cell = (name, ...inputs) => spill(name, ...inputs)[0][0];

/** A report's rows as { value, u } by their key. */
export const reportOf = (name, ...inputs) =>
  Object.fromEntries(spill(name, ...inputs).map(([key, value, u]) => [key, { value, u }]));

export const column = (values) => values.map((value) => [value]);

export function expectNear(actual, expected, relative, label = "") {
  expect(Math.abs(actual / expected - 1), `${label} ${actual} against ${expected}`).toBeLessThanOrEqual(relative);
}

export function expectError(result, code, pattern) {
  expect({ code: result?.code, message: result?.message ?? result }).toEqual({
    code,
    message: expect.stringMatching(pattern),
  });
}

export const normal = (seed) => randomNormal.source(randomLcg(seed))();

/** Every part of a file, resolved. */
export async function resolveFile(content, name = "data.csv", liquid) {
  const parts = await partsOfFile(new Uint8Array(Buffer.from(content)), name);
  return parts.map((part) => resolvePart(liquid ? { ...part, liquid } : part));
}
