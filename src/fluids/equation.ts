// A reference fluid's Helmholtz energy, a/(RT), in the reduced variables τ and δ.
import { Series } from "../numerics/series";
import { ThermodynamicState } from "../physics/helmholtz";
import { AnalyticTerms } from "./analytic-terms";
import type { EquationRecord } from "./records";

/** A point on an isotherm: p, ∂p/∂δ and the residual a/(RT). */
export interface IsothermPoint {
  p: number;
  slope: number;
  energy: number;
}

const square = (x: Series): Series => x.times(x);

/** n Δ^b δ ψ, as in the equations for water and carbon dioxide. */
function criticalTerm([n, a, b, beta, A, B, C, D]: number[], tau: Series, delta: Series): Series {
  const gap = square(delta.plus(-1));
  const theta = gap
    .pow(1 / (2 * beta))
    .times(A)
    .minus(tau)
    .plus(1);
  const distance = square(theta).plus(gap.pow(a).times(B));
  const psi = gap
    .times(-C)
    .plus(square(tau.plus(-1)).times(-D))
    .exp();
  return distance.pow(b).times(delta).times(psi).times(n);
}

/** n τ^t δ^d exp(η(δ − ε)² + 1/(β(τ − γ)² + b)), as in the equation for ammonia. */
function associatingTerm([n, t, d, eta, epsilon, beta, gamma, b]: number[], tau: Series, delta: Series): Series {
  const exponent = square(delta.plus(-epsilon))
    .times(eta)
    .plus(square(tau.plus(-gamma)).times(beta).plus(b).inverse());
  return tau.pow(t).times(delta.pow(d)).times(exponent.exp()).times(n);
}

export class Equation {
  private readonly analytic: AnalyticTerms;

  constructor(private readonly record: EquationRecord) {
    this.analytic = new AnalyticTerms(record.terms);
  }

  /** With `rough`, the small critical terms are left out, which is enough for a first guess. */
  isotherm(T: number, delta: number, rough = false): IsothermPoint {
    const { R, reducing } = this.record;
    const sums = this.residual(reducing[0] / T, delta, 2, 0, rough);
    const ideal = reducing[1] * R * T;
    return { p: ideal * delta * (1 + sums[1]), slope: ideal * (1 + sums[1] + sums[2]), energy: sums[0] };
  }

  state(T: number, delta: number): ThermodynamicState {
    const { M, R, reducing } = this.record;
    const tau = reducing[0] / T;
    return new ThermodynamicState({ T, r: delta * reducing[1], M, R }, (order) => {
      const sums = this.residual(tau, delta, order, order, false);
      this.addIdealGas(tau, sums);
      return Series.of(order, (i, j) => sums[5 * i + j]);
    });
  }

  private residual(tau: number, delta: number, order: number, orderInT: number, rough: boolean): Float64Array {
    const sums = this.analytic.evaluate(tau, delta, order, orderInT);
    const { critical, associating } = this.record;
    const add = (term: typeof criticalTerm, row: number[]): void => {
      // The critical terms cannot be differentiated at δ = 1 exactly.
      const deltas = Series.exponential(order, delta === 1 ? 1 + 1e-12 : delta, 0, 1);
      const series = term(row, Series.exponential(order, tau, -1, 0), deltas);
      for (let i = 0; i <= orderInT; i++)
        for (let j = 0; i + j <= order; j++) sums[5 * i + j] += series.derivative(i, j);
    };
    if (associating) for (const row of associating) add(associatingTerm, row);
    if (critical && !rough) {
      for (const row of critical) if (row[6] * (delta - 1) ** 2 + row[7] * (tau - 1) ** 2 < 50) add(criticalTerm, row);
    }
    return sums;
  }

  /** Adds ln δ, and the function of T whose Cv/R = −a′ − a″ is the ideal gas's. Its value and slope affect nothing. */
  private addIdealGas(tau: number, sums: Float64Array): void {
    // Cv/R and its first two derivatives in ln T.
    let [cv, first, second] = [0, 0, 0];
    for (const row of this.record.powers) {
      const t = row[1];
      const term = t === 0 ? row[0] : row[0] * tau ** t;
      cv += term;
      first -= t * term;
      second += t * t * term;
    }
    for (const row of this.record.modes) {
      const z = row[1] * tau;
      const e = row[2] * Math.exp(-z);
      const einstein = (z * z * e) / ((1 - e) * (1 - e));
      const bend = (z * (1 + e)) / (1 - e);
      cv += row[0] * einstein;
      first += row[0] * einstein * (bend - 2);
      second += row[0] * einstein * ((bend - 2) * (bend - 2) - bend + 2 * einstein);
    }
    sums[1] += 1;
    sums[10] -= cv;
    sums[15] += cv - first;
    sums[20] += first - cv - second;
  }
}
