// A grid as blocks of numbers, each with all that the text above it says.
import { invalid } from "../../numerics/refusal";
import { LIMITS } from "../limits";
import { namesLiquid } from "../names";
import type { RawGrid } from "../text";
import { type Condition, takeConditions } from "./conditions";
import { countNames, hasUnits, type Header, type Layer, runsAcross, type Slot, slotsOf } from "./header";
import { isUnknownProperty, quantityNamed, readHeading } from "./headings";
import { entryOf, isFilled, isNumeric, textOf } from "./numbers";
import {
  conditionsOver,
  countNumbers,
  firstHeader,
  givesNames,
  headerRows,
  isCornerRow,
  isEmptyRow,
  isNameAndValue,
  isRule,
  isTextual,
  lineOf,
  propertyIn,
  type TextRow,
  textRowOf,
  TOP,
} from "./text-rows";
import { isAmount, isMeasured, isState, type Role } from "./vocabulary";

export interface Block {
  slots: Slot[];
  /** The conditions of every row, each with the index of the row that set it. */
  above: (Condition & { row: number })[];
  title?: { text: string; row: number };
  /** Indexes into the grid. */
  rows: number[];
}

/** Walks down a grid, and keeps what the text so far says of the rows to come. */
export class Blocks {
  readonly list: Block[] = [];
  /** The index of the first row of names. */
  readonly first: number;
  /** The rows of text that made a difference. */
  readonly used = new Set<number>();
  private header: Header<Layer & { row: number }> = { layers: [] };
  private above: Block["above"] = [];
  private title: Block["title"];
  /** Each different header is worked out once, since a long file may repeat one thousands of times. */
  private readonly known = new Map<string, { slots: Slot[]; needed: boolean[] }>();

  /** `given` is the index of the row of names, where the user has said. The rows above it are then titles. */
  constructor(
    private readonly grid: RawGrid,
    private readonly given?: number,
  ) {
    this.first = given ?? firstHeader(grid);
    let texts: number[] = [];
    let block: Block | undefined;
    for (let index = 0; index < grid.length; index++) {
      const row = grid[index];
      if (isEmptyRow(row)) block = undefined;
      else if (isRule(row)) continue;
      else if (index <= this.first || !this.isData(index, texts)) texts.push(index);
      else {
        if (texts.length || !block) this.list.push((block = this.open(texts, index)));
        block.rows.push(index);
        texts = [];
      }
    }
  }

  private roleOfFirstColumn(): Role | undefined {
    return quantityNamed(this.list.at(-1)?.slots[0].heading ?? textOf(this.grid[this.first]?.[0]));
  }

  private isData(index: number, texts: number[]): boolean {
    const row = this.grid[index];
    if (isTextual(row)) return false;
    if (isFilled(row[1]) && isNumeric(row[0])) return true;
    // A lone 298.15 in a column of compositions heads a block.
    if (isNumeric(row[0]))
      return row.slice(1).some(textOf) || entryOf(row[0])!.value < 230 || !isAmount(this.roleOfFirstColumn());
    if (!textOf(row[0]) && this.isRowOfValues(index, texts)) return false;
    // In a column of labels, "b" or "T" is a label like any other.
    return !(isState(this.roleOfFirstColumn()) && (isCornerRow(row) || isNameAndValue(row)));
  }

  /** Bare numbers under a header that leaves their columns unnamed, with nothing where the next row has its state. */
  private isRowOfValues(index: number, texts: number[]): boolean {
    const row = this.grid[index];
    const next = this.grid.slice(index + 1, index + 4).find((cells) => !isTextual(cells)) ?? [];
    if (texts.at(-1) !== index - 1 || countNumbers(row) < 2 || !isNumeric(next[row.findIndex(isNumeric) - 1]))
      return false;
    // After a mere remark, the table goes on under its old headings.
    const above = textRowOf(this.grid, index - 1);
    const isRemark = !countNames(above.layer) && !propertyIn(lineOf(above));
    if (isRemark && this.list.at(-1)?.slots.every(({ conditions }) => !conditions.length)) return false;
    return row.some((cell, k) => isNumeric(cell) && !texts.slice(-2).some((at) => textOf(this.grid[at][k])));
  }

  /** The row of names among some text, where that starts a new table. */
  private namesAmong(texts: TextRow[], start: number): TextRow | undefined {
    const before = this.list.at(-1);
    if (!before) return texts.find(({ row }) => row === this.first);
    const named = texts.filter(givesNames).slice(-2);
    const measures = ({ layer }: TextRow): boolean => layer.texts.some((text) => isMeasured(readHeading(text).role));
    // Unknown names will do, if they are as many as the columns and set apart from the last table.
    const startsTable = ({ row, filled, layer }: TextRow): boolean =>
      row === start - 1 &&
      isEmptyRow(this.grid[row - 1]) &&
      filled.length >= before.slots.length &&
      !layer.conditions.flat().length;
    return named.filter(measures).at(-1) ?? named.at(-1) ?? texts.find(startsTable);
  }

