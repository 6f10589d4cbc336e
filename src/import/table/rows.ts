// The rows of a tidy table as numbers in SI, with the rows and cells that had to be left out.
import { quote } from "../../numerics/refusal";
import { dusted } from "../../numerics/statistics";
import { DISPLAY } from "../../units/display";
import { findUnit, isLike, toSI, type Unit } from "../../units/unit";
import type { Field, Point } from "../study";
import { markOf, type Reading, titleOf } from "./columns";
import { type Column, spelledFor } from "./headings";
import { type DecimalMark, isFilled, readEntry, textOf } from "./numbers";
import type { Row, Table } from "./tidy";
import { type AmountRole, isAmount, isAuxiliary, isConcentration, isMeasured, isQuantity } from "./vocabulary";

/** What one row says of one phase. */
export interface Sample {
  row: Row;
  side?: Column["side"];
  values: Partial<Pick<Point, Field>>;
  /** By the index of the column: in SI, and as filed. */
  amounts?: Record<number, [si: number, filed: number]>;
  /** Standard uncertainties, by role. */
  u?: Partial<Record<Field | AmountRole, number>>;
  /** The columns whose values are still per mole or per mass, and so must be multiplied by M. */
  needMass?: number[];
}

/** What is wrong in a row: the columns of the cells that are left out, and the reason if the whole row is. */
export interface Fault {
  cells: number[];
  reason?: string;
  /** The reason is a value that no fluid has. */
  impossible?: boolean;
}

/** What any fluid can have, in SI. Outside it, the unit or the number is wrong. */
const POSSIBLE: Record<Field, [number, number]> = {
  T: [1, 5000],
  p: [1e-6, 1e11],
  c: [20, 8000],
  density: [1e-9, 25000],
  Cp: [5, 1e6],
  sigma: [1e-7, 3],
  V_excess: [-2e-5, 2e-5],
  viscosity: [1e-7, 1e6],
  refractive_index: [1, 3],
};

function possibleFor(role: Field | AmountRole): [low: number, high: number] {
  if (!isAmount(role)) return POSSIBLE[role];
  return role === "composition" ? [-Infinity, Infinity] : [0, isConcentration(role) ? Infinity : 1];
}

const isWithin = (value: number, range: [number, number]): boolean => value >= range[0] && value <= range[1];

export const isPossible = (role: Field | AmountRole, value: number): boolean => isWithin(value, possibleFor(role));

export const NO_MEASUREMENT = "no measurement";

interface Used extends Pick<Column, "coverage" | "side"> {
  k: number;
  role: Field | AmountRole;
  mark: DecimalMark;
  measures: boolean;
  possible: [number, number];
  /** The role, unless that is an amount. */
  field?: Field;
  /** For the cells that have no unit of their own. */
  common?: Scale;
}

interface Scale {
  unit: Unit;
  /** It is per mole where SI is per mass, or the other way round. */
  needsMass: boolean;
}

function scaleOf(role: Used["role"], spelled: string | undefined): Scale | undefined {
  const unit = role === "composition" ? findUnit("1") : spelled === undefined ? undefined : findUnit(spelled || "1");
  return unit && { unit, needsMass: (role === "density" || role === "Cp") && !isLike(unit, DISPLAY[role].si) };
}

/** Fills the sample from its row, and returns what is wrong, if anything. */
function readRow(table: Table, used: Used[], sample: Sample): Fault | undefined {
  const { cells } = sample.row;
  if (!used.some(({ k, measures }) => measures && isFilled(cells[k]))) return { cells: [], reason: NO_MEASUREMENT };
  const unread: number[] = [];
  let measured = false;
  for (const { k, role, coverage, mark, measures, possible, field, common } of used) {
    if (cells[k] === undefined) continue;
    const entry = readEntry(cells[k], mark);
    const scale = entry?.unit ? scaleOf(role, spelledFor(entry.unit, role)) : common;
    if (!entry || !scale) {
      if (!measures && !coverage) return { cells: [k], reason: `${titleOf(table, k)} has no number` };
      if (isFilled(cells[k])) unread.push(k);
      continue;
    }
    const { unit, needsMass } = scale;
    const u = coverage ? entry.value / coverage : entry.u;
    if (u && (coverage || !sample.u?.[role])) (sample.u ??= {})[role] = dusted(Math.abs(u) * unit.scale);
    if (coverage) continue;
    const value = unit.scale === 1 && !unit.offset ? entry.value : dusted(toSI(entry.value, unit));
    if (needsMass ? value <= 0 : !isWithin(value, possible)) {
      if (!measures || (value !== 0 && !isAuxiliary(role)))
        return { cells: [k], impossible: true, reason: `${entry.value} is not possible for ${titleOf(table, k)}` };
      unread.push(k);
    } else if (!field) (sample.amounts ??= {})[k] = [value, entry.value];
    else {
      sample.values[field] = value;
      measured ||= measures;
      if (needsMass) (sample.needMass ??= []).push(k);
    }
  }
  if (!measured) return { cells: unread, reason: "no number among its measurements" };
  return unread.length ? { cells: unread } : undefined;
}

/** A saturation table's row gives a sample for each phase, and is left out only if it gives none. */
export function readRows(reading: Reading, rows: Row[]): { samples: Sample[]; faults: Map<Row, Fault> } {
  const used = reading.columns.flatMap(({ role, unit, coverage, side }, k): Used[] => {
    if (!isQuantity(role)) return [];
    const measures = isMeasured(role) && !coverage;
    const [possible, field] = [possibleFor(role), isAmount(role) ? undefined : role];
    return [
      { k, role, coverage, side, measures, possible, field, mark: markOf(reading, k), common: scaleOf(role, unit) },
    ];
  });
  const phases = (used.some(({ side }) => side) ? (["liquid", "vapour"] as const) : [undefined]).map((side) => ({
    side,
    own: used.filter((column) => !column.side || column.side === side),
  }));
  const [samples, faults] = [[] as Sample[], new Map<Row, Fault>()];
  for (const row of rows) {
    const found: Fault[] = [];
    for (const { side, own } of phases) {
      const sample: Sample = { row, side, values: {} };
      const fault = readRow(reading.table, own, sample);
      if (fault) found.push(fault);
      if (!fault?.reason) samples.push(sample);
    }
    if (!found.length) continue;
    const cells = found.flatMap((fault) => fault.cells);
    if (found.filter(({ reason }) => reason).length === phases.length) faults.set(row, found[0]);
    else if (cells.length) faults.set(row, { cells });
  }
  return { samples, faults };
}

/** A row as a message shows it. */
export const shown = ({ table }: Reading, { cells }: Row): string =>
  quote(cells.filter((cell, k) => !table.headings[k].made && textOf(cell)).join(" "));
