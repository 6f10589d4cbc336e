// A grid as a tidy table, one row a point: blocks stacked, and the columns for each temperature turned into rows.
import { quote } from "../../numerics/refusal";
import { sum } from "../../numerics/statistics";
import { checkCells, LIMITS, tooManyRows } from "../limits";
import type { RawGrid } from "../text";
import { type Block, Blocks } from "./blocks";
import type { Condition } from "./conditions";
import { MADE, type Slot } from "./header";
import { quantityNamed, readHeading } from "./headings";
import { spreadValues } from "./long";
import { type Cell, entryOf, isFilled, isNumeric, textOf } from "./numbers";
import { isEmptyRow } from "./text-rows";
import { isAmong, isAmount, isConcentration, isLabel, isMeasured, isState, type Role, SUMMARIES } from "./vocabulary";

export interface Heading {
  text: string;
  /** The cell in a row of units. */
  below: string;
  /** The layout made this column, whose numbers have a decimal point whatever the file's have. */
  made?: boolean;
}

export interface Row {
  /** Counted from 1 in the file. */
  line: number;
  /** Undefined in a column that the row's block lacks. */
  cells: (Cell | undefined)[];
}

export interface LeftOut {
  line: number;
  reason: string;
}

export interface Table {
  headings: Heading[];
  rows: Row[];
  /** The text above the first numbers. */
  titles: string[];
  /** How the layout was understood. */
  notes: string[];
  leftOut: LeftOut[];
  /** The lines of text over the blocks. They are left out too, unless they turn out to tell the blocks apart. */
  blockTitles: (LeftOut & { title: string })[];
  /** One state's measurements may be spread over several rows. */
  scattered: boolean;
}

export const LAYOUTS = {
  auto: "as found",
  rows: "one row a point",
  columns: "one column a point",
};

export interface Layout {
  layout?: keyof typeof LAYOUTS;
  /** The row of headings, counted from 1; 0 where there is none. */
  header?: number;
}

/** The columns of a block that make up one point. */
interface Group {
  own: number[];
  shared: number[];
  conditions: Condition[];
  /** Which of the tables that stand side by side it is in. */
  side: number;
}

const roleOf = ({ heading, below }: Slot): Role | undefined => {
  const { role, coverage } = readHeading(heading, below);
  return coverage ? undefined : role;
};

const isVariable = (slot: Slot): boolean => isState(roleOf(slot)) || isLabel(roleOf(slot));

/** A table starts anew where its variables and its measurements both come again. -1 marks what comes before the first. */
function sidesOf(slots: Slot[]): number[] {
  const sides: number[] = [];
  let start = 0;
  for (const [k, slot] of slots.entries()) {
    const twin = slots.findIndex((other, j) => j >= start && j < k && other.heading === slot.heading);
    const between = twin < 0 ? [] : slots.slice(twin, k);
    const comesAgain = ({ heading }: Slot): boolean => slots.slice(k).some((other) => other.heading === heading);
    const startsAnew = isVariable(slot)
      ? between.some((other) => other.heading && !isVariable(other))
      : isMeasured(roleOf(slot)) && between.some((other) => isVariable(other) && comesAgain(other));
    if (startsAnew && !start) sides.fill(-1, 0, twin);
    if (startsAnew) start = k;
    sides[k] = (sides[k - 1] ?? 0) + Number(startsAnew);
  }
  return sides;
}

function groupsOf(slots: Slot[]): Group[] {
  const sides = sidesOf(slots);
  const isOnly = (slot: Slot): boolean => slots.filter(({ heading }) => heading === slot.heading).length === 1;
  const isShared = (slot: Slot, k: number): boolean => {
    const role = roleOf(slot);
    if (isVariable(slot)) return isOnly(slot) || !slot.conditions.length;
    return !isMeasured(role) && !slot.conditions.length && (sides[k] < 0 || !sides.some((side) => side > 0));
  };
  const groups = new Map<string, Group>();
  for (const [k, slot] of slots.entries()) {
    if (isShared(slot, k)) continue;
    const key = JSON.stringify([sides[k], slot.conditions]);
    const reaches = (other: Slot, j: number): boolean => isShared(other, j) && (isOnly(other) || sides[j] === sides[k]);
    const shared = slots.flatMap((other, j) => (reaches(other, j) ? [j] : []));
    if (!groups.has(key)) groups.set(key, { own: [], shared, conditions: slot.conditions, side: sides[k] });
    groups.get(key)!.own.push(k);
  }
  return groups.size ? [...groups.values()] : [asOne(slots)];
}

const asOne = (slots: Slot[]): Group => ({ own: [...slots.keys()], shared: [], conditions: [], side: 0 });

