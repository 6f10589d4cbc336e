// Numbers as tables print them: "1 299,5", "−0.012", "1299.5(3)", "1299.5 ± 0.3 m/s", "0.8736ᵃ".
import { COULD_MARK_THOUSANDS } from "../../units/measure";
import { findUnit, normalise } from "../../units/unit";

export type Cell = string | number;
export type DecimalMark = "." | ",";

/** What a cell says, with the uncertainty and the unit that stand in it. */
export interface Entry {
  value: number;
  u?: number;
  unit?: string;
}

const DIGITS = String.raw`(?:\d[\d.,]*|[.,]\d+)`;
const POWER = String.raw`(?:e|\s?[*x]\s?10\^?)([-+]?\d+)`;
const ENTRY = new RegExp(
  String.raw`^([-+]?${DIGITS})(?:${POWER})?(?:\s*\((${DIGITS})\)|\s*(?:±|\+/?-)\s*(${DIGITS})(\s?%)?)?(?:${POWER})?\s*(.*)$`,
  "i",
);
const WORD_OR_DATE = /^[A-Za-z]|^\d+[-/:]\d/;
const FOOTNOTE = /^(\^?[a-d]|[*†‡]+|\^\d)$/;

const ZERO = "0".charCodeAt(0);

/** Nearly every cell is digits with at most a minus and a decimal mark, and is read at once. Any other gives NaN. */
function plainNumber(cell: string, mark: DecimalMark): number {
  const start = cell[0] === "-" ? 1 : 0;
  let digits = 0;
  let scale = 1;
  let point = cell.length;
  for (let i = start; i < cell.length; i++) {
    const digit = cell.charCodeAt(i) - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = 10 * digits + digit;
      if (i > point) scale *= 10;
    } else if (cell[i] === mark && i < point && i < cell.length - 1) point = i;
    else return NaN;
  }
  if (point === start || point - start > 20) return NaN;
  // Up to 15 digits both numbers are exact, so their quotient is rounded as Number would round it.
  return cell.length > 15 ? Number(cell.replace(",", ".")) : (start ? -digits : digits) / scale;
}

const GROUPED = {
  ".": /^[-+]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/,
  ",": /^[-+]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/,
};

const withPoint = (digits: string, mark: DecimalMark): string =>
  GROUPED[mark].test(digits) ? digits.replace(mark === "." ? /,/g : /\./g, "").replace(",", ".") : "NaN";

const partsOf = (cell: string): RegExpExecArray | null =>
  cell.length > 60 || !/\d|[０-９]/.test(cell) || WORD_OR_DATE.test(cell)
    ? null
    : ENTRY.exec(
        normalise(cell)
          .replace(/^\((.*±.*?)\)/, "$1")
          .replace(/^([-+]) (?=\d)/, "$1")
          .replace(/^([-+]?\d{1,3})[\s'’](?=\d{3}(?!\d))/, "$1")
          // Journals group decimals too: 0.873 52.
          .replace(/^([-+]?\d+[.,]\d{3}) (\d{1,3})$/, "$1$2"),
      );

export function readEntry(cell: Cell | undefined, mark: DecimalMark): Entry | undefined {
  if (typeof cell !== "string") return cell === undefined ? cell : { value: cell };
  const value = plainNumber(cell, mark);
  if (!Number.isNaN(value)) return { value };
  const parts = partsOf(cell);
  if (!parts) return undefined;
  const [, digits, ownPower, inLastDigits, plusMinus, percent, sharedPower, rest] = parts;
  const [plain, power] = [withPoint(digits, mark), ownPower ?? sharedPower ?? 0];
  const entry: Entry = { value: Number(`${plain}e${power}`) };
  if (rest && !FOOTNOTE.test(rest)) {
    if (/^[\p{L}°%]/u.test(rest) && findUnit(rest)) entry.unit = rest;
    else if (!FOOTNOTE.test(rest.toLowerCase())) return undefined;
  }
  if (plusMinus) {
    const u = Number(withPoint(plusMinus, mark));
    entry.u = percent ? Math.abs((u * entry.value) / 100) : Number(`${u}e${sharedPower ?? 0}`);
  } else if (inLastDigits) {
    const decimals = /^\d+$/.test(inLastDigits) ? (plain.split(".")[1]?.length ?? 0) : 0;
    entry.u = Number(`${withPoint(inLastDigits, mark)}e${Number(power) - decimals}`);
  }
  return Number.isFinite(entry.value) ? entry : undefined;
}

/** A first look, before the decimal mark is known. */
export const entryOf = (cell: Cell | undefined): Entry | undefined => readEntry(cell, ".") ?? readEntry(cell, ",");

const isPlain = (cell: string): boolean =>
  !Number.isNaN(plainNumber(cell, ".")) || !Number.isNaN(plainNumber(cell, ","));

export const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === "string" ? isPlain(cell) || !!entryOf(cell) : cell !== undefined;

export const textOf = (cell: Cell | undefined): string => String(cell ?? "").trim();

export const isFilled = (cell: Cell | undefined): boolean => typeof cell === "number" || !!cell?.trim();

/** What tables print where there is no value. */
export const isBlank = (cell: Cell | undefined): boolean =>
  typeof cell !== "number" &&
  /^([-–—−.…?*]*|n\.?\/?[ad]\.?|nan|none|null|undefined|#.*)$/i.test(textOf(cell)) &&
  cell !== "nD";

/** The mark that most cells can only be read with; undefined if the only commas could mark thousands. */
export function decimalMarkOf(cells: (Cell | undefined)[]): DecimalMark | undefined {
  const votes = { ".": 0, ",": 0, unclear: 0 };
  for (const cell of cells) {
    if (typeof cell !== "string") continue;
    const [, decimalMark, decimals] = /^-?\d+([.,])(\d+)$/.exec(cell) ?? [];
    if (decimals && decimals.length !== 3) {
      votes[decimalMark as DecimalMark]++;
      continue;
    }
    const [point, comma] = [readEntry(cell, "."), readEntry(cell, ",")];
    if (point && !comma) votes["."]++;
    else if (comma && !point) votes[","]++;
    else if (point && COULD_MARK_THOUSANDS.test(partsOf(cell)?.[1] ?? "")) votes.unclear++;
  }
  if (votes[","] > votes["."]) return ",";
  return votes["."] || !votes.unclear ? "." : undefined;
}
