import fc from "fast-check";
import { expect, test } from "vitest";
import { Block } from "../../src/functions/block";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { Refusal } from "../../src/numerics/refusal";
import { cell, column, spill } from "../support/helpers";

const ofNumbers = FUNCTIONS.filter(
  ({ parameters, example }) =>
    Object.values(parameters).every(({ takes }) => takes === "cell") &&
    example.key === undefined &&
    example.args.some((arg) => typeof arg === "number"),
);

const shown = (result) => (result instanceof Refusal ? `${result.code} ${result.message}` : result);

test.each(ofNumbers)("a spill of $name gives what each of its rows gives alone", ({ name, example: { args } }) => {
  // The second set has a row that is refused, and so takes the slower way.
  for (const factors of [
    [1, 1.0001, 0.9999],
    [1, -1e9, 0.9999],
  ]) {
    const at = (factor) => args.map((arg) => (typeof arg === "number" ? arg * factor : arg));
    const columns = args.map((arg) => (typeof arg === "number" ? column(factors.map((factor) => arg * factor)) : arg));
    expect(spill(name, ...columns).map(([result]) => shown(result))).toEqual(
      factors.map((factor) => shown(cell(name, ...at(factor)))),
    );
  }
});

test("a block gives back the grid that it was made of", () => {
  const anyCell = fc.oneof(fc.double(), fc.string(), fc.boolean(), fc.constant(null), fc.constant({ code: "#N/A" }));
  const anyGrid = fc
    .integer({ min: 1, max: 4 })
    .chain((width) => fc.array(fc.array(anyCell, { minLength: width, maxLength: width }), { minLength: 1 }));
  fc.assert(
    fc.property(anyGrid, (grid) => {
      const block = Block.of(grid);
      expect(block.toGrid()).toEqual(grid);
      expect(block.list()).toEqual(grid.flat());
      expect(block.column(0).list()).toEqual(grid.map(([first]) => first));
    }),
    { seed: 1 },
  );
});

test.each([
  ["text with a unit", "-4 m/(s K)"],
  ["a blank that arrives as 0", 0],
  ["a blank", null],
  ["NaN", NaN],
  ["a number too large", -4000],
])("a long column with %s in one row gives that row what it gives alone", (_, odd) => {
  // The slopes have both signs, so a 0 is within their span.
  const slopes = Array.from({ length: 1500 }, (_, k) => (k === 1200 ? odd : k === 7 ? 2 : -4));
  const results = spill("KUCZERA_N", 1300, column(slopes), 1e-3).map(([result]) => shown(result));
  expect(results[1200]).toEqual(shown(spill("KUCZERA_N", 1300, [[odd]], 1e-3)[0][0]));
  expect(results.filter((n) => Math.abs(n - 24 / 1.3) < 1e-12)).toHaveLength(typeof odd === "string" ? 1499 : 1498);
});

test("a column of heat capacities is checked against its molar mass in every row", () => {
  const results = spill("KAPPA_T", 298.15, 1497, 997, 2.6e-4, column([75.3, 418]), 0.018);
  expect(results[0][0]).toBeGreaterThan(0);
  expect(shown(results[1][0])).toMatch(/would be 23200 J\/\(kg K\)/);
});
