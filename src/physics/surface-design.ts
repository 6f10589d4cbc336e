// The pass over the points that every polynomial in T and p needs. Fits of lower degrees share it.
import { groupBy } from "../numerics/group";
import { extent, integers, roundingError } from "../numerics/statistics";
import { triangleOf } from "../numerics/triangle";
import { along } from "./levels";

export interface SeriesPoint {
  T: number;
  p: number;
  y: number;
}

/** Maps a variable onto −1 to 1. */
export interface Axis {
  centre: number;
  halfWidth: number;
}

function axisOf(values: number[]): Axis {
  const [low, high] = extent(values);
  return { centre: (low + high) / 2, halfWidth: (high - low) / 2 || 1 };
}

export const scaled = (x: number, { centre, halfWidth }: Axis): number => (x - centre) / halfWidth;

export interface Degrees {
  p: number;
  T: number;
}

/** Beside the ith power of p. Terms that are high in both are left out. */
export const lastPowerOfT = ({ p, T }: Degrees, i: number): number => Math.min(T, Math.max(p, T) + 1 - i);

/** The exponents of p and of T in each term. */
export const termsOf = (degrees: Degrees): [number, number][] =>
  integers(0, degrees.p).flatMap((i) => integers(0, lastPowerOfT(degrees, i)).map((j): [number, number] => [i, j]));

/** From so many points at one pressure, it pays to fold them on their own. */
const LONG_ISOBAR = 100;

/** A point's row with the powers of T alone, and then its value. */
function fillInT(row: Float64Array, { T, y }: SeriesPoint, axis: Axis, power: number, scale: number): void {
  // A power stretches the errors unevenly; dividing each row by its value restores equal relative weights.
  row[0] = power === 1 ? 1 : Math.exp(power * Math.log(scale / y));
  const theta = scaled(T, axis);
  for (let j = 1; j < row.length - 1; j++) row[j] = row[j - 1] * theta;
  row[row.length - 1] = power === 1 ? y : 1;
}

/** The whole row, from that one and the scaled pressure. */
function fillRow(row: Float64Array, inT: ArrayLike<number>, P: number, degrees: Degrees): void {
  for (let i = 0, k = 0, factor = 1; i <= degrees.p; i++, factor *= P)
    for (let j = 0, last = lastPowerOfT(degrees, i); j <= last; j++) row[k++] = factor * inT[j];
  row[row.length - 1] = inT[inT.length - 1];
}

/** Of y^power = Σ aᵢⱼ Pⁱ Θʲ, with P and Θ the scaled pressure and temperature. */
export class SurfaceDesign {
  readonly T: Axis;
  readonly p: Axis;
  /** y^power is fitted in units of scale^power. */
  readonly scale: number;
  private readonly rounding: number;
  private readonly terms: [number, number][];
  private readonly triangle: number[][];

  constructor(
    private readonly points: SeriesPoint[],
    power: number,
    degrees: Degrees,
  ) {
    [this.T, this.p] = [axisOf(along(points, "T")), axisOf(along(points, "p"))];
    this.scale = power === 1 ? 1 : Number(points[0].y.toPrecision(1));
    this.rounding = roundingError(points.map(({ y }) => y)) * (power === 1 ? 1 : power / points[0].y);
    this.terms = termsOf(degrees);
    this.triangle = this.reduce(power, degrees);
  }

  /** A few rows that give the same least squares as all the points: these terms, and then the fitted value. */
  rowsFor(terms: [number, number][]): number[][] {
    const wanted = terms.map(([i, j]) => this.terms.findIndex((own) => own[0] === i && own[1] === j));
    return this.triangle.map((row) => [...wanted.map((k) => row[k]), row[this.terms.length]]);
  }

  /** The sum of squared residuals of a fit, for a fraction of the work of making it. */
  misfit(degrees: Degrees): number {
    const rows = this.rowsFor(termsOf(degrees));
    const last = rows[0].length - 1;
    return triangleOf(rows.length, last + 1, (row, i) => row.set(rows[i]))[last][last] ** 2;
  }

  /** A fit's scatter is taken to be at least that of the values' rounding. */
  scatter(misfit: number, terms: number): { rss: number; dof: number } {
    const dof = this.points.length - terms;
    return { dof, rss: Math.max(misfit, dof * this.rounding ** 2) };
  }

  /** The points at one pressure share their powers of p, so many of them fold into a few rows before those come in. */
  private reduce(power: number, degrees: Degrees): number[][] {
    const { T, p, scale } = this;
    const inT = new Float64Array(degrees.T + 2);
    const isobars = groupBy(this.points, (point) => point.p);
    const loose = isobars.filter(({ length }) => length < LONG_ISOBAR).flat();
    const folded = isobars
      .filter(({ length }) => length >= LONG_ISOBAR)
      .flatMap((own) =>
        triangleOf(own.length, inT.length, (row, k) => fillInT(row, own[k], T, power, scale)).map((row) => ({
          row,
          P: scaled(own[0].p, p),
        })),
      );
    return triangleOf(loose.length + folded.length, this.terms.length + 1, (row, k) => {
      if (k >= loose.length) return fillRow(row, folded[k - loose.length].row, folded[k - loose.length].P, degrees);
      fillInT(inT, loose[k], T, power, scale);
      fillRow(row, inT, scaled(loose[k].p, p), degrees);
    });
  }
}
