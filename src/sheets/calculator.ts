// Works a formula out with no spreadsheet, as a spreadsheet would.
import { Block } from "../functions/block";
import { FUNCTION_NAMED } from "../functions/catalogue";
import type { Result } from "../functions/cells";
import { evaluateBlock } from "../functions/evaluate";
import { invalid, Refusal, unavailable } from "../numerics/refusal";
import { mean } from "../numerics/statistics";
import { type Expression, isNode, mapReferences, type Reference, render, type Value, whole } from "./expression";

export type Values = Block<Result>;

const BLANK = invalid("A cell that this needs is blank.");
const DIVISION = new Refusal("#DIV/0!", "Division by zero.");

const single = (value: Value): Values => Block.of([[value]]) as Values;

const elementwise =
  (apply: (a: Value, b: Value) => Value) =>
  ([a, b = a]: Values[]): Values => {
    const results = new Block<Result>(Math.max(a.rows, b.rows), 1);
    for (let i = 0; i < results.rows; i++)
      results.set(i, apply(a.at((i % a.rows) * a.columns), b.at((i % b.rows) * b.columns)));
    return results;
  };

const arithmetic = (apply: (a: number, b: number) => number): ((inputs: Values[]) => Values) =>
  elementwise((a, b) => {
    if (typeof a !== "number" || typeof b !== "number")
      return [a, b].find((value) => value instanceof Refusal) ?? BLANK;
    const result = apply(a, b);
    return Number.isFinite(result) ? result : DIVISION;
  });

const cellsOf = (inputs: Values[]): Value[] => inputs.flatMap((input) => input.list());
const numbersOf = (inputs: Values[]): number[] => cellsOf(inputs).filter((value) => typeof value === "number");

function lookUp([key, table, column]: Values[]): Values {
  const row = table.toGrid().find(([first]) => first === key.at(0));
  return single(row?.[Number(column.at(0)) - 1] ?? unavailable(`The report has no ${key.at(0)}.`));
}

const isEmpty = (value: Value): boolean => value === null || value === "";

/** Those that generated sheets use. The three kinds of IF are written as IF. */
const BUILT_IN: Record<string, (inputs: Values[]) => Values> = {
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / b),
  "^": arithmetic((a, b) => a ** b),
  ABS: arithmetic(Math.abs),
  SQRT: arithmetic(Math.sqrt),
  AVERAGE: (inputs) => single(cellsOf(inputs).find((value) => value instanceof Refusal) ?? mean(numbersOf(inputs))),
  COUNT: (inputs) => single(numbersOf(inputs).length),
  VLOOKUP: lookUp,
  IFERROR: elementwise((a, b) => (a instanceof Refusal ? b : a)),
  IF_BLANK: elementwise((a, b) => (isEmpty(a) ? b : a)),
  UNLESS_BLANK: elementwise((a, b) => (isEmpty(a) ? "" : b)),
  IF_EQUAL: ([a, b, yes, no]) => (a.at(0) === b.at(0) ? yes : no),
};

const keyOf = (expression: Expression): string =>
  !isNode(expression) || expression.kind === "call"
    ? render(mapReferences(expression, whole), { row: 0, column: 0 })
    : `${expression.row} ${expression.column} ${expression.rows} ${expression.columns}`;

/** It reads and works out each argument once, so it must be told to forget when a cell that it has read changes. */
export class Calculator {
  private readonly known = new Map<string, Values>();

  constructor(private readonly cells: Value[][]) {}

  valuesOf(expression: Expression): Values {
    if (!isNode(expression)) return Array.isArray(expression) ? Block.of(expression) : single(expression);
    if (expression.kind !== "call") return Block.of(this.cells, expression) as Values;
    const { name, args } = expression;
    const fn = FUNCTION_NAMED.get(name);
    if (!fn) return BUILT_IN[name](args.map((arg) => this.argument(arg)));
    return (
      this.known.get(keyOf(expression)) ??
      evaluateBlock(
        fn,
        args.map((arg) => (arg === null ? null : this.argument(arg))),
      )
    );
  }

  /** Works out a formula for several texts in one spill, to have each ready. A fluid's states are then solved once. */
  prepare(formula: (text: Expression) => Expression, texts: string[]): void {
    const together = this.valuesOf(formula([texts]));
    if (together.columns === texts.length)
      texts.forEach((text, j) => this.known.set(keyOf(formula(text)), together.column(j)));
  }

  /** Has the results that were just written to an area ready, since reading them back row by row is slow. */
  keep(area: Reference, values: Values): void {
    this.known.set(keyOf(area), values);
  }

  forget(): void {
    this.known.clear();
  }

  /** The same as `valuesOf`, but a column is worked out only once. */
  argument(expression: Expression): Values {
    if (!isNode(expression)) return this.valuesOf(expression);
    const key = keyOf(expression);
    const values = this.known.get(key) ?? this.valuesOf(expression);
    if (values.rows > 1) this.known.set(key, values);
    return values;
  }
}

/** What a spreadsheet would show. */
export const compute = (expression: Expression, cells: Value[][]): Value[][] =>
  new Calculator(cells).valuesOf(expression).toGrid();
