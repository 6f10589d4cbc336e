// An analysis's charts, and the cells of their fitted curves.
import { extent, sum, integers } from "../../numerics/statistics";
import { type Area, call, type Expression, over } from "../expression";
import { LOOKS, type Series } from "../sheet";
import { type Column, type Heading, labelOf } from "../table";
import type { Page } from "./page";
import { type Known, Results } from "./results";
import type { Rows } from "./terms";

const CURVE_POINTS = 41;
const MOST_SERIES = 12;
/** Among more points than this, a curve would be hidden. */
const CROWDED = 2000;

export interface Plotted extends Rows {
  name: string;
  /** Another column than the chart's own. */
  y?: Known;
  line?: boolean;
  /** The fit at a column of x, in y's unit. */
  curve?(x: Known): Expression | undefined;
  /** Where the curve runs, in x's unit, if not from the first point to the last. */
  span?: [number, number];
  /** The curve may start like a square root, so its points lie closer there. */
  steep?: boolean;
  /** The fit at each row's own state, where that need not be the curve's. */
  fitted?: Expression;
  /** Rows elsewhere in the table that belong to the series too. */
  also?: Rows;
}

const partsOf = (plotted: Plotted): Rows[] => (plotted.also ? [plotted.also, plotted] : [plotted]);

export class Plots {
  /** Of the chart in hand. Its table is placed with its first curve. */
  private curves: { title: string; table?: Results; grids: Map<string, Known> } = { title: "", grids: new Map() };
  private readonly fits = new Map<Known, Area>();

  constructor(
    private readonly page: Page,
    private readonly points: Results,
  ) {}

  /** Series with fewer than two points are left out, and of many, some are taken evenly. */
  chart(title: string, x: Column, y: Known, plotted: Plotted[], xHeading: Heading = x): void {
    const count = (own: Plotted, rows: Rows): number => this.points.countFilled(own.y ?? y, rows);
    const drawn = plotted.filter((own) => count(own, own) && sum(partsOf(own).map((rows) => count(own, rows))) > 1);
    const yLabel = labelOf({ ...y, name: y.short ?? y.name });
    this.curves = { title: `${title}: the fitted ${yLabel}`, grids: new Map() };
    const step = Math.ceil(drawn.length / MOST_SERIES);
    const series = drawn.filter((_, k) => k % step === 0).flatMap((own) => this.seriesOf(x, own.y ?? y, own));
    if (series.length) this.page.sheet.charts.push({ title, xLabel: labelOf(xHeading), yLabel, series });
  }

  private rowsOf(y: Known, plotted: Plotted): number[] {
    return partsOf(plotted).flatMap((rows) => this.points.filledRows(y, rows));
  }

  private seriesOf(x: Column, y: Known, plotted: Plotted): Series[] {
    const { points } = this;
    const { name, line } = plotted;
    const span = (): [number, number] =>
      extent(this.rowsOf(y, plotted).flatMap((row) => points.numberAt(x, row) ?? []));
    const curve = points.rows <= CROWDED ? this.curve(x, y, plotted, plotted.span ?? span()) : undefined;
    const fit = curve && plotted.fitted && this.atPoints(y, plotted.fitted);
    return partsOf(plotted)
      .filter((rows) => points.countFilled(y, rows))
      .map(({ row, rows }, k) => {
        const part = (cells: Area): Area => ({
          row: cells.row + row - points.top,
          rows,
          column: cells.column,
          columns: 1,
        });
        return {
          name,
          x: part(x.cells),
          y: part(y.cells),
          line,
          u: y.spread && !line ? part(y.spread.cells) : undefined,
          ...(k ? { continues: true } : { curve }),
          ...(fit && { fitted: part(fit) }),
        };
      });
  }

  /** A column as long as the points, placed once. */
  private atPoints(y: Known, fit: Expression): Area {
    const known = this.fits.get(y);
    if (known) return known;
    const { page, points } = this;
    const sheet = page
      .open("residuals")
      .gap()
      .line(`The fit of ${labelOf(y)} at each point, for the residuals`, LOOKS.heading);
    const formula = call("IFERROR", over(fit, points.all), "");
    const area = sheet.formula(
      sheet.next,
      0,
      formula,
      { format: y.format },
      page.calculator.valuesOf(formula).toGrid(),
    );
    this.fits.set(y, area);
    return area;
  }

  private curve(
    x: Heading,
    y: Heading,
    { name, curve: fit, steep }: Plotted,
    [from, to]: [number, number],
  ): Series["curve"] {
    if (!fit) return undefined;
    const { title, grids } = this.curves;
    if (!this.curves.table) this.page.open("curves").gap().line(title, LOOKS.heading);
    const table = (this.curves.table ??= new Results(this.page, CURVE_POINTS));
    const key = [from, to].join();
    const steps = integers(0, CURVE_POINTS - 1).map((k) =>
      Number((from + (to - from) * (k / (CURVE_POINTS - 1)) ** (steep ? 2 : 1)).toPrecision(10)),
    );
    const grid = grids.get(key) ?? table.given(x, steps);
    grids.set(key, grid);
    const si = fit(grid);
    const heading = { name, format: y.format, inUnit: true, quiet: true };
    const column = si === undefined ? undefined : table.result(heading, { si });
    return column && { x: grid.cells, y: column.cells };
  }
}
