// The kinds of argument, and the ones that many functions share.
import { invalid, quote, Refusal, show } from "../numerics/refusal";
import { parseMeasure } from "../units/measure";
import { isPlausible, QUANTITIES, type Quantity, readQuantity } from "../units/quantities";
import { isLike } from "../units/unit";
import type { Block } from "./block";
import { type Cell, contentOf, type Grid, isBlank } from "./cells";
import type { Args, Item, Parameter } from "./define";

export type CellParameter<T> = Extract<Parameter<T>, { takes: "cell" }>;
export type SeriesParameter<T = Column> = Extract<Parameter<T>, { takes: "block" }>;

export const readNumber = (cell: Cell, name: string, quantity: Quantity): number =>
  readQuantity(contentOf(cell, name), name, quantity);

/** Between two plausible numbers, only 0 can be implausible. */
function arePlausible({ span: [low, high], numbers }: Block, quantity: Quantity): boolean {
  if (!isPlausible(low, quantity) || !isPlausible(high, quantity)) return false;
  return low > 0 || high < 0 || isPlausible(0, quantity) || !numbers.includes(0);
}

export function numeric(quantity: Quantity, about: string): CellParameter<number> {
  const read = (cell: Cell, name: string): number =>
    typeof cell === "number" && isPlausible(cell, quantity) ? cell : readNumber(cell, name, quantity);
  read.keeps = (block: Block): boolean => arePlausible(block, quantity);
  return { takes: "cell", about, quantity, read };
}

export const optional = <T>(parameter: Parameter<T>, whenOmitted?: string): Parameter<T | undefined> => ({
  ...parameter,
  about: whenOmitted ? `${parameter.about}; if omitted, ${whenOmitted}` : parameter.about,
  optional: true,
});

/** An optional argument whose cell may also be left blank, which can arrive as 0. */
export const blankable = <T>(parameter: CellParameter<T>, whenOmitted: string): Parameter<T | undefined> =>
  optional<T | undefined>(
    {
      ...parameter,
      read: (cell: Cell, name: string, args: Args) =>
        isBlank(cell) || cell === 0 ? undefined : parameter.read(cell, name, args),
    },
    whenOmitted,
  );

export const text = <T>(about: string, interpret: (text: string, name: string) => T): CellParameter<T> => ({
  takes: "cell",
  about,
  read: (cell, name) => interpret(String(contentOf(cell, name)).trim(), name),
});

const plain = (word: string): string => word.toLowerCase().replace(/[\s_/‐-―-]/g, "");

/** One of a few names, whatever its case, spaces and dashes. */
export function choice<Name extends string>(about: string, choices: readonly Name[]): CellParameter<Name> {
  const known = new Map<string, Name>(choices.flatMap((name) => [[name, name] as const, [plain(name), name] as const]));
  const interpret = (given: string, name: string): Name => {
    const found = known.get(given) ?? known.get(plain(given));
    if (found) return found;
    throw invalid(`${name} = ${quote(given)} is not one of: ${choices.join(", ")}.`);
  };
  return { ...text(about, interpret), choices };
}

export const count = (about: string, most: number): CellParameter<number> => ({
  takes: "cell",
  about,
  read(cell, name) {
    const value = readNumber(cell, name, QUANTITIES.number);
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    throw invalid(`${name} = ${show(value)} must be a whole number from 1 to ${most}.`);
  },
});

/** The cells of a short list, which may also be one text with semicolons between its entries. */
export function entriesOf(range: Grid): Cell[] {
  const cells = range.flat();
  const entries = cells.length === 1 && typeof cells[0] === "string" ? cells[0].split(";") : cells;
  while (entries.length > 1 && isBlank(entries[entries.length - 1])) entries.pop();
  return entries;
}

/** A short list of numbers of one kind, each called `noun` and its number from `first`. */
export function list(quantity: Quantity, about: string, noun: string, first: number): Parameter<number[]> {
  const items = (length: number): Item[] =>
    Array.from({ length }, (_, key) => ({ key, name: `${noun}${key + first}`, quantity }));
  return {
    takes: "range",
    about,
    quantity,
    items: (_, available) => items(available),
    read(range, name) {
      const entries = entriesOf(range);
      if (entries.length > 200) throw invalid(`${name} has ${entries.length} entries, and at most 200 are allowed.`);
      return items(entries.length).map((item, k) => readNumber(entries[k], item.name, quantity));
    },
  };
}

export type Column = (number | undefined)[];

