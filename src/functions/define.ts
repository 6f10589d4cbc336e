// A function is declared once. Its metadata, both registrations, the help, the manual and a test all derive from that.
import type { Quantity } from "../units/quantities";
import type { Block } from "./block";
import type { Cell, Grid, Result } from "./cells";

export type Args = Record<string, unknown>;

/** A number inside an argument that holds several, under its key or index. */
export interface Item {
  key: string | number;
  name: string;
  quantity: Quantity;
}

interface Described {
  about: string;
  optional?: boolean;
  /** What it measures, if it is a number or a series of them. */
  quantity?: Quantity;
  choices?: readonly string[];
  /** Read after the others, because it needs one of them. */
  dependent?: boolean;
  /** Its numbers, if it is a short list. `available` is how many cells are left to take. */
  items?(args: Args, available: number): Item[];
}

interface CellReader<T> {
  (cell: Cell, name: string, args: Args): T;
  /** Whether it would read each of these numbers as itself, so that a spill can skip it. `fixed` are the single cells. */
  keeps?(block: Block, fixed: Args): boolean;
}

/** A cell broadcasts both ways and a row broadcasts down. A range is read whole, and a long one as a block. */
export type Parameter<T = unknown> = Described &
  (
    | { takes: "cell"; read: CellReader<T> }
    | { takes: "row"; read(row: Cell[], name: string, args: Args): T }
    | { takes: "range"; read(range: Grid, name: string, args: Args): T }
    | { takes: "block"; read(block: Block, name: string, args: Args): T }
  );

/** An argument as a formula spells it: a constant, an array constant, or null if skipped. */
export type Literal = number | string | null | (number | string)[][];

export interface Example {
  args: Literal[];
  /** From a paper, a peer or an identity, to the digits given. For a table, the value beside `key`. */
  result: number | string;
  key?: string;
  /** For an estimate, how near to `result` it must come. */
  within?: number;
}

/** One cell, or a table. */
type Answer = Result | Result[][] | Block<Result>;

interface Declaration<P extends Record<string, Parameter>> {
  name: string;
  /** At most 128 characters, which is all that Excel shows. */
  summary: string;
  parameters: P;
  /** The result's unit, or a few words. */
  returns: string;
  compute(args: { [K in keyof P]: P[K] extends Parameter<infer T> ? T : never }): Answer;
  /** TeX. */
  equation?: string;
  /** Where the model holds, and what else a user must know. */
  notes: string;
  source?: string;
  example: Example;
}

export type SheetFunction = Omit<Declaration<Record<string, Parameter>>, "compute"> & {
  compute(args: Args): Answer;
};

export const defineFunction = <P extends Record<string, Parameter>>(declaration: Declaration<P>): SheetFunction =>
  declaration as unknown as SheetFunction;

export interface Family {
  name: string;
  functions: SheetFunction[];
}

export const signatureOf = ({ name, parameters }: SheetFunction): string =>
  `${name}(${Object.entries(parameters)
    .map(([key, { optional }]) => (optional ? `[${key}]` : key))
    .join(", ")})`;

/** "speed of sound (m/s)". */
export const describeParameter = ({ about, quantity }: Parameter): string =>
  quantity?.unit ? `${about} (${quantity.unit})` : about;

export function formatLiteral(literal: Literal): string {
  if (Array.isArray(literal)) return `{${literal.map((row) => row.map(formatLiteral).join(",")).join(";")}}`;
  return typeof literal === "string" ? `"${literal.replace(/"/g, '""')}"` : String(literal ?? "").toUpperCase();
}

export const exampleFormula = ({ name, example }: SheetFunction): string =>
  `=${name}(${example.args.map(formatLiteral).join(", ")})`;

/** Whether a result rounds to the example's, give or take one in the last digit. */
export function matchesExample({ example: { result, key, within } }: SheetFunction, grid: unknown[][]): boolean {
  const row = key === undefined ? undefined : grid.find((cells) => cells.some((cell) => String(cell) === key));
  const found = key === undefined ? grid[0]?.[0] : row?.[row.findIndex((cell) => String(cell) === key) + 1];
  if (typeof result === "string") return typeof found === "string" && found.startsWith(result);
  const [digits, exponent] = result.toExponential().split("e");
  return (
    typeof found === "number" &&
    Math.abs(found - result) <= (within ?? 10 ** (Number(exponent) - Math.max(2, (digits.split(".")[1] ?? "").length)))
  );
}
