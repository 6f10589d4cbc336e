// Doubts about the slopes, and what follows from them.
import { fluidProperty } from "../../../fluids/properties";
import { compositionOf } from "../../../import/join";
import type { Point } from "../../../import/study";
import { orUndefined, show } from "../../../numerics/refusal";
import { isAmbient } from "../../../physics/levels";
import { parseUnit, toSI } from "../../../units/unit";
import type { Known } from "../results";
import type { Workspace } from "../workspace";
import { shown, type Suspect, suspectsIn, warnOfWorst } from "./worst";

/**
 * What liquids have at 1 atm near room temperature, in SI, with a margin around the span of the reference liquids.
 * Water and what is dissolved in it have a wider span.
 */
export const USUAL: Record<string, { any: [number, number]; aqueous?: [number, number]; from: string }> = {
  alpha: { any: [0.3e-3, 2.1e-3], aqueous: [-0.15e-3, 2.1e-3], from: "densities" },
  dc_dT: { any: [-7.5, -1], aqueous: [-7.5, 5.5], from: "speeds" },
  n_kuczera: { any: [8, 30], from: "speeds and densities" },
  dc_dp: { any: [0.8e-6, 25e-6], from: "speeds" },
  BA: { any: [3.5, 17], from: "speeds" },
};
export const ROOM: [number, number] = [265, 345];

/** Liquid metals and molten salts are not like other liquids; in kg/m³. */
const HEAVIEST = 4000;
/** An organic liquid's slopes change by less than this fraction in 1 K, over steps of at least so many K. */
const [STEEPEST, LEAST_STEP] = [0.025, 2];
/** A slope this far from the reference's, and by at least the second, in SI, is doubted. */
const FROM_REFERENCE = { alpha: [0.15, 0.03e-3], dc_dT: [0.15, 0.3] };
const MOST_COMPARED = 50;

const isOrdinary = (point: Point): boolean =>
  isAmbient(point) && point.T >= ROOM[0] && point.T <= ROOM[1] && (point.density ?? 0) < HEAVIEST;

/** An unnamed liquid may be water. */
const mayHaveWater = ({ system, study }: Workspace): boolean =>
  system.hasWater || study.components.some(({ name }) => !name);

function converter({ unit }: Known): (value: number) => number {
  const parsed = parseUnit(unit || "1");
  return (value) => toSI(value, parsed);
}

function doubtSize(work: Workspace, key: string, column: Known): boolean {
  const { any, aqueous, from } = USUAL[key];
  const [low, high] = (mayHaveWater(work) && aqueous) || any;
  const inSI = converter(column);
  const suspects = suspectsIn(work, column, (value, row) => {
    const beyond = Math.max(low - inSI(value), inSI(value) - high);
    return beyond > 0 && isOrdinary(work.pointAt(row)) ? beyond : 0;
  });
  const [least, most] = [low, high].map((bound) => show(bound / inSI(1), 3));
  return warnOfWorst(
    work,
    column,
    suspects,
    (place, { row }) =>
      `Check the ${from}: ${place} is ${shown(work, column, row)}, and liquids like this have ${least} to ${most}. One wrong value or temperature is enough to cause that.`,
  );
}

function doubtAgainstReference(work: Workspace, key: keyof typeof FROM_REFERENCE, column: Known): boolean {
  const {
    system: { fluid },
    order: { ambient },
  } = work;
  if (!fluid) return false;
  const [fraction, least] = FROM_REFERENCE[key];
  const [inSI, step] = [converter(column), Math.ceil(ambient.rows / MOST_COMPARED)];
  const referenceAt = (row: number): number | undefined =>
    orUndefined(() => fluidProperty(fluid, key, work.pointAt(row).T));
  const size = (value: number, row: number): number => {
    const reference = row % step ? undefined : referenceAt(row);
    return reference === undefined
      ? 0
      : Math.abs(inSI(value) - reference) - Math.max(least, fraction * Math.abs(reference));
  };
  return warnOfWorst(
    work,
    column,
    suspectsIn(work, column, size, ambient),
    (place, { row }) =>
      `Check the ${USUAL[key].from}: ${place} is ${shown(work, column, row)}, and the reference for ${fluid.name} is ${show((referenceAt(row) ?? NaN) / inSI(1), 3)}. They may contradict each other, or be from different samples.`,
  );
}

/** Values that contradict each other bend the curve, and its slope then swings between neighbouring temperatures. */
function doubtBend(work: Workspace, key: string, slope: Known): boolean {
  if (mayHaveWater(work)) return false;
  const at = (row: number): number => work.points.numberAt(slope, row) ?? NaN;
  const latest = new Map<string, number>();
  const suspects: (Suspect & { before: number })[] = [];
  const { system, order, points } = work;
  const rows = points.filledRows(slope, system.isOneSample ? order.ambient : points.all);
  for (const row of rows.filter((own) => isAmbient(work.pointAt(own)))) {
    const { T, amounts } = work.pointAt(row);
    const before = latest.get(compositionOf(amounts)) ?? row;
    const step = Math.abs(T - work.pointAt(before).T);
    if (step > 0 && step < LEAST_STEP) continue;
    latest.set(compositionOf(amounts), row);
    const size = Math.abs(Math.log(Math.abs(at(row) / at(before)))) / step;
    if (step && size > STEEPEST) suspects.push({ row, before, size });
  }
  return warnOfWorst(
    work,
    slope,
    suspects,
    (place, { row, before }) =>
      `Check the ${USUAL[key].from}: ${place} is ${shown(work, slope, row)}, but ${shown(work, slope, before)} at ${show(work.pointAt(before).T, 5)} K. No liquid's changes so fast, so they contradict each other.`,
  );
}

export function doubtSlopes(work: Workspace): void {
  const doubted = new Set<string>();
  for (const key of Object.keys(USUAL)) {
    const column = work.known.get(key);
    // n and B/A are wrong whenever a slope is, which has been said.
    if (!column || (doubted.size && ["n_kuczera", "BA"].includes(key))) continue;
    const isSlope = key === "alpha" || key === "dc_dT";
    if (
      doubtSize(work, key, column) ||
      (isSlope && (doubtAgainstReference(work, key, column) || doubtBend(work, key, column)))
    )
      doubted.add(key);
  }
}
