// A table as text, for the pane's preview and the command line.
import { show } from "../numerics/refusal";
import type { Value } from "./expression";
import { LOOKS, plain, type Sheet } from "./sheet";

function formatted(value: Value | undefined, format?: string): string {
  const shown = plain(value);
  if (typeof shown !== "number") return shown ?? "";
  if (!format) return show(shown);
  const digits = /\.(0+)/.exec(format)?.[1].length ?? 0;
  return format.includes("E") ? shown.toExponential(digits) : shown.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}

/** The cells of some rows, each in its number format. */
export function textRows(sheet: Sheet, from: number, count: number): string[][] {
  const rows = Math.max(0, Math.min(count, sheet.values.length - from));
  const formats: string[][] = Array.from({ length: rows }, () => []);
  for (const { row, column, rows: height, columns, format } of sheet.styles) {
    if (!format) continue;
    for (let i = Math.max(row, from); i < Math.min(row + height, from + rows); i++)
      for (let j = 0; j < columns; j++) formats[i - from][column + j] = format;
  }
  return formats.map((own, i) => Array.from(sheet.values[from + i] ?? [], (value, j) => formatted(value, own[j])));
}

/** The header and first rows of the sheet's first table. */
export function preview(sheet: Sheet, count: number): string[][] {
  const top = Math.min(...sheet.styles.filter(({ look }) => look === LOOKS.header).map(({ row }) => row));
  const rows = textRows(sheet, top, count + 1);
  const end = rows.findIndex((cells) => !cells.length);
  return end < 0 ? rows : rows.slice(0, end);
}
