// The acoustic method: two exact relations carry density and heat capacity from 1 atm to wherever c is known.
//   (∂ρ/∂p)_T = 1/c² + Tα²/cp        (∂cp/∂p)_T = −T ∂²(1/ρ)/∂T²
import { Matrix, pseudoInverse } from "ml-matrix";
import { dot, integers } from "../numerics/statistics";
import { ATMOSPHERE } from "./constants";
import type { Given } from "./liquid";

/** Smooth functions, which must answer over the whole of T and from p0 to p_max. */
export interface AcousticInputs {
  T: [number, number];
  /** Where density and Cp are given; 1 atm if omitted. */
  p0?: number;
  p_max: number;
  M: number;
  c(T: number, p: number): number;
  density(T: number): number;
  /** Molar. */
  Cp(T: number): number;
  /** Of the polynomial that gives the derivatives in T; if omitted, by the span of T. */
  degree?: number;
}

export type Compressed = Given<"density" | "alpha" | "Cp">;

const ISOTHERMS = 9;
const STEPS = 16;
/** How many numbers are kept of each step. */
const STRIDE = 4 * ISOTHERMS;

/** The isotherms, from −1 to 1. They crowd toward the ends, so that a polynomial through them all is tame. */
const NODES = integers(0, ISOTHERMS - 1).map((k) => -Math.cos((Math.PI * k) / (ISOTHERMS - 1)));

/** The nth derivative of each power of the nodes, up to `degree`. */
const powers = (degree: number, n: 0 | 1 | 2): Matrix =>
  new Matrix(NODES.map((x) => integers(0, degree).map((j) => (j < n ? 0 : [1, j, j * (j - 1)][n] * x ** (j - n)))));

const known: { fit: number[][]; slope: number[][]; bend: number[][] }[] = [];

/** What turns values on the isotherms into a least-squares polynomial, and into its derivatives there. */
function operators(degree: number): (typeof known)[number] {
  if (!known[degree]) {
    const fit = pseudoInverse(powers(degree, 0));
    const [slope, bend] = ([1, 2] as const).map((n) => powers(degree, n).mmul(fit).to2DArray());
    known[degree] = { fit: fit.to2DArray(), slope, bend };
  }
  return known[degree];
}

/** A cubic follows a wide span better, and magnifies the noise of a narrow one. */
export const degreeFor = ([low, high]: [number, number]): number => (high - low < 45 ? 2 : 3);

/** Density and Cp on every isotherm, one after the other. */
type Isobar = number[];

const advanced = (state: Isobar, rate: Isobar, step: number): Isobar => state.map((y, k) => y + step * rate[k]);

/** One integration, which can then be read at any state. It checks no range. */
export class CompressedLiquid {
  private readonly centre: number;
  private readonly halfWidth: number;
  private readonly p0: number;
  private readonly span: number;
  /** For each step and each power of T, the coefficients of density and Cp, and then those of their slopes in p. */
  private readonly table = new Float64Array((STEPS + 1) * STRIDE);

  constructor(inputs: AcousticInputs) {
    const { T: range, p0 = ATMOSPHERE, p_max, M, degree = degreeFor(range) } = inputs;
    [this.centre, this.halfWidth] = [(range[0] + range[1]) / 2, (range[1] - range[0]) / 2];
    [this.p0, this.span] = [p0, p_max - p0];
    const T = NODES.map((x) => this.centre + this.halfWidth * x);
    const { slope, bend } = operators(degree);
    const speedsAt = (p: number): number[] => T.map((T) => inputs.c(T, p));

    const rateOf = (state: Isobar, c: number[]): Isobar => {
      const rate = state.slice();
      for (let k = 0; k < ISOTHERMS; k++) {
        const density = state[k];
        const alpha = -dot(slope[k], state) / (this.halfWidth * density);
        const curvature = dot(bend[k], state) / (this.halfWidth ** 2 * density);
        rate[k] = 1 / c[k] ** 2 + (T[k] * M * alpha ** 2) / state[ISOTHERMS + k];
        rate[ISOTHERMS + k] = (-T[k] * M * (2 * alpha ** 2 - curvature)) / density;
      }
      return rate;
    };
    const { fit } = operators(ISOTHERMS - 1);
    const keep = (values: Isobar, start: number): void => {
      const Cp = values.slice(ISOTHERMS);
      fit.forEach((row, j) => {
        this.table[start + 4 * j] = dot(row, values);
        this.table[start + 4 * j + 1] = dot(row, Cp);
      });
    };

    // Runge-Kutta, in steps that start short, because a liquid is softest at 1 atm.
    let state = [...T.map((T) => inputs.density(T)), ...T.map((T) => inputs.Cp(T))];
    let c = speedsAt(p0);
    for (let step = 0; ; step++) {
      const [p, next] = [this.pressureAt(step), this.pressureAt(step + 1)];
      const k1 = rateOf(state, c);
      keep(state, step * STRIDE);
      keep(k1, step * STRIDE + 2);
      if (step === STEPS) break;
      const [h, midway] = [next - p, speedsAt((p + next) / 2)];
      c = speedsAt(next);
      const k2 = rateOf(advanced(state, k1, h / 2), midway);
      const k3 = rateOf(advanced(state, k2, h / 2), midway);
      const k4 = rateOf(advanced(state, k3, h), c);
      state = state.map((y, k) => y + (h * (k1[k] + 2 * k2[k] + 2 * k3[k] + k4[k])) / 6);
    }
  }

  /** Between steps, by Hermite's cubic. */
  at(T: number, p: number): Compressed {
    const step = Math.min(STEPS - 1, Math.floor(STEPS * Math.sqrt(Math.max(0, p - this.p0) / this.span)));
    const { table } = this;
    const below = this.pressureAt(step);
    const h = this.pressureAt(step + 1) - below;
    const t = (p - below) / h;
    const share = t * t * (3 - 2 * t);
    const rest = 1 - share;
    const leaving = h * t * (1 - t) * (1 - t);
    const arriving = h * t * t * (t - 1);

    const x = (T - this.centre) / this.halfWidth;
    let density = 0;
    let slope = 0;
    let Cp = 0;
    for (let to = (step + 2) * STRIDE - 4, k = to - STRIDE; k >= step * STRIDE; k -= 4, to -= 4) {
      slope = slope * x + density;
      density = density * x + (rest * table[k] + share * table[to] + leaving * table[k + 2] + arriving * table[to + 2]);
      Cp = Cp * x + (rest * table[k + 1] + share * table[to + 1] + leaving * table[k + 3] + arriving * table[to + 3]);
    }
    return { density, alpha: -slope / (this.halfWidth * density), Cp };
  }

  private pressureAt(step: number): number {
    return this.p0 + this.span * (step / STEPS) ** 2;
  }
}
