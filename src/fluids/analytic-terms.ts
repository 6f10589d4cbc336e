// The hot loop of the reference fluids. It is held to plain series arithmetic in test/fluids/equations.test.ts.

/** A factor z^power · exp(−g z^l − width (z − centre)²) of a term, where z is τ or δ. */
type Factor = [power: number, l: number, g: number, width: number, centre: number];

/** Writes `scale` times the factor and its first `order` derivatives in ln z to `out`. */
function differentiate(factor: Factor, z: number, lnZ: number, scale: number, order: number, out: Float64Array): void {
  const l = factor[1];
  const width = factor[3];
  let decay = -factor[2];
  if (decay !== 0) {
    if (l === (l | 0)) for (let k = 0; k < l; k++) decay *= z;
    else decay *= Math.exp(l * lnZ);
  }
  const value = scale * Math.exp(factor[0] * lnZ + decay - width * (z - factor[4]) * (z - factor[4]));
  out[0] = value;
  // L1 to L4 are the derivatives of the factor's logarithm; Bell's polynomials turn them into the factor's own.
  const square = -width * z * z;
  const linear = 2 * width * factor[4] * z;
  const L1 = factor[0] + l * decay + 2 * square + linear;
  const L2 = l * l * decay + 4 * square + linear;
  out[1] = value * L1;
  out[2] = value * (L1 * L1 + L2);
  if (order <= 2) return;
  const L3 = l * l * l * decay + 8 * square + linear;
  const L4 = l * l * l * l * decay + 16 * square + linear;
  out[3] = value * (L1 * (L1 * L1 + 3 * L2) + L3);
  out[4] = value * (L1 * L1 * (L1 * L1 + 6 * L2) + 4 * L1 * L3 + 3 * L2 * L2 + L4);
}

/** A sum of terms f(τ) g(δ). Terms that share g are added up once for each temperature. */
export class AnalyticTerms {
  /** The last result: ∂ⁱ⁺ʲ/∂(ln T)ⁱ∂(ln δ)ʲ stands at 5i + j. */
  readonly sums = new Float64Array(25);
  private readonly shapes: Factor[] = [];
  private readonly terms: { n: number; factor: Factor; shape: number }[];
  /** For each shape, Σ n f(τ) and its derivatives in ln T. */
  private readonly weights: Float64Array;
  private readonly scratch = new Float64Array(5);
  private tau = NaN;

  constructor(rows: number[][]) {
    this.terms = rows.map(([n, t, d, l = 0, g = 0, eta = 0, epsilon = 0, beta = 0, gamma = 0, m = 0, h = 0]) => {
      const shape: Factor = [d, l, g, eta, epsilon];
      const known = this.shapes.findIndex((other) => other.every((value, k) => value === shape[k]));
      return { n, factor: [t, m, h, beta, gamma], shape: known >= 0 ? known : this.shapes.push(shape) - 1 };
    });
    this.weights = new Float64Array(5 * this.shapes.length);
  }

  /** Fills `sums` up to `order` in ln δ and `orderInT` in ln T. */
  evaluate(tau: number, delta: number, order: number, orderInT: number): Float64Array {
    const { shapes, weights, scratch, sums } = this;
    if (tau !== this.tau) this.weigh(tau);
    const lnDelta = Math.log(delta);
    for (let k = 0; k < 5 * orderInT + 5; k++) sums[k] = 0;
    for (let s = 0; s < shapes.length; s++) {
      differentiate(shapes[s], delta, lnDelta, 1, order, scratch);
      for (let i = 0; i <= orderInT; i++) {
        const weight = weights[5 * s + i];
        for (let j = 0; i + j <= order; j++) sums[5 * i + j] += weight * scratch[j];
      }
    }
    return sums;
  }

  private weigh(tau: number): void {
    const { weights, scratch } = this;
    const lnTau = Math.log(tau);
    weights.fill(0);
    for (const { n, factor, shape } of this.terms) {
      differentiate(factor, tau, lnTau, n, 4, scratch);
      for (let i = 0; i <= 4; i++) weights[5 * shape + i] += i % 2 ? -scratch[i] : scratch[i];
    }
    this.tau = tau;
  }
}
