import fc from "fast-check";
import { expect, test } from "vitest";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { matchesExample } from "../../src/functions/define";
import { Refusal } from "../../src/numerics/refusal";
import { cell, column, expectError, spill } from "../support/helpers";

test.each(FUNCTIONS)("$name gives its worked example", (fn) => {
  const grid = spill(fn.name, ...fn.example.args);
  expect(matchesExample(fn, grid), JSON.stringify(grid)).toBe(true);
  expect(
    matchesExample(
      { example: { ...fn.example, result: typeof fn.example.result === "string" ? "other" : fn.example.result * 1.3 } },
      grid,
    ),
  ).toBe(false);
});

test("ranges broadcast, and a bad cell spoils only its own result", () => {
  const grid = spill("ACOUSTIC_IMPEDANCE", column([1000, null, 1500]), [[800, "1 g/cm3"]]);
  expect(grid[0][0]).toBe(8e5);
  expect(grid[2][1]).toBeCloseTo(1.5e6, 6);
  for (const result of grid[1]) expectError(result, "#VALUE!", /c is blank/);
});

test("a shorter range gives #N/A past its end", () => {
  const grid = spill("ACOUSTIC_IMPEDANCE", column([1000, 1100, 1200]), column([800, 900]));
  expect(grid[1][0]).toBe(99e4);
  expectError(grid[2][0], "#N/A", /density is 2 by 1/);
});

test("an error in an input passes through", () =>
  expectError(cell("PARACHOR_X", [[{ code: "#DIV/0!" }]]), "#DIV/0!", /n holds/));

test("a result of more than 2,000,000 cells is refused before any is computed", () => {
  expectError(
    cell("KAPPA_S", column(Array(2001).fill(1300)), [Array(1000).fill(800)]),
    "#VALUE!",
    /over the limit of 2,000,000/,
  );
  expectError(
    cell("FLUID_TABLE", "water", column(Array(1000).fill(300)), [Array(1000).fill(1e5)]),
    "#VALUE!",
    /over the limit/,
  );
});

test("a report does not broadcast", () =>
  expectError(
    cell("FREEVOL_PARAMS", column([293, 294]), 1326, 877, 1.2e-3, 132, 0.078, 2.6e-4),
    "#VALUE!",
    /single cells/,
  ));

const anyCell = fc.oneof(
  fc.constantFrom(
    null,
    "",
    " ",
    0,
    -1,
    1,
    0.5,
    300,
    1e308,
    -1e308,
    5e-324,
    true,
    false,
    { code: "#REF!" },
    { code: "#N/A" },
  ),
  fc.constantFrom(
    "1e300 K",
    "1e-300 m/s",
    "1e300 kg/m3",
    "1e-300 kg/mol",
    "1e300 Pa",
    "1e999",
    "water",
    "__proto__",
    "toString",
    "saturated vapour",
    "BA",
  ),
  fc.double(),
  fc.string(),
);
const anyGrid = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 5 }))
  .chain(([rows, columns]) =>
    fc.array(fc.array(anyCell, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows }),
  );

test.each(FUNCTIONS)("$name answers any cells with finite numbers, text or errors that explain", (fn) => {
  // Most arguments keep the example's value, so that the odd ones reach the physics.
  const argument = (_, k) => {
    const given = fn.example.args[k] ?? null;
    const scaled = fc
      .double({ min: 0.01, max: 30, noNaN: true })
      .map((factor) => (typeof given === "number" ? given * factor : given));
    return fc.oneof(
      { weight: 6, arbitrary: fc.constant(given) },
      { weight: 2, arbitrary: scaled },
      anyCell.map((cell) => [[cell]]),
      anyGrid,
      fc.constant(null),
    );
  };
  const sound = (result) =>
    result instanceof Refusal
      ? result.message.length > 10 && !/could not compute|undefined|NaN/.test(result.message)
      : typeof result === "string" || Number.isFinite(result);
  fc.assert(
    fc.property(fc.tuple(...Object.keys(fn.parameters).map(argument)), (args) => {
      const grid = spill(fn.name, ...args);
      expect(grid.flat().filter((result) => !sound(result))).toEqual([]);
      expect(new Set(grid.map((row) => row.length)).size).toBe(1);
    }),
    { seed: 1, numRuns: 200 },
  );
});