/** A column of measurements. A blank, or a 0 that is physically impossible and so stands for one, reads as undefined. */
export function series(quantity: Quantity, about: string, readCell = readNumber): SeriesParameter {
  function columnOf(block: Block, name: string): Column {
    if (block.rows > 1 && block.columns > 1) throw invalid(`${name} must be one column or one row.`);
    return block.list().map((cell, k) => {
      if (isBlank(cell) || (cell === 0 && quantity.sign === "positive")) return undefined;
      try {
        return readCell(cell, name, quantity);
      } catch (error) {
        throw error instanceof Refusal
          ? new Refusal(error.code, `Row ${k + 1} of the series: ${error.message}`)
          : error;
      }
    });
  }
  // The formulas of an analysis hand the same block to one fit after another.
  const known = new WeakMap<Block, Column>();
  const read = (block: Block, name: string): Column => {
    const column = known.get(block) ?? columnOf(block, name);
    known.set(block, column);
    return column;
  };
  return { takes: "block", about, quantity, read };
}

/** The rows in which no column is blank. A column of one cell holds for every row. */
export function completeRows<Name extends string>(columns: Record<Name, Column>): Record<Name, number>[] {
  const entries = Object.entries<Column>(columns);
  const length = Math.max(...entries.map(([, column]) => column.length));
  const short = entries.find(([, column]) => column.length !== length && column.length !== 1);
  if (short)
    throw invalid(
      `${short[0]} has ${short[1].length} cells and another series has ${length}. Give ranges of the same length.`,
    );
  const rows: Record<string, number | undefined>[] = [];
  for (let k = 0; k < length; k++) {
    const row: (typeof rows)[number] = {};
    if (entries.every(([name, column]) => (row[name] = column[column.length > 1 ? k : 0]) !== undefined))
      rows.push(row);
  }
  return rows as Record<Name, number>[];
}

/** A blank can arrive as 0, so in a column that may hold any number a 0 is refused. `by` tells the user which row. */
export function refuseZeros<Row extends Record<Name | By, number>, Name extends string, By extends string>(
  rows: Row[],
  name: Name,
  by: By,
): Row[] {
  const zero = rows.find((row) => row[name] === 0);
  if (!zero) return rows;
  throw invalid(
    `${name} is blank or zero at ${by} = ${show(zero[by])}. Leave that row out, or write a true zero as 1e-99.`,
  );
}

const PER_MASS: Quantity = { ...QUANTITIES.heatCapacity, unit: "J/(kg K)" };
const MOST_PER_MASS = 15000;

/** A molar heat capacity, which text may give per mass. */
export function readHeatCapacity(cell: Cell, name: string, M: number): number {
  const given = contentOf(cell, name);
  const unit = typeof given === "string" && parseMeasure(given, name).unit;
  if (unit && isLike(unit, PER_MASS.unit)) return readQuantity(given, name, PER_MASS) * M;
  const Cp = readQuantity(given, name, QUANTITIES.heatCapacity);
  if (!unit && Cp / M > MOST_PER_MASS) {
    throw invalid(
      `${name} = ${show(Cp)} J/(mol K) would be ${show(Cp / M, 3)} J/(kg K), above the plausible ${MOST_PER_MASS}. If it is per mass, write "${show(Cp)} J/(kg K)".`,
    );
  }
  return Cp;
}

export const T = numeric(QUANTITIES.liquidTemperature, "temperature");
export const p = numeric(QUANTITIES.pressure, "pressure");
export const c = numeric(QUANTITIES.liquidSpeed, "speed of sound");
export const density = numeric(QUANTITIES.density, "density");
export const alpha = numeric(QUANTITIES.expansivity, "volume expansivity");
export const M = numeric(QUANTITIES.molarMass, "molar mass");
export const Vc = numeric(QUANTITIES.molarVolume, "critical molar volume");
export const Tc = numeric(QUANTITIES.liquidTemperature, "critical temperature");
export const kappa_T = numeric(QUANTITIES.compressibility, "isothermal compressibility");
export const dc_dT = numeric(QUANTITIES.speedSlope, "slope of c against T at constant pressure");
export const n = numeric(QUANTITIES.exponent, "repulsion exponent, as from KUCZERA_N");
export const Cp: CellParameter<number> = {
  ...numeric(QUANTITIES.heatCapacity, "molar heat capacity, which text may give per mass"),
  dependent: true,
  read: Object.assign((cell: Cell, name: string, { M }: Args) => readHeatCapacity(cell, name, M as number), {
    keeps: (block: Block, { M }: Args) =>
      arePlausible(block, QUANTITIES.heatCapacity) && block.span[1] / (M as number) <= MOST_PER_MASS,
  }),
};

/** What a bench at 1 atm measures, in the order that every function keeps. */
export const bench = { T, c, density, alpha, Cp, M };
