import { fitLinear, type LinearFit, uncertaintyOf } from "../numerics/least-squares";
import { dot, extent, integers } from "../numerics/statistics";

export interface SeriesPoint {
  T: number;
  p: number;
  y: number;
}

export type Derivative = "value" | "dT" | "dp";

export interface Estimate {
  value: number;
  /** Standard uncertainty; NaN where the fit has no point to spare. */
  u: number;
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

/** The scaled variable to the power n, or the derivative of that. */
function monomial({ centre, halfWidth }: Axis, x: number, n: number, differentiate: boolean): number {
  let value = differentiate ? n / halfWidth : 1;
  for (let k = differentiate ? 1 : 0; k < n; k++) value *= (x - centre) / halfWidth;
  return value;
}

/** y^power = Σ aᵢⱼ Pⁱ Θʲ, with P and Θ the scaled pressure and temperature. */
export class PolynomialSurface {
  readonly T: Axis;
  readonly p: Axis;
  /** The exponents i and j of each term. */
  readonly terms: [number, number][];
  readonly fit: LinearFit;
  /** y^power is fitted in units of scale^power. */
  readonly scale: number;

  constructor(
    readonly points: SeriesPoint[],
    readonly power: number,
    degrees: { p: number; T: number },
  ) {
    this.T = axisOf(points.map(({ T }) => T));
    this.p = axisOf(points.map(({ p }) => p));
    this.terms = PolynomialSurface.termsOf(degrees);
    this.scale = power === 1 ? 1 : Number(points[0].y.toPrecision(1));
    // A power stretches the errors unevenly; dividing each row by its value restores equal relative weights.
    const weighted = points.map(({ T, p, y }) => {
      const weight = power === 1 ? 1 : (this.scale / y) ** power;
      return this.basis("value", T, p).map((term) => term * weight);
    });
    this.fit = fitLinear(
      weighted,
      points.map(({ y }) => (power === 1 ? y : 1)),
    );
  }

  static termsOf({ p, T }: { p: number; T: number }): [number, number][] {
    const all = integers(0, p).flatMap((i) => integers(0, T).map((j): [number, number] => [i, j]));
    return all.filter(([i, j]) => i + j <= Math.max(p, T) + 1);
  }

  estimate(derivative: Derivative, T: number, p: number): Estimate {
    const { power, scale, fit } = this;
    const level = this.basis("value", T, p);
    const z = dot(level, fit.coefficients);
    const y = power === 1 ? z : scale * z ** (1 / power);
    const dy_dz = power === 1 ? 1 : y / (power * z);
    if (derivative === "value") return { value: y, u: dy_dz * uncertaintyOf(fit, level) };
    const slope = this.basis(derivative, T, p);
    const dz = dot(slope, fit.coefficients);
    const bend = power === 1 ? 0 : ((1 / power - 1) * dz) / z;
    return {
      value: dy_dz * dz,
      u:
        dy_dz *
        uncertaintyOf(
          fit,
          slope.map((term, k) => term + bend * level[k]),
        ),
    };
  }

  private basis(derivative: Derivative, T: number, p: number): number[] {
    return this.terms.map(
      (term) => monomial(this.p, p, term[0], derivative === "dp") * monomial(this.T, T, term[1], derivative === "dT"),
    );
  }
}
