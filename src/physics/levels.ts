// When two measured states count as one.
import { countLevels } from "../numerics/statistics";
import { ATMOSPHERE } from "./constants";

/** Temperatures this close, in K, count as one. */
export const SAME_TEMPERATURE = 0.3;
/** Pressures this close, in Pa, count as one: 0.1 MPa and any day's barometer are the same isobar. */
export const SAME_PRESSURE = 1e4;

export const SAME = { T: SAME_TEMPERATURE, p: SAME_PRESSURE };

export const isAmbient = ({ p = ATMOSPHERE }: { p?: number }): boolean => Math.abs(p - ATMOSPHERE) <= SAME_PRESSURE;

/** A property that is named at run time is read several times slower. */
export const along = <Axis extends "T" | "p">(points: Record<Axis, number>[], axis: Axis): number[] =>
  (points as Record<"T" | "p", number>[]).map(axis === "T" ? ({ T }) => T : ({ p }) => p);

/** How many isotherms or isobars the points lie on, up to `most`. */
export const levelsOf = <Axis extends "T" | "p">(points: Record<Axis, number>[], axis: Axis, most?: number): number =>
  countLevels(along(points, axis), SAME[axis], most);