  private open(indexes: number[], start: number): Block {
    const before = this.list.at(-1);
    if (before && !indexes.length) return { ...before, rows: [] };
    const texts = indexes.slice(-TOP).map((row) => textRowOf(this.grid, row));
    const names = this.namesAmong(texts, start);
    const rows = headerRows(
      texts.filter(({ row }) => row >= (this.given ?? 0)),
      names,
    );
    if (names) this.header = { layers: [] };
    else this.forgetAcross(rows.flatMap(({ layer }) => layer.conditions.flat()));
    this.header.layers.push(...rows.map(({ row, layer }) => ({ ...layer, row })));
    this.readLines(
      texts.filter((text) => !rows.includes(text)),
      !!names || !before,
    );

    let width = names?.cells.length ?? before?.slots.length ?? 0;
    for (let row = start; row < start + 2000 && this.grid[row]?.some(isNumeric); row++)
      width = Math.max(width, this.grid[row].length);
    return { slots: this.slots(Math.min(width, LIMITS.columns)), above: this.above, title: this.title, rows: [] };
  }

  private slots(width: number): Slot[] {
    const { header, known, used } = this;
    const key = JSON.stringify([header, width], (name, value) => (name === "row" ? undefined : value));
    if (!known.has(key)) {
      if (known.size >= LIMITS.headers)
        throw invalid(`The file has more than ${LIMITS.headers} different headers. Split it into parts.`);
      const slots = slotsOf(header, width);
      const without = (layer: Layer): Slot[] =>
        slotsOf({ ...header, layers: header.layers.filter((other) => other !== layer) }, width);
      known.set(key, {
        slots,
        needed: header.layers.map((layer) => JSON.stringify(without(layer)) !== JSON.stringify(slots)),
      });
    }
    const { slots, needed } = known.get(key)!;
    for (const [k, { row }] of header.layers.entries()) if (needed[k]) used.add(row);
    return slots;
  }

  /** New values of a variable replace those that ran across the columns. */
  private forgetAcross(replacing: Condition[]): void {
    const stays = ({ heading }: Condition): boolean => !replacing.some((other) => other.heading === heading);
    this.header.layers = this.header.layers
      .map((layer) => ({ ...layer, conditions: layer.conditions.map((cell) => cell.filter(stays)) }))
      .filter((layer) => layer.texts.some(Boolean) || layer.conditions.flat().length);
  }

  private readLines(lines: TextRow[], isNewTable: boolean): void {
    const titles: NonNullable<Block["title"]>[] = [];
    const needsProperty = this.header.layers.some((layer) => runsAcross(layer) || countNames(layer) < 2);
    for (const text of lines) {
      const [{ row, cells }, line] = [text, lineOf(text)];
      const { conditions, rest } = row > this.first ? conditionsOver(text) : takeConditions(line);
      const others = this.above.filter(({ heading }) => !conditions.some((own) => own.heading === heading));
      this.above = [...others, ...conditions.map((condition) => ({ ...condition, row }))].slice(-10);
      if (!isNewTable) this.forgetAcross(conditions);
      const role = readHeading(rest).subject ? undefined : quantityNamed(rest);
      // A property that we do not read must not pass for more of the one before.
      const isProperty = role ? isMeasured(role) : needsProperty && isUnknownProperty(rest) && !propertyIn(rest);
      if (isProperty && !isNewTable) this.replaceProperty(rest, cells.findIndex(Boolean));
      if (role || isProperty) {
        this.header[isProperty ? "property" : "across"] = rest;
        this.used.add(row);
      } else if (rest) {
        if (rest === line || namesLiquid(rest) || row < this.first) titles.push({ text: rest, row });
        if (needsProperty) this.header.property = propertyIn(rest) ?? this.header.property;
      }
    }
    this.title = titles.find(({ text }) => namesLiquid(text)) ?? titles.at(-1) ?? this.title;
  }

  /** Below a table of one property, another's name starts the same table of that. Else it heads its own column. */
  private replaceProperty(heading: string, column: number): void {
    const isProperty = (text: string): boolean => isMeasured(readHeading(text).role) || isUnknownProperty(text);
    const { layers } = this.header;
    const old = layers.flatMap(({ texts }) => texts.filter(isProperty));
    const isReplaced = (k: number): boolean =>
      layers.some(({ texts }) => isProperty(texts[k] ?? "")) && (k === column || new Set(old).size === 1);
    this.header.layers = layers.map((layer, j) => ({
      ...layer,
      texts: layer.texts.map((text, k) =>
        !isReplaced(k) ? text : j > 0 && hasUnits(layer) ? "" : isProperty(text) ? heading : text,
      ),
    }));
  }
}