/** Whether a column gives the variable that a condition does. */
function gives(slot: Slot, { heading }: Condition): boolean {
  const role = roleOf(slot);
  if (!role || role !== quantityNamed(heading)) return false;
  const symbol = (text: string): string => text.split(/[\s/([]/)[0];
  return !isConcentration(role) || symbol(slot.heading) === symbol(heading);
}

const transposed = (grid: RawGrid): RawGrid => {
  const width = grid.reduce((most, row) => Math.max(most, row.length), 0);
  checkCells(width * grid.length);
  return Array.from({ length: width }, (_, k) => grid.map((row) => row[k] ?? ""));
};

/** Rows such as "T/K, 283, 288" and "c/(m/s), 1376, 1351", and no others with numbers. */
function runsSideways(grid: RawGrid): boolean {
  const rows = grid.slice(0, 300).filter((row) => row.filter(isNumeric).length > 1);
  const roles = rows.map(([first]) => readHeading(textOf(first)).role);
  const isHeaded = rows.every(([first]) => textOf(first) && !isNumeric(first));
  const known = roles.filter(Boolean);
  return (
    isHeaded &&
    roles.some(isMeasured) &&
    roles.some(isState) &&
    new Set(known).size === known.length &&
    !grid.slice(0, 300).some((row) => row.filter((cell) => quantityNamed(textOf(cell))).length > 1)
  );
}

/** A row that a word marks as a total or a mean, or a last row that is the sum of the others. */
function isSummary(grid: RawGrid, rows: number[], at: number): boolean {
  const row = grid[rows[at]];
  const word = row.find(isFilled);
  if (typeof word === "string" && !isNumeric(word) && isAmong(SUMMARIES, word)) return true;
  if (at < 3 || at < rows.length - 1) return false;
  const valueAt = (index: number, k: number): number => entryOf(grid[index][k])?.value ?? 0;
  const standOut = [...row.keys()].filter(
    (k) => Math.abs(valueAt(rows[at], k)) > 1.2 * Math.abs(valueAt(rows[at - 1], k)),
  );
  const isSum = (k: number): boolean =>
    Math.abs(valueAt(rows[at], k) / sum(rows.slice(0, at).map((index) => valueAt(index, k))) - 1) < 1e-3;
  const countValues = (columns: number[]): number => new Set(columns.map((k) => valueAt(rows[at], k))).size;
  // A composition or a pressure may add up by chance, and then most of the row does not.
  const least = Math.max(2, (countValues([...row.keys()].filter((k) => isNumeric(row[k]))) + 1) / 2);
  return standOut.length >= least && countValues(standOut.filter(isSum)) >= least;
}

/** Gathers the blocks' rows under one set of headings. */
class Stack {
  readonly headings: Heading[] = [];
  readonly rows: Row[] = [];
  readonly summaries: number[] = [];
  readonly titles = new Map<number, string>();
  readonly notes = new Set<string>();
  private readonly places = new Map<string, number>();
  private readonly count = { blocks: 0, cells: 0 };

  constructor(
    private readonly grid: RawGrid,
    private readonly blocks: Block[],
    private readonly used: Set<number>,
    private readonly plain: boolean,
  ) {
    const groups = new Map(blocks.map(({ slots }) => [slots, [] as Group[]]));
    for (const [slots, list] of groups) {
      list.push(...(plain ? [asOne(slots)] : groupsOf(slots)));
      // The file's own columns come first, and keep their numbers.
      for (const { own, shared } of list) this.placesOf(slots, [...own, ...shared]);
    }
    const levels = new Map<string, Set<string>>();
    for (const { heading, cell } of blocks.flatMap((block) => [...block.above, ...this.titleOf(block)]))
      levels.set(heading, (levels.get(heading) ?? new Set()).add(cell));
    // A lone title is no label, and a lone composition in a title is more often a purity.
    const counts = ({ heading }: Condition): boolean =>
      levels.get(heading)!.size > 1 ||
      (heading !== MADE.blockTitle && !isAmount(quantityNamed(heading))) ||
      isConcentration(quantityNamed(heading));
    for (const block of blocks)
      this.add(block, groups.get(block.slots)!, [...block.above, ...this.titleOf(block)].filter(counts));
  }

  private titleOf({ title }: Block): Block["above"] {
    return this.plain ? [] : [{ heading: MADE.blockTitle, cell: title?.text ?? "", row: title?.row ?? -1 }];
  }

  private placeOf(key: string, heading: Heading): number {
    if (!this.places.has(key)) this.places.set(key, this.headings.push(heading) - 1);
    checkCells(0, this.headings.length);
    return this.places.get(key)!;
  }

  /** For each of a group's columns, its place in the tidy table. Two of one heading stay two. */
  private placesOf(slots: Slot[], columns: number[]): [from: number, to: number][] {
    const seen = new Map<string, number>();
    return columns
      .sort((a, b) => a - b)
      .map((k) => {
        const { heading, below } = slots[k];
        const key = `${heading}\n${below}`.replace(/ /g, "");
        seen.set(key, (seen.get(key) ?? 0) + 1);
        return [k, this.placeOf(`${key}\n${seen.get(key)}`, { text: heading, below })];
      });
  }

  private add({ slots, rows }: Block, groups: Group[], above: Block["above"]): void {
    const kept = rows.filter((index, at) => !isSummary(this.grid, rows, at) || !this.summaries.push(index));
    const isAlone = this.blocks.length === 1 && groups.every(({ side }) => side <= 0);
    for (const { own, shared, conditions, side } of groups) {
      const columns = [...own, ...shared.filter((k) => !conditions.some((condition) => gives(slots[k], condition)))];
      const isOpen = (condition: Condition): boolean =>
        !columns.some((k) => gives(slots[k], condition)) &&
        !conditions.some(
          ({ heading }) => heading === condition.heading || gives({ heading, below: "", conditions }, condition),
        );
      const lines = above.filter(isOpen);
      const block =
        isAlone || this.plain ? [] : [{ heading: MADE.block, cell: String(this.count.blocks + Math.max(side, 0) + 1) }];
      const template: Row["cells"] = [];
      for (const { heading, cell } of [...conditions, ...lines, ...block])
        template[this.placeOf(heading, { text: heading, below: "", made: true })] = cell;
      for (const { row, heading, cell } of lines) {
        if (heading !== MADE.blockTitle && this.notes.size < 20)
          this.notes.add(`Row ${row + 1} gives ${heading} = ${cell} for the rows below it.`);
        if (heading === MADE.blockTitle && cell && !this.used.has(row)) this.titles.set(row, cell);
        this.used.add(row);
      }
      const places = this.placesOf(slots, columns);
      // The usual table needs no copy of its rows.
      const isAsFiled = !template.length && places.every(([from, to], k) => from === k && to === k);
      kept.forEach((index) => {
        const source = this.grid[index];
        const cells = isAsFiled && source.length === places.length ? source : [...template];
        if (cells !== source) for (const [from, to] of places) cells[to] = source[from] ?? "";
        if (this.rows.push({ line: index + 1, cells }) > LIMITS.rows) throw tooManyRows();
        checkCells((this.count.cells += cells.length));
      });
    }
    this.count.blocks += Math.max(0, ...groups.map(({ side }) => side)) + 1;
    const across = new Set(groups.flatMap(({ conditions }) => conditions.map(({ heading }) => heading)));
    if (groups.some(({ side }) => side > 0))
      this.notes.add("Tables that stand side by side are read one after another.");
    if (across.size) this.notes.add(`The columns for each ${[...across].join(" and ")} are read as rows.`);
  }
}

function rowsOutside(blocks: Block[], count: number): number[] {
  const inside = new Uint8Array(count);
  for (const block of blocks) for (const index of block.rows) inside[index] = 1;
  const outside: number[] = [];
  for (let index = 0; index < count; index++) if (!inside[index]) outside.push(index);
  return outside;
}

export function tidy(given: RawGrid, { layout = "auto", header }: Layout = {}): Table {
  const sideways = layout === "columns" || (layout === "auto" && header === undefined && runsSideways(given));
  const grid = sideways ? transposed(given) : given;
  const { list: blocks, used, first } = new Blocks(grid, header === undefined ? undefined : header - 1);
  const { headings, rows, summaries, notes, titles: overBlocks } = new Stack(grid, blocks, used, layout === "rows");
  const text = (index: number): string => grid[index].slice(0, LIMITS.columns).map(textOf).filter(Boolean).join(" ");

  const start = blocks[0]?.rows[0] ?? grid.length;
  const unused = rowsOutside(blocks, grid.length).filter((index) => !used.has(index) && !isEmptyRow(grid[index]));
  const isTitle = (index: number): boolean => index <= first && grid[index].filter(isNumeric).length < 2;
  const because =
    (reason: string) =>
    (index: number): LeftOut => ({ line: index + 1, reason: `${reason}: ${quote(text(index))}` });
  const leftOut = [
    ...unused
      .filter((index) => !isTitle(index))
      .map((index) => because(index < first ? "above the headings" : "no measurement")(index)),
    ...summaries.map(because("a total or a mean")),
  ];
  if (sideways) notes.add("Each column of the file is read as a point, so its columns are counted as rows.");
  if (grid.some((row) => row.length > LIMITS.columns && !isEmptyRow(row.slice(LIMITS.columns))))
    notes.add(`Columns after the first ${LIMITS.columns} are left out.`);
  const titles = [...grid.slice(0, Math.min(start, 20)).keys()].map(text).filter(Boolean);
  const scattered = headings.some(({ made }, k) => !made && rows.some(({ cells }) => cells[k] === undefined));
  const blockTitles = [...overBlocks]
    .filter(([index]) => !isTitle(index))
    .map(([index, title]) => ({ ...because("no measurement")(index), title }));
  return spreadValues({ headings, rows, titles, notes: [...notes], leftOut, blockTitles, scattered });
}
