// Numbers as tables print them: "1 299,5", "−0.012", "1299.5(3)", "0.8736ᵃ".
import { COULD_MARK_THOUSANDS } from "../units/measure";

export type DecimalMark = "." | ",";

const NUMBER = /^([-+]?(?:\d[\d.,]*|[.,]\d+))(e[-+]?\d+)?(?:\s?(?:\(\d+\)|±\s?[\d.,]+|[*†‡ᵃᵇᶜᵈ]+|[a-d]))?$/i;

function partsOf(cell: string): RegExpExecArray | null {
  if (cell.length > 40) return null;
  return NUMBER.exec(
    cell
      .trim()
      .replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"))
      .replace(/[−–]/g, "-")
      .replace(/^([-+]?\d{1,3})[\s'’](?=\d{3}(?!\d))/, "$1"),
  );
}

const GROUPED = {
  ".": /^[-+]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/,
  ",": /^[-+]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/,
};

export function readCell(cell: string | number | undefined, mark: DecimalMark): number | undefined {
  if (typeof cell !== "string") return cell;
  const parts = partsOf(cell);
  if (!parts || !GROUPED[mark].test(parts[1])) return undefined;
  const value = Number(parts[1].replace(mark === "." ? /,/g : /\./g, "").replace(",", ".") + (parts[2] ?? ""));
  return Number.isFinite(value) ? value : undefined;
}

export const isNumeric = (cell: string | number): boolean =>
  readCell(cell, ".") !== undefined || readCell(cell, ",") !== undefined;

/** The mark that most cells can only be read with; undefined if the only commas could mark thousands. */
export function decimalMarkOf(cells: (string | number | undefined)[]): DecimalMark | undefined {
  const votes = { ".": 0, ",": 0, unclear: 0 };
  for (const cell of cells) {
    if (typeof cell !== "string") continue;
    const [point, comma] = [readCell(cell, "."), readCell(cell, ",")];
    if (point !== undefined && comma === undefined) votes["."]++;
    else if (comma !== undefined && point === undefined) votes[","]++;
    else if (COULD_MARK_THOUSANDS.test(cell.trim())) votes.unclear++;
  }
  if (votes[","] > votes["."]) return ",";
  return votes["."] || !votes.unclear ? "." : undefined;
}
