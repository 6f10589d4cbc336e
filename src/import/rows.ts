// Applies a reading to its grid: rows in SI, grouped into datasets, with what was left out and what must be asked.
import { attempt, quote, Refusal } from "../numerics/refusal";
import { median } from "../numerics/statistics";
import { DISPLAY } from "../units/display";
import { QUANTITIES, readQuantity } from "../units/quantities";
import { findUnit, isLike, normalise, toSI } from "../units/unit";
import { type Dataset, type Field, PROPERTIES_READ, referenceFor, type Row, splitComponents } from "./dataset";
import { type ColumnReading, isField, unitsOf } from "./headings";
import { readCell } from "./numbers";
import { isEmptyRow, type Reading } from "./reading";

export interface Resolution {
  datasets: Dataset[];
  /** Nothing is analysed until these are answered. */
  questions: string[];
  notes: string[];
  leftOut: { line: number; reason: string }[];
}

/** What any fluid can have, in SI. Outside it, the unit or the number is wrong. */
const POSSIBLE: Record<Field, [number, number]> = {
  T: [1, 5000],
  p: [1e-6, 1e11],
  c: [20, 8000],
  density: [1e-9, 25000],
  Cp: [5, 1e6],
  sigma: [1e-7, 3],
  x1: [0, 1],
  w1: [0, 1],
  V_excess: [-2e-5, 2e-5],
};

const isProperty = (role: unknown): boolean => PROPERTIES_READ.some((field) => field === role);

function questionsOf({ columns, headings, decimal }: Reading): string[] {
  const questions = columns.flatMap(({ role, unit, side, uncertainty }, k) => {
    if (!isField(role)) return [];
    const name = quote(headings[k]);
    const twin = columns.findIndex(
      (other) => other.role === role && other.side === side && !other.uncertainty === !uncertainty,
    );
    if (twin < k)
      return [
        `Both ${quote(headings[twin])} and ${name} look like ${DISPLAY[role].meaning}. Which should be left out?`,
      ];
    const parsed = findUnit(unit || "1");
    if (parsed && unitsOf(role).some((like) => isLike(parsed, like))) return [];
    return [
      `What is the unit of ${name}? ${unit ? `${quote(unit)} is not one for` : "None is given for"} ${DISPLAY[role].meaning}.`,
    ];
  });
  if (!columns.some(({ role }) => isProperty(role)))
    questions.push("Which columns hold the speed of sound or the density?");
  if (!decimal) questions.push("Does the comma in numbers such as 1,326 mark decimals or thousands?");
  return questions;
}

/** "T = 298.15 K" or "T/K = 298.15" in a title or between rows, as journals print mixtures. */
function stated(line: string, symbol: "T" | "p"): number | undefined {
  const match = new RegExp(String.raw`(?:\b${symbol}(?:/(\S+))?\s*=|\bat)\s*(-?[\d.,]*\d)\s*(°?\s?[a-z]+)?`, "gi");
  for (const [, before, number, after] of normalise(line.slice(0, 300)).matchAll(match)) {
    if (!(before ?? after)) continue;
    const value = attempt(() =>
      readQuantity(
        `${number} ${before ?? after}`,
        symbol,
        symbol === "T" ? QUANTITIES.temperature : QUANTITIES.pressure,
      ),
    );
    if (!(value instanceof Refusal)) return value;
  }
  return undefined;
}

/** To SI; undefined if that needs a molar mass and there is none. */
function converter({
  role,
  unit: text,
  uncertainty,
}: ColumnReading): (value: number, M?: number) => number | undefined {
  const unit = findUnit(text || "1");
  if (!isField(role) || !unit) return (value) => value;
  const needsMass = !isLike(unit, DISPLAY[role].si);
  return (value, M) =>
    needsMass && !M
      ? undefined
      : Number(((uncertainty ? value * unit.scale : toSI(value, unit)) * (needsMass ? M! : 1)).toPrecision(14));
}

