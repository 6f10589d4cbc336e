// The one runner: it reads the cells, broadcasts, and turns every failure into an error that explains itself.
import { invalid, messageOf, Refusal, unavailable } from "../numerics/refusal";
import type { Cell, Grid, Result } from "./cells";
import type { Args, Parameter, SheetFunction } from "./define";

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
  grid: Grid;
  /** How far it broadcasts. */
  rows: number;
  columns: number;
  /** The last cell that was refused, so that a long run of blanks builds one error. */
  refused?: { cell: Cell; refusal: unknown };
  tooSmall?: Refusal;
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
    const grid = (Array.isArray(input) ? input : [[input]]) as Grid;
    if (!grid[0]?.length) throw invalid(`${name} is empty.`);
    const rows = parameter.takes === "range" ? 1 : grid.length;
    const columns = parameter.takes === "cell" ? grid[0].length : 1;
    return [{ name, parameter, grid, rows, columns, refused: undefined, tooSmall: undefined }];
  });
  return bindings.sort((a, b) => Number(!!a.parameter.dependent) - Number(!!b.parameter.dependent));
}

function read(binding: Binding, i: number, j: number, args: Args): unknown {
  const { name, parameter, grid, rows, columns } = binding;
  if (parameter.takes === "range") return parameter.read(grid, name, args);
  if ((i >= rows && rows > 1) || (j >= columns && columns > 1)) {
    throw (binding.tooSmall ??= unavailable(
      `${name} is ${rows} by ${columns}, smaller than another argument. Give ranges of the same size.`,
    ));
  }
  const row = grid[rows > 1 ? i : 0];
  if (parameter.takes === "row") return parameter.read(row, name, args);
  const cell = row[columns > 1 ? j : 0];
  if (binding.refused && binding.refused.cell === cell && !parameter.dependent) throw binding.refused.refusal;
  try {
    return parameter.read(cell, name, args);
  } catch (refusal) {
    binding.refused = { cell, refusal };
    throw refusal;
  }
}

const asRefusal = (error: unknown): Refusal =>
  error instanceof Refusal
    ? error
    : invalid(`SonoProp could not compute this (${messageOf(error)}). Please report it.`);

const NOT_FINITE = unavailable("These inputs give no finite result. Check their sizes and units.");
const ONE_TABLE = invalid("This gives a table, so it cannot spill over a range as well. Give single cells.");

/** The numbers in rows, with each NaN replaced by the next of `others`. */
function gridOf<T>(numbers: Float64Array, others: T[], columns: number): (number | T)[][] {
  const grid = new Array<(number | T)[]>(numbers.length / columns);
  for (let i = 0; i < grid.length; i++)
    grid[i] = columns === 1 ? [numbers[i]] : Array.from(numbers.subarray(i * columns, (i + 1) * columns));
  for (let k = 0, next = 0; next < others.length; k++)
    if (Number.isNaN(numbers[k])) grid[Math.floor(k / columns)][k % columns] = others[next++];
  return grid;
}

/** Calls a function as a sheet does. It never throws; `toError` makes the host's own kind of error. */
export function evaluate<E>(
  fn: SheetFunction,
  inputs: unknown[],
  toError: (refusal: Refusal) => E,
): (number | string | E)[][] {
  const finish = (result: Result): number | string | E => {
    if (typeof result === "number") return Number.isFinite(result) ? result : toError(NOT_FINITE);
    return typeof result === "string" ? result : toError(result);
  };
  try {
    const bindings = bind(fn, inputs);
    const rows = Math.max(1, ...bindings.map((binding) => binding.rows));
    const columns = Math.max(1, ...bindings.map((binding) => binding.columns));
    checkSize(rows, columns);
    const varies = ({ rows, columns, parameter }: Binding): boolean => rows * columns > 1 || !!parameter.dependent;
    const args: Args = {};
    for (const binding of bindings) if (!varies(binding)) args[binding.name] = read(binding, 0, 0, args);
    const varying = bindings.filter(varies);

    // Numbers wait in a flat buffer: rows that were built along the way would be copied by every garbage collection.
    const numbers = new Float64Array(rows * columns);
    const others: (number | string | E)[] = [];
    for (let k = 0, i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++, k++) {
        let result: ReturnType<SheetFunction["compute"]>;
        try {
          for (let b = 0; b < varying.length; b++) args[varying[b].name] = read(varying[b], i, j, args);
          result = fn.compute(args);
        } catch (error) {
          result = asRefusal(error);
        }
        if (Array.isArray(result))
          return rows * columns === 1 ? result.map((cells) => cells.map(finish)) : [[toError(ONE_TABLE)]];
        if (typeof result === "number" && Number.isFinite(result)) numbers[k] = result;
        else {
          numbers[k] = NaN;
          others.push(finish(result));
        }
      }
    }
    return gridOf(numbers, others, columns);
  } catch (error) {
    return [[toError(asRefusal(error))]];
  }
}
