// One kind of doubt gives one warning, about the cell where it is worst.
import { show } from "../../../numerics/refusal";
import type { Known } from "../results";
import type { Workspace } from "../workspace";

/** A row that is doubted, and how badly, by any measure that grows. */
export interface Suspect {
  row: number;
  size: number;
}

/** A cell's number with its unit. */
export const shown = ({ points }: Workspace, column: Known, row: number): string =>
  `${show(points.numberAt(column, row) ?? NaN, 3)}${column.unit ? ` ${column.unit}` : ""}`.replace(" 10", "×10");

/** `say` is given the place, as in "ρ in D12 (and 3 more rows)". It returns whether there was anything to say. */
export function warnOfWorst<S extends Suspect>(
  work: Workspace,
  column: Known,
  suspects: S[],
  say: (place: string, worst: S) => string,
): boolean {
  if (!suspects.length) return false;
  const worst = suspects.reduce((most, own) => (own.size > most.size ? own : most));
  const more = suspects.length - 1;
  const others = more ? ` (and ${more} more like it)` : "";
  // The text is made now, while the rows are where `worst` says.
  const [before, after] = say("\0", worst).split("\0");
  work.warn((cell) => `${before}${column.name} in ${cell}${others}${after}`, column, worst.row);
  return true;
}

/** The rows of a column whose numbers `size` doubts, by giving more than 0. */
export function suspectsIn(
  { points }: Workspace,
  column: Known,
  size: (value: number, row: number) => number,
  rows = points.all,
): Suspect[] {
  return suspectsAmong(points.numbersOf(column, rows), rows.row, size);
}

function suspectsAmong(values: Float64Array, top: number, size: (value: number, row: number) => number): Suspect[] {
  const suspects: Suspect[] = [];
  for (let i = 0; i < values.length; i++) {
    const own = Number.isNaN(values[i]) ? 0 : size(values[i], top + i);
    if (own > 0) suspects.push({ row: top + i, size: own });
  }
  return suspects;
}