export function resolveReading(reading: Reading, source: string, liquid: string): Resolution {
  const { grid, start, columns, headings, decimal = "." } = reading;
  const questions = new Set(questionsOf(reading));
  const leftOut: Resolution["leftOut"] = [];
  const groups = new Map<string, Dataset & { spreads: Partial<Record<Field, number[]>>; M?: number }>();
  const converters = columns.map(converter);
  const sides = columns.some(({ side }) => side) ? (["liquid", "vapour"] as const) : [undefined];
  const impossible = columns.map(() => 0);
  const given = reading.temperature
    ? attempt(() => readQuantity(reading.temperature, "The temperature", QUANTITIES.liquidTemperature))
    : undefined;
  if (given instanceof Refusal) questions.add(given.message);
  const absent = (["T", "p"] as const).filter(
    (field) => !columns.some(({ role, uncertainty }) => role === field && !uncertainty),
  );
  const common: Partial<Row> = {};
  const label = (cells: (typeof grid)[number], role: string): string =>
    String(cells[columns.findIndex((column) => column.role === role)] ?? "").trim();

  const groupOf = (cells: (typeof grid)[number], side?: string): NonNullable<ReturnType<typeof groups.get>> => {
    const sample = label(cells, "liquid");
    const phase = side ?? label(cells, "phase").toLowerCase().replace("vapor", "vapour");
    const key = JSON.stringify([sample, phase]);
    if (!groups.has(key)) {
      const components = splitComponents(liquid || sample);
      const M = components.length === 1 ? referenceFor(components[0])?.constant("M") : undefined;
      const named = liquid && sample ? `${source}, ${sample}` : source;
      groups.set(key, {
        components,
        source: named,
        rows: [],
        phase: phase || undefined,
        saturated: !!side,
        uncertainties: {},
        spreads: {},
        M,
      });
    }
    return groups.get(key)!;
  };

  /** Adds the row, or says why not. */
  const take = (cells: (typeof grid)[number], side?: string): string | undefined => {
    const group = groupOf(cells, side);
    const row: Partial<Row> = { ...common, ...(typeof given === "number" && absent.includes("T") && { T: given }) };
    let x2: number | undefined;
    for (const [k, { role, side: own, uncertainty }] of columns.entries()) {
      if (!role || role === "liquid" || role === "phase" || (own && own !== side)) continue;
      const number = readCell(cells[k], decimal);
      if (number === undefined) {
        if (isProperty(role) || uncertainty) continue;
        return `${quote(headings[k])} has no number`;
      }
      const value = converters[k](number, group.M);
      if (value === undefined) questions.add(`Which liquid is this? ${quote(headings[k])} needs a molar mass.`);
      else if (role === "x2") x2 = value;
      else if (!isField(role)) row.extra = { ...row.extra, [headings[k]]: value };
      else if (uncertainty) (group.spreads[role] ??= []).push(Math.abs(value));
      else if (value >= POSSIBLE[role][0] && value <= POSSIBLE[role][1]) row[role] = value;
      else if (value !== 0 || !isProperty(role)) {
        impossible[k]++;
        return `${number} is not possible for ${quote(headings[k])}`;
      }
    }
    if (x2 !== undefined && row.x1 === undefined) row.x1 = 1 - x2;
    else if (x2 !== undefined && Math.abs(row.x1! + x2 - 1) > 2e-3) row.extra = { ...row.extra, x2 };
    if (!PROPERTIES_READ.some((field) => row[field] !== undefined)) return "no measurement";
    if (row.T === undefined) questions.add("At what temperature was this measured? No column or title says.");
    else group.rows.push(row as Row);
    return undefined;
  };

  if (!questions.size) {
    for (const [index, cells] of grid.entries()) {
      if (isEmptyRow(cells)) continue;
      if (absent.length && cells.filter((cell) => readCell(cell, decimal) !== undefined).length < 2) {
        const found = absent
          .map((field) => [field, stated(cells.join(" "), field)] as const)
          .filter(([, value]) => value !== undefined);
        Object.assign(common, Object.fromEntries(found));
        if (found.length) continue;
      }
      if (index < start) continue;
      const reasons = sides.map((side) => take(cells, side));
      if (reasons.every(Boolean))
        leftOut.push({ line: index + 1, reason: `${reasons[0]}: ${quote(cells.join(" ").trim())}` });
    }
  }
  const datasets = [...groups.values()]
    .filter(({ rows }) => rows.length)
    .map(({ components, source, rows, phase, saturated, spreads }) => {
      const uncertainties = Object.fromEntries(
        Object.entries(spreads).map(([field, values]) => [field, median(values)]),
      );
      return { components, source, rows, phase, saturated, uncertainties };
    });
  const kept = datasets.reduce((total, { rows }) => total + rows.length, 0);
  impossible.forEach(
    (count, k) =>
      count > kept &&
      questions.add(
        `Is ${quote(headings[k])} really in ${columns[k].unit || "fractions of 1"}? Most of its values are impossible so.`,
      ),
  );
  if (!kept && !questions.size)
    questions.add("No row has both a temperature and a measurement. Are the columns read correctly?");
  return { datasets: questions.size ? [] : datasets, questions: [...questions], notes: reading.notes, leftOut };
}
