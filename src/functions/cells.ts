// What a spreadsheet hands to a function, and what it gets back.
import { invalid, Refusal } from "../numerics/refusal";

/** An error in a cell: Excel's own object, or a Refusal. */
export interface CellError {
  code: string;
  message?: string;
}

/** A blank arrives as null or "", and on some platforms as 0. */
export type Cell = number | string | boolean | null | undefined | CellError;

export type Grid = Cell[][];

export type Result = number | string | Refusal;

export const isBlank = (cell: Cell): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && !cell.trim());

/** A cell's number or text. Its error passes through; a blank or a boolean is refused. */
export function contentOf(cell: Cell, name: string): number | string {
  if (typeof cell === "number") return cell;
  if (isBlank(cell)) throw invalid(`${name} is blank. Give a value.`);
  if (typeof cell === "string") return cell;
  if (typeof cell === "boolean") throw invalid(`${name} is ${cell ? "TRUE" : "FALSE"}. Give a number or text.`);
  if (cell instanceof Refusal) throw cell;
  const { code, message } = cell!;
  if (typeof code !== "string") throw invalid(`${name} is neither a number nor text.`);
  throw new Refusal(code, message || `${name} holds the error ${code}. Mend that cell first.`);
}

/** One row of a report. A missing uncertainty leaves its cell empty. */
export type ReportRow = [quantity: string, value: Result, uncertainty?: Result, unit?: string];

/** Several results, keyed for VLOOKUP. */
export const report = (rows: ReportRow[]): Result[][] => [
  ["quantity", "value", "uncertainty", "unit"],
  ...rows.map(([quantity, value, uncertainty = "", unit = ""]) => [quantity, value, uncertainty, unit]),
];
