// Doubts about the measurements themselves.
import { fluidProperty } from "../../../fluids/properties";
import { orUndefined, show } from "../../../numerics/refusal";
import { median } from "../../../numerics/statistics";
import { slice } from "../../expression";
import type { Known } from "../results";
import { fitOf } from "../sections/series";
import type { Workspace } from "../workspace";
import { shown, suspectsIn, warnOfWorst } from "./worst";

/** In percent: from the fit against T and p, and typically from the reference fluid. */
const MOST = { scatter: 0.3, offset: 2 };

/** No vapour below its critical point is this dense, in kg/m³, and this fast, in m/s. */
const LIQUID = { density: 500, c: 700 };

/** One mistyped value, or two liquids in one column, would otherwise tilt every slope in silence. */
export function doubtScatter(work: Workspace): void {
  const { measured, known, points, page } = work;
  for (const [field, slopes] of [
    ["c", ["dc_dT", "dc_dp"]],
    ["density", ["alpha"]],
  ] as const) {
    const own = measured[field];
    if (!own || !slopes.some((key) => known.has(key))) continue;
    const fitted = page.calculator.valuesOf(slice(fitOf(work, field, field), points.top, points.rows));
    const suspects = suspectsIn(work, own, (value, row) => {
      const miss = 100 * Math.abs(value / fitted.numbers[row - points.top] - 1);
      return miss > MOST.scatter ? miss : 0;
    });
    warnOfWorst(
      work,
      own,
      suspects,
      (place, { size }) =>
        `Check the measurements: ${place} is ${show(size, 2)}% from the fit, which makes the slopes doubtful.`,
    );
  }
}

/** At or below its vapour pressure, what is looked up for a liquid's row is the vapour's. */
function doubtPressure(work: Workspace, off: Known): boolean {
  const { fluid, isLiquid } = work.system;
  const { p } = work.measured;
  if (!fluid || !p || !isLiquid) return false;
  const suspects = suspectsIn(work, off, (percent, row) => {
    const point = work.pointAt(row);
    const isGas = percent > MOST.offset && orUndefined(() => fluidProperty(fluid, "phase", point.T, point.p)) === "gas";
    return isGas ? percent : 0;
  });
  return warnOfWorst(
    work,
    p,
    suspects,
    (place) =>
      `Check the pressures: at ${place} the reference for ${fluid.name} is a gas, so what is looked up for that row is the vapour's. For a liquid at saturation, raise p just above the reference's p_sat.`,
  );
}

export function doubtName(work: Workspace): void {
  const { measured, known, points, system } = work;
  for (const field of ["c", "density"] as const) {
    const [own, off] = [measured[field], known.get(`${field}_deviation_percent`)];
    if (!own || !off) continue;
    if (!suspectsIn(work, off, (percent) => Math.abs(percent) - MOST.offset).length) continue;
    if (doubtPressure(work, off)) return;
    const rows = points.filledRows(off);
    const typical = median(rows.map((row) => Math.abs(points.numberAt(off, row) ?? 0)));
    if (typical > MOST.offset)
      work.warn(
        (cell) =>
          `Check the liquid's name and the units: ${own.name}, from ${cell} down, is typically ${show(typical, 2)}% from the reference for ${system.fluid?.name}.`,
        own,
        rows[0],
      );
  }
}

export function doubtPhase(work: Workspace): void {
  const { study, measured } = work;
  const { density } = measured;
  if (!density || !/gas|vapou?r/.test(study.phase ?? "")) return;
  const suspects = suspectsIn(work, density, (value, row) =>
    value > LIQUID.density && (work.pointAt(row).c ?? 0) > LIQUID.c ? value : 0,
  );
  warnOfWorst(
    work,
    density,
    suspects,
    (place, { row }) =>
      `Check the phase: the file says ${study.phase}, but ${place} is ${shown(work, density, row)}, and c is a liquid's too.`,
  );
}
