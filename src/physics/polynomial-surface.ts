import { fitLinear, type LinearFit, uncertaintyOf } from "../numerics/least-squares";
import {
  type Axis,
  type Degrees,
  lastPowerOfT,
  scaled,
  type SeriesPoint,
  SurfaceDesign,
  termsOf,
} from "./surface-design";

export type { Axis, SeriesPoint };

export type Derivative = "value" | "dT" | "dp";

export interface Estimate {
  value: number;
  /** Standard uncertainty; NaN where the fit has no point to spare. */
  u: number;
}

/** Fills in each power of x times `level`, plus its derivative times `slope`. */
function fillPowers(powers: number[], x: number, level: number, slope: number): void {
  powers[0] = level;
  for (let n = 1, below = 1; n < powers.length; n++, below *= x) powers[n] = below * (level * x + slope * n);
}

/** y^power = Σ aᵢⱼ Pⁱ Θʲ, with P and Θ the scaled pressure and temperature. */
export class PolynomialSurface {
  readonly T: Axis;
  readonly p: Axis;
  /** The exponents i and j of each term. */
  readonly terms: [number, number][];
  /** Its scatter is at least that of the values' rounding. */
  readonly fit: LinearFit;
  /** y^power is fitted in units of scale^power. */
  readonly scale: number;
  /** What the last reading left: dy/dz for the sum z, and the slope of ln(dy/dz). */
  private readonly last = { dy_dz: 0.5, bend: 0.5 };
  private readonly scratch: Record<"p" | "T" | "terms", number[]>;

  /** `design` is of the same points and power, with at least these degrees. */
  constructor(
    readonly points: SeriesPoint[],
    readonly power: number,
    readonly degrees: Degrees,
    design = new SurfaceDesign(points, power, degrees),
  ) {
    [this.T, this.p, this.scale] = [design.T, design.p, design.scale];
    this.terms = termsOf(degrees);
    const { length } = this.terms;
    const room = (size: number): number[] => new Array<number>(size).fill(0.5);
    this.scratch = { p: room(degrees.p + 1), T: room(degrees.T + 1), terms: room(length) };
    const rows = design.rowsFor(this.terms);
    const {
      coefficients,
      cofactors,
      condition,
      rss: misfit,
    } = fitLinear(
      rows.map((row) => row.slice(0, length)),
      rows.map((row) => row[length]),
    );
    const { rss, dof } = design.scatter(misfit, length);
    this.fit = { coefficients, cofactors, rss, dof, condition };
  }

  value(derivative: Derivative, T: number, p: number): number {
    const { power, degrees, last } = this;
    const { coefficients } = this.fit;
    const P = scaled(p, this.p);
    const theta = scaled(T, this.T);
    // Horner's rule in both variables, with both slopes.
    let z = 0;
    let dz_dP = 0;
    let dz_dTheta = 0;
    for (let i = degrees.p, k = coefficients.length; i >= 0; i--) {
      let inner = 0;
      let slope = 0;
      for (let j = lastPowerOfT(degrees, i); j >= 0; j--) {
        slope = slope * theta + inner;
        inner = inner * theta + coefficients[--k];
      }
      dz_dP = dz_dP * P + z;
      dz_dTheta = dz_dTheta * P + slope;
      z = z * P + inner;
    }
    const y = power === 1 ? z : this.scale * Math.exp(Math.log(z) / power);
    const dz = derivative === "dT" ? dz_dTheta / this.T.halfWidth : dz_dP / this.p.halfWidth;
    last.dy_dz = power === 1 ? 1 : y / (power * z);
    last.bend = power === 1 ? 0 : ((1 / power - 1) * dz) / z;
    return derivative === "value" ? y : last.dy_dz * dz;
  }

  /** A slope of y is dy/dz times that of z, and a coefficient moves both. */
  estimate(derivative: Derivative, T: number, p: number): Estimate {
    const value = this.value(derivative, T, p);
    const { scratch, degrees, last } = this;
    const inP = derivative === "dp";
    const inT = derivative === "dT";
    fillPowers(scratch.p, scaled(p, this.p), inP ? last.bend : 1, inP ? 1 / this.p.halfWidth : 0);
    fillPowers(scratch.T, scaled(T, this.T), inT ? last.bend : 1, inT ? 1 / this.T.halfWidth : 0);
    for (let i = 0, k = 0; i <= degrees.p; i++)
      for (let j = 0, most = lastPowerOfT(degrees, i); j <= most; j++) scratch.terms[k++] = scratch.p[i] * scratch.T[j];
    return { value, u: last.dy_dz * uncertaintyOf(this.fit, scratch.terms) };
  }
}
