// The pass over the points that every polynomial in T and p needs. Fits of lower degrees share it.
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

/** Each term at the scaled state, times the point's weight. */
function fillTerms(row: Float64Array, degrees: Degrees, P: number, theta: number, weight: number): void {
  for (let i = 0, k = 0, factor = weight; i <= degrees.p; i++, factor *= P)
    for (let j = 0, last = lastPowerOfT(degrees, i), term = factor; j <= last; j++, term *= theta) row[k++] = term;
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
    const { T: inT, p: inP, scale, terms } = this;
    this.triangle = triangleOf(points.length, terms.length + 1, (row, k) => {
      const { T, p, y } = points[k];
      // A power stretches the errors unevenly; dividing each row by its value restores equal relative weights.
      const weight = power === 1 ? 1 : Math.exp(power * Math.log(scale / y));
      fillTerms(row, degrees, scaled(p, inP), scaled(T, inT), weight);
      row[terms.length] = power === 1 ? y : 1;
    });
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
}
