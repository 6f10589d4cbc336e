// The order of a study's points on its sheet, so that each result and each fit covers one run of rows.
import { groupBy } from "../../import/group";
import { compositionOf } from "../../import/join";
import { has, type Point, pressureOf } from "../../import/study";
import { show } from "../../numerics/refusal";
import { clusters } from "../../numerics/statistics";
import { isAmbient, SAME_PRESSURE, SAME_TEMPERATURE } from "../../physics/levels";
import type { System } from "./system";
import type { Rows } from "./terms";

/** Neighbouring rows at one temperature. */
export interface Group extends Rows {
  points: Point[];
  T: number;
  /** Its state, for a title or a legend. */
  name: string;
}

export interface Order {
  points: Point[];
  /** The rows that can have results; in one sample's table, those that only give Cp or the like come last. */
  main: Rows;
  /** Of one sample: its rows at 1 atm, and then its isotherms above. */
  ambient: Rows;
  isotherms: Group[];
  /** Of a mixture: its rows at each temperature and pressure, and for a solution in each solvent. */
  states: Group[];
}

const isMain = ({ c, density }: Point): boolean => c !== undefined || density !== undefined;
const byTemperature = (points: Point[]): Point[][] => clusters(points, ({ T }) => T, SAME_TEMPERATURE);

function compareAmounts(a: number[] = [], b: number[] = []): number {
  return a.map((amount, k) => amount - b[k]).find(Boolean) ?? 0;
}

/** The amounts that describe a solution's solvent. */
export const solventOf = ({ amounts = [] }: Point): number[] => amounts.slice(1);

function bySolvent(points: Point[]): Point[][] {
  const solvents = groupBy(points, (point) => compositionOf(solventOf(point)));
  return solvents.sort(([a], [b]) => compareAmounts(solventOf(a), solventOf(b)));
}

/** Within a state, the rows with a density, or else with an excess volume, come first. */
function statesOf(points: Point[], isSolution: boolean): Point[][] {
  const inOrder = (state: Point[]): Point[] => {
    const isMixed = ({ amounts = [] }: Point): boolean => amounts.some((amount) => amount % 1 !== 0);
    const field = has(state.filter(isMixed), "density") || isSolution ? "density" : "V_excess";
    const lacks = (point: Point): number => Number(point[field] === undefined);
    return state.sort((a, b) => lacks(a) - lacks(b) || compareAmounts(a.amounts, b.amounts));
  };
  return (isSolution ? bySolvent(points) : [points])
    .flatMap((solvent) => clusters(solvent, pressureOf, SAME_PRESSURE))
    .flatMap(byTemperature)
    .map(inOrder);
}

/** Each run of points at one state. */
function runsOf(points: Point[]): Point[][] {
  const runs: Point[][] = [];
  for (const point of points) {
    const [first] = runs[runs.length - 1] ?? [];
    const isSame =
      first &&
      Math.abs(point.T - first.T) <= SAME_TEMPERATURE &&
      Math.abs(pressureOf(point) - pressureOf(first)) <= SAME_PRESSURE;
    if (isSame) runs[runs.length - 1].push(point);
    else runs.push([point]);
  }
  return runs;
}

const temperatureOf = ({ T }: Point): string => `${show(T, 5)} K`;
const stateOf = (point: Point): string =>
  temperatureOf(point) + (isAmbient(point) ? "" : `, ${show(pressureOf(point) / 1e6, 4)} MPa`);

function groupsOf(runs: Point[][], top: number, nameOf: (point: Point) => string): Group[] {
  let next = top;
  return runs.map((points) => {
    next += points.length;
    return { row: next - points.length, rows: points.length, points, T: points[0].T, name: nameOf(points[0]) };
  });
}

/** `top` is the first row of the table. */
export function orderOf({ study, isOneSample, isLiquid, isSaturated, solute }: System, top: number): Order {
  const rowsOf = ({ length }: Point[]): Rows => ({ row: top, rows: length });
  const plain = (points: Point[]): Order => ({
    points,
    main: rowsOf(points),
    ambient: rowsOf([]),
    isotherms: [],
    states: [],
  });
  if (!isLiquid || isSaturated) return plain(study.points);
  if (!isOneSample) {
    const states = statesOf(study.points, solute !== undefined);
    return { ...plain(states.flat()), states: groupsOf(states, top, stateOf) };
  }
  const main = study.points.filter(isMain);
  const ambient = main.filter(isAmbient).sort((a, b) => a.T - b.T);
  const isotherms = byTemperature(main.filter((point) => !isAmbient(point))).map((isotherm) =>
    isotherm.sort((a, b) => pressureOf(a) - pressureOf(b)),
  );
  const points = [ambient, ...isotherms, study.points.filter((point) => !isMain(point))].flat();
  return {
    points,
    main: rowsOf(main),
    ambient: rowsOf(ambient),
    isotherms: groupsOf(isotherms, top + ambient.length, temperatureOf),
    states: study.amounts.length ? groupsOf(runsOf(points), top, stateOf) : [],
  };
}

/** Of the points or groups, the one nearest to 25 °C. */
export const nearestRoom = <Item extends { T: number }>(items: Item[]): Item =>
  items.reduce((best, item) => (Math.abs(item.T - 298.15) < Math.abs(best.T - 298.15) ? item : best));
