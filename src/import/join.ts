// Joins what was measured apart, such as density and c from two instruments, on the state.
import { median } from "../numerics/statistics";
import { groupBy } from "./group";
import { isByFractions, identities, systemKey, turnedRound } from "./composition";
import { MEASURED, type Point, pressureOf, type Study } from "./study";
import { isAuxiliary } from "./table/vocabulary";

/** Authors write 100, 101 or 101.325 kPa for the air of their laboratory. */
const isAmbient = (point: Point): boolean => pressureOf(point) >= 98e3 && pressureOf(point) < 102e3;

export const conditionsOf = (point: Point): string => `${point.T} ${isAmbient(point) ? "" : point.p}`;

export const compositionOf = (amounts: number[] = []): string => amounts.map((value) => value.toPrecision(9)).join();

export const stateOf = (point: Point): string => `${conditionsOf(point)} ${compositionOf(point.amounts)}`;

/** Of two ways to write the air's pressure the later stands, unless it came only with a viscosity or a refractive index. */
function merge(known: Point, point: Point): Point {
  const isAside = MEASURED.every((field) => isAuxiliary(field) || !(field in point));
  const asFiled = known.asFiled && { asFiled: { ...known.asFiled, ...point.asFiled } };
  return { ...point, ...(isAside && known), ...asFiled };
}

/** Joins points that give different properties of one state. A repeated measurement keeps its own point. */
export function mergeStates(points: Point[]): Point[] {
  const latest = new Map<string, Point>();
  const merged: Point[] = [];
  for (const point of points) {
    const state = stateOf(point);
    const known = latest.get(state);
    if (known && MEASURED.every((field) => known[field] === undefined || point[field] === undefined))
      Object.assign(known, merge(known, point));
    else latest.set(state, merged[merged.push({ ...point }) - 1]);
  }
  return merged;
}

/** The median over the points, each with the uncertainty of the study that it came from. */
function typicalUncertainties(studies: Study[]): Study["uncertainties"] {
  const [first] = identities(studies[0].components);
  const spreads: Record<string, number[]> = {};
  for (const study of studies) {
    const sameAmount = isByFractions(study) || identities(study.components)[0] === first;
    for (const [field, u] of Object.entries(study.uncertainties))
      if (field !== "amount" || sameAmount) study.points.forEach(() => (spreads[field] ??= []).push(u));
  }
  return typicalOf(spreads);
}

/** From the uncertainties that a file gives point by point. */
export const typicalOf = (spreads: Record<string, number[]>): Study["uncertainties"] =>
  Object.fromEntries(Object.entries(spreads).map(([field, values]) => [field, median(values)]));

/** Studies of one system as one, in the order of the first. */
export function joined(studies: Study[]): Study {
  const [first] = studies;
  const points = studies.flatMap((study) => {
    const turn = turnedRound(study, first);
    return study.points.map((point) => (point.amounts ? { ...point, amounts: turn(point.amounts) } : point));
  });
  return {
    ...first,
    source: [...new Set(studies.map(({ source }) => source))].join(", "),
    points: mergeStates(points),
    uncertainties: typicalUncertainties(studies),
  };
}

/** The studies that have the same components, measures and phase, in groups. */
export function bySystem(studies: Study[]): Study[][] {
  return groupBy(studies, (study) => `${systemKey(study)} ${study.phase} ${!!study.saturated} ${study.label}`);
}
