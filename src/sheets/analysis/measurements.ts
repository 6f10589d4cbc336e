// The study's own numbers as the first columns of its table.
import { type Amount, type Field, has, MEASURED, type Point, pressureOf, type Study } from "../../import/study";
import { dusted, integers } from "../../numerics/statistics";
import { fromSI, parseUnit } from "../../units/unit";
import type { Expression } from "../expression";
import { headingOf, pureNumber } from "../headings";
import { decimals, LOOKS, SCIENTIFIC } from "../sheet";
import type { Heading } from "../table";
import type { Known, Results } from "./results";
import { guarded } from "./terms";

export type Uncertain = Field | "amount";

export interface Measurements extends Partial<Record<Field, Known>> {
  T: Known;
  amounts: Known[];
}

const IN_LAB_UNITS: Field[] = ["p", "sigma", "V_excess", "viscosity"];

export const measuredHeading = (field: Field): Heading => headingOf(field, IN_LAB_UNITS.includes(field) ? "lab" : "si");

const SYMBOLS = { "mole fraction": "x", "mass fraction": "w", "volume fraction": "φ" };

/** The heading of the kth amount, and its key in the records. */
export function amountHeading(amount: Amount, k: number): Heading & { key: string } {
  const { measure } = amount;
  if (measure === "other") return { name: amount.title, key: amount.title };
  const number = k ? String(k + 1) : "";
  if (measure === "molality") return { name: `m${number}`, unit: "mol/kg", format: "0.00000", key: measure + number };
  if (measure === "molarity") return { name: `C${number}`, unit: "mol/dm³", format: "0.00000", key: measure + number };
  const symbol = `${SYMBOLS[measure]}${k + 1}`;
  const key = symbol.replace("φ", "phi");
  return amount.ofSolvent
    ? { ...pureNumber(`${symbol} in the solvent`, 4), key: `${key}_solvent` }
    : { ...pureNumber(symbol, 4), key };
}

/** From SI to a heading's unit, without the dust of the conversion. */
export function converterTo({ unit }: Heading): (value: number | undefined) => number | undefined {
  const parsed = parseUnit(unit || "1");
  if (parsed.scale === 1 && !parsed.offset) return (value) => value;
  return (value) => (value === undefined ? value : dusted(fromSI(value, parsed)));
}

const MORE_PLACES = 2;

/** Shows the digits that were measured. Numbers that run on far beyond the usual ones were converted, not measured. */
function withAllDigits(heading: Heading, values: (number | undefined)[]): Heading {
  const usual = /^0\.(0+)$/.exec(heading.format ?? "")?.[1].length;
  const suffices = (places: number): boolean => {
    const scale = 10 ** places;
    return values.every((value = 0) => Math.abs(value * scale - Math.round(value * scale)) < 1e-4);
  };
  const places = usual && integers(usual, usual + MORE_PLACES).find(suffices);
  return places ? { ...heading, format: decimals(places) } : heading;
}

/** The file's own columns that say something which the amounts do not, such as a frequency. */
function otherTitles(points: Point[]): string[] {
  const titles = new Set<string>();
  for (const { asFiled } of points) for (const title in asFiled) titles.add(title);
  const repeatsAmount = (title: string, { asFiled, amounts = [] }: Point): boolean => {
    const value = asFiled?.[title];
    return (
      value === undefined || amounts.some((own) => [own, own / 1000, 1 - own].some((x) => Math.abs(x - value) < 1e-9))
    );
  };
  return [...titles].filter((title) => !points.every((point) => repeatsAmount(title, point)));
}

/** Adds the columns, and gives each with its key in the records. */
export function addMeasurements(
  table: Results,
  { amounts, points: unsorted }: Study,
  points: Point[],
  uncertainties: Partial<Record<Uncertain, Expression>>,
  report: (key: string, column: Known) => void,
): Measurements {
  const add = (key: string, heading: Heading, read: (point: Point) => number | undefined, u?: Expression): Known => {
    const convert = converterTo(heading);
    const values = points.map((point) => convert(read(point)));
    const column = table.given(key === "p" ? heading : withAllDigits(heading, values), values, LOOKS.input, u);
    report(key, column);
    return column;
  };
  // The points lie in memory as they were filed, and are searched several times faster in that order.
  const measured: Measurements = { T: add("T", measuredHeading("T"), ({ T }) => T, uncertainties.T), amounts: [] };
  if (has(unsorted, "p")) measured.p = add("p", measuredHeading("p"), pressureOf);
  measured.amounts = amounts.map((amount, k) => {
    const { key, ...heading } = amountHeading(amount, k);
    const column = add(key, heading, (point) => point.amounts?.[k], k ? undefined : uncertainties.amount);
    // An amount of 0 is the pure liquid or the solvent, so a blank must not pass for one.
    return { ...column, si: guarded(column.cells, column.si) };
  });
  for (const field of MEASURED.filter((own) => has(unsorted, own))) {
    const heading = measuredHeading(field);
    if (field === "density" && unsorted.some(({ density = Infinity }) => density < 50)) heading.format = SCIENTIFIC;
    if (field === "V_excess") heading.name = "V excess, reported";
    const key = field === "V_excess" ? "V_excess_reported" : field;
    measured[field] = add(key, heading, (point) => point[field], uncertainties[field]);
  }
  for (const name of otherTitles(points)) {
    const values = new Set(points.map((point) => point.asFiled?.[name]).filter((value) => value !== undefined));
    if (values.size > 1) add(name, { name }, (point) => point.asFiled?.[name]);
    else table.sheet.note(`As filed: ${name}: ${[...values]}.`);
  }
  return measured;
}
