// The one runner: it reads the cells, broadcasts, and turns every failure into an error that explains itself.
import { invalid, Refusal, unavailable } from "../numerics/refusal";
import { Block } from "./block";
import type { Cell, Grid, Result } from "./cells";
import type { Args, Parameter, SheetFunction } from "./define";
import { argsWith, asRefusal, spill } from "./spill";

const MAX_CELLS = 2_000_000;

export function checkSize(rows: number, columns: number): void {
  if (rows * columns <= MAX_CELLS) return;
  const count = (n: number): string => n.toLocaleString("en-US");
  throw invalid(
    `The result would be ${count(rows)} rows by ${count(columns)} columns, over the limit of ${count(MAX_CELLS)} cells. Use smaller ranges, all columns or all rows.`,
  );
}

interface Binding {
  name: string;
  parameter: Parameter;
  block: Block;
  /** How far it broadcasts. */
  rows: number;
  columns: number;
  /** The last cell that was refused, so that a long run of blanks builds one error. */
  refused?: { cell: Cell; refusal: unknown };
  tooSmall?: Refusal;
  /** What was read of each cell, if it is one row that serves many. */
  kept?: unknown[];
  /** The last row that it was read in. */
  heldRow: number;
}

function bind({ parameters }: SheetFunction, inputs: unknown[]): Binding[] {
  const most = Object.keys(parameters).length;
  if (inputs.length > most)
    throw invalid(`There are ${inputs.length} arguments, and this function takes at most ${most}.`);
  const bindings = Object.entries(parameters).flatMap(([name, parameter], k): Binding[] => {
    const input = inputs[k];
    if (input === null || input === undefined) {
      if (parameter.optional) return [];
      throw invalid(`${name} is missing: ${parameter.about}.`);
    }
    const block = input instanceof Block ? input : Block.of((Array.isArray(input) ? input : [[input]]) as Grid);
    if (!block.size) throw invalid(`${name} is empty.`);
    const rows = parameter.takes === "cell" || parameter.takes === "row" ? block.rows : 1;
    const columns = parameter.takes === "cell" ? block.columns : 1;
    return [
      { name, parameter, block, rows, columns, refused: undefined, tooSmall: undefined, kept: undefined, heldRow: -1 },
    ];
  });
  return bindings.sort((a, b) => Number(!!a.parameter.dependent) - Number(!!b.parameter.dependent));
}

function read(binding: Binding, i: number, j: number, args: Args): unknown {
  const { name, parameter, block, rows, columns } = binding;
  if (parameter.takes === "block") return parameter.read(block, name, args);
  if (parameter.takes === "range") return parameter.read(block.toGrid(), name, args);
  if ((i >= rows && rows > 1) || (j >= columns && columns > 1)) {
    throw (binding.tooSmall ??= unavailable(
      `${name} is ${rows} by ${columns}, smaller than another argument. Give ranges of the same size.`,
    ));
  }
  const row = rows > 1 ? i : 0;
  if (parameter.takes === "row") return parameter.read(block.list(row, row + 1), name, args);
  const k = row * columns + (columns > 1 ? j : 0);
  if (binding.kept?.[k] !== undefined) return binding.kept[k];
  const cell = block.at(k);
  if (binding.refused && binding.refused.cell === cell && !parameter.dependent) throw binding.refused.refusal;
  try {
    const value = parameter.read(cell, name, args);
    if (binding.kept) binding.kept[k] = value;
    return value;
  } catch (refusal) {
    binding.refused = { cell, refusal };
    throw refusal;
  }
}

/** Whether an argument has a number for each result, and reading would change none of them. */
const isReady = ({ parameter, block }: Binding, rows: number, columns: number, fixed: Args): boolean =>
  parameter.takes === "cell" &&
  block.rows === rows &&
  block.columns === columns &&
  !!parameter.read.keeps?.(block, fixed);

const namesOf = (bindings: Binding[]): string[] => bindings.map(({ name }) => name);

function broadcast(fn: SheetFunction, bindings: Binding[]): Block<Result> {
  const rows = Math.max(1, ...bindings.map((binding) => binding.rows));
  const columns = Math.max(1, ...bindings.map((binding) => binding.columns));
  checkSize(rows, columns);
  const varies = ({ rows, columns, parameter }: Binding): boolean => rows * columns > 1 || !!parameter.dependent;
  const fixed: Args = {};
  for (const binding of bindings) if (!varies(binding)) fixed[binding.name] = read(binding, 0, 0, fixed);
  const ready = bindings.filter((binding) => varies(binding) && isReady(binding, rows, columns, fixed));
  const others = bindings.filter((binding) => !ready.includes(binding));
  const args = Object.assign(argsWith(namesOf(ready), namesOf(others)), fixed);
  const unread = others.filter(varies);
  for (const binding of unread) if (binding.rows === 1 && rows > 1 && !binding.parameter.dependent) binding.kept = [];
  const readRest = (k: number): void => {
    const i = Math.floor(k / columns);
    for (const binding of unread) {
      // Along a row, a column's value is there already.
      if (binding.heldRow === i && binding.columns === 1 && !binding.parameter.dependent) continue;
      args[binding.name] = read(binding, i, k % columns, args);
      binding.heldRow = i;
    }
  };
  const numbers = ready.map(({ block }) => block.numbers);
  return spill(fn, args, numbers, unread.length ? readRest : undefined, new Block(rows, columns));
}

/** Calls a function as a sheet does, on grids, blocks or single cells. It never throws. */
export function evaluateBlock(fn: SheetFunction, inputs: unknown[]): Block<Result> {
  try {
    return broadcast(fn, bind(fn, inputs));
  } catch (error) {
    return Block.of([[asRefusal(error)]]);
  }
}

/** The same, as rows of cells. `toError` makes the host's own kind of error. */
export const evaluate = <E>(
  fn: SheetFunction,
  inputs: unknown[],
  toError: (refusal: Refusal) => E,
): (number | string | E)[][] =>
  evaluateBlock(fn, inputs).toGrid((result) => (result instanceof Refusal ? toError(result) : result));
