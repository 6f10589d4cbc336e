// One sample at a glance: its results near 25 °C, the polynomials that a paper prints, and its charts.
import { bisector } from "d3-array";
import type { Point } from "../../../import/study";
import { extent } from "../../../numerics/statistics";
import { SAME_TEMPERATURE } from "../../../physics/levels";
import { over } from "../../expression";
import { type Group, nearestRoom } from "../order";
import type { Plotted } from "../plots";
import type { Known } from "../results";
import { defineSection } from "../section";
import type { Rows } from "../terms";
import type { Workspace } from "../workspace";
import { fitOf, pressuresWith } from "./series";

const HEADLINE = ["c", "density", "alpha", "dc_dT", "dc_dp", "kappa_S", "kappa_T", "n_kuczera", "BA", "BA_estimate"];
/** Of a polynomial's report. */
const MOST_ROWS = { curve: 11, surface: 30 };

/** At 1 atm the fullest row nearest to 25 °C, and a nearer one with fewer results if there is one; then the nearest isotherm's last. */
function headlineRows(work: Workspace, columns: Known[]): number[] {
  const {
    points,
    order: { ambient, isotherms },
  } = work;
  const fullness = (row: number): number =>
    columns.filter((column) => points.numberAt(column, row) !== undefined).length;
  const rows = Array.from({ length: ambient.rows }, (_, i) => ambient.row + i);
  const all = rows.map((row) => ({ row, T: work.pointAt(row).T, fullness: fullness(row) }));
  const fullestOf = (some: typeof all): number => {
    const [, most] = extent(some.map((own) => own.fullness));
    return nearestRoom(some.filter((own) => own.fullness === most)).row;
  };
  const room = all.length ? nearestRoom(all).T : NaN;
  const atRoom = all.filter(({ T }) => Math.abs(T - room) <= SAME_TEMPERATURE);
  const isotherm = isotherms.length ? nearestRoom(isotherms) : undefined;
  return [
    ...new Set(all.length ? [fullestOf(all), fullestOf(atRoom)] : []),
    ...(isotherm ? [isotherm.row + isotherm.rows - 1] : []),
  ];
}

function addHeadline(work: Workspace): void {
  const { measured, known, points, fits } = work;
  const columns = HEADLINE.flatMap((key) => known.get(key) ?? []);
  const rows = headlineRows(work, columns);
  if (!rows.length || !["alpha", "dc_dT", "dc_dp"].some((key) => known.has(key))) return;
  const table = fits.table("Results nearest to 25 °C", rows.length);
  for (const column of [measured.T, ...(measured.p ? [measured.p] : []), ...columns])
    table.byRow(
      { ...column, name: column.short ?? column.name, inUnit: true },
      rows.map((row) => points.cellOf(column, row, true)),
    );
}

function addPolynomials(work: Workspace): void {
  const { measured, known, fits, points, order } = work;
  const at = { T: over(measured.T.cells, { row: points.top, rows: 1 }) };
  for (const [field, slopes] of [
    ["c", ["dc_dT", "dc_dp"]],
    ["density", ["alpha"]],
  ] as const) {
    const own = measured[field];
    if (own && slopes.some((key) => known.has(key)))
      fits.report(`polynomial for ${own.name}`, fitOf(work, field, "coefficients", at), {
        rows: order.isotherms.length ? MOST_ROWS.surface : MOST_ROWS.curve,
      });
  }
}

const byT = bisector((point: Point) => point.T);

/** The rows at 1 atm that lie on an isotherm. */
function ambientAt({ order: { ambient, points } }: Workspace, T: number): Rows {
  const from = byT.left(points, T - SAME_TEMPERATURE, 0, ambient.rows);
  return { row: ambient.row + from, rows: byT.right(points, T + SAME_TEMPERATURE, from, ambient.rows) - from };
}

/** Against T at 1 atm, and against p along each isotherm. `field` is the measurement whose fit is drawn. */
export function chartStates(work: Workspace, title: string, y: Known | undefined, field?: "c" | "density"): void {
  const { measured, order, plots, points, system } = work;
  if (!y) return;
  const { T, p } = measured;
  const fitted = field && system.isLiquid && !system.isSaturated && measured[field] ? field : undefined;
  const surface = fitted && pressuresWith(work, fitted) > 1 ? fitted : undefined;
  const along = order.isotherms.filter(({ rows }) => rows > 1);
  const first = along.length ? order.ambient : points.all;
  const isIsobar = along.length || !order.isotherms.length;
  // The curve is the polynomial that is printed, but at 1 atm the isobar's own fit is closer than a surface.
  const curve: Plotted["curve"] =
    fitted && isIsobar ? (x) => fitOf(work, fitted, surface ?? "polynomial", { T: x.si }) : undefined;
  const atFirst = (field && measured[field]) ?? y;
  plots.chart(`${title} against temperature${along.length ? ", at 1 atm" : ""}`, T, atFirst, [
    { ...first, name: y.short ?? y.name, curve },
  ]);
  const atPoints = surface && fitOf(work, surface, "polynomial");
  const ofIsotherm = (group: Group): Plotted => ({
    ...group,
    also: ambientAt(work, group.T),
    fitted: atPoints,
    curve: surface && ((x) => fitOf(work, surface, "polynomial", { T: group.T, p: x.si })),
  });
  if (p) plots.chart(`${title} against pressure`, p, y, along.map(ofIsotherm));
}

export const overview = defineSection({
  adds: [],
  appliesTo: ({ isOneSample }) => isOneSample,
  needs: [],
  add(_, work) {
    const { measured, known } = work;
    addHeadline(work);
    addPolynomials(work);
    chartStates(work, "Speed of sound", measured.c, "c");
    chartStates(work, "Density", work.preferred.size ? known.get("density") : measured.density, "density");
    chartStates(work, "Kuczera's n", known.get("n_kuczera"));
    chartStates(work, "B/A", known.get("BA"));
  },
});
