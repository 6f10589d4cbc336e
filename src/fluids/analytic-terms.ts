// The hot loop of the reference fluids. It is held to plain series arithmetic in test/fluids/equations.test.js.

/** exp(−g z^l − width (z − centre)²), with the powers of z that multiply it and where each product is kept. */
interface Envelope {
  l: number;
  g: number;
  width: number;
  centre: number;
  powers: Float64Array;
  slots: number[];
}

/** Whole powers below this are found by multiplying. */
const TABULATED = 16;
const isTabulated = (power: number): boolean => power === (power & (TABULATED - 1));

/** The distinct factors z^power · envelope among an equation's terms, where z is τ or δ. */
class Factors {
  /** After `fill`: each factor and its first four derivatives in ln z, from its slot on. */
  readonly values: Float64Array;
  size = 0;
  private needsLogarithm = false;
  private readonly envelopes: Envelope[] = [];
  private readonly table = new Float64Array(TABULATED);

  constructor(most: number) {
    this.values = new Float64Array(5 * most);
  }

  slotOf(power: number, l: number, g: number, width: number, centre: number): number {
    const { envelopes } = this;
    this.needsLogarithm ||= !isTabulated(power) || !isTabulated(l);
    let envelope = envelopes.find(
      (other) => other.l === l && other.g === g && other.width === width && other.centre === centre,
    );
    if (!envelope) envelopes.push((envelope = { l, g, width, centre, powers: new Float64Array(), slots: [] }));
    if (!envelope.powers.includes(power)) {
      envelope.powers = Float64Array.of(...envelope.powers, power);
      envelope.slots.push(5 * this.size++);
    }
    return envelope.slots[envelope.powers.indexOf(power)];
  }

  fill(z: number, order: number): void {
    const { values, table } = this;
    const lnZ = this.needsLogarithm ? Math.log(z) : NaN;
    table[0] = 1;
    for (let k = 1; k < TABULATED; k++) table[k] = table[k - 1] * z;
    for (const { l, g, width, centre, powers, slots } of this.envelopes) {
      const decay = -g * (isTabulated(l) ? table[l | 0] : Math.exp(l * lnZ));
      const exponent = decay - width * (z - centre) * (z - centre);
      const envelope = exponent === 0 ? 1 : Math.exp(exponent);
      // L1 to L4 are the derivatives of a factor's logarithm; Bell's polynomials turn them into the factor's own.
      const square = -width * z * z;
      const linear = 2 * width * centre * z;
      const L2 = l * l * decay + 4 * square + linear;
      const L3 = l * l * l * decay + 8 * square + linear;
      const L4 = l * l * l * l * decay + 16 * square + linear;
      for (let k = 0; k < powers.length; k++) {
        const power = powers[k];
        const slot = slots[k];
        const value = envelope * (isTabulated(power) ? table[power | 0] : Math.exp(power * lnZ));
        const L1 = power + l * decay + 2 * square + linear;
        values[slot] = value;
        values[slot + 1] = value * L1;
        values[slot + 2] = value * (L1 * L1 + L2);
        if (order <= 2) continue;
        values[slot + 3] = value * (L1 * (L1 * L1 + 3 * L2) + L3);
        values[slot + 4] = value * (L1 * L1 * (L1 * L1 + 6 * L2) + 4 * L1 * L3 + 3 * L2 * L2 + L4);
      }
    }
  }
}

/** A sum of terms n f(τ) g(δ). Terms that share g are added up once for each temperature. */
export class AnalyticTerms {
  /** The last result: ∂ⁱ⁺ʲ/∂(ln T)ⁱ∂(ln δ)ʲ stands at 5i + j. */
  private readonly sums = new Float64Array(25);
  private readonly ofTau: Factors;
  private readonly ofDelta: Factors;
  private readonly terms: { n: number; f: number; g: number }[];
  /** For each g, Σ n f(τ) and its derivatives in ln T. */
  private readonly weights: Float64Array;
  /** The τ and the order that `weights` hold for. */
  private tau = NaN;
  private order = 0;

  constructor(rows: number[][]) {
    [this.ofTau, this.ofDelta] = [new Factors(rows.length), new Factors(rows.length)];
    this.terms = rows.map(([n, t, d, l = 0, g = 0, eta = 0, epsilon = 0, beta = 0, gamma = 0, m = 0, h = 0]) => ({
      n,
      f: this.ofTau.slotOf(t, m, h, beta, gamma),
      g: this.ofDelta.slotOf(d, l, g, eta, epsilon),
    }));
    this.weights = new Float64Array(5 * this.ofDelta.size);
  }

  /** The derivatives up to `order` in all, and up to `orderInT` in ln T. */
  evaluate(tau: number, delta: number, order: number, orderInT: number): Float64Array {
    const { weights, sums, ofDelta } = this;
    if (tau !== this.tau || orderInT > this.order) this.weigh(tau, Math.max(2, orderInT));
    ofDelta.fill(delta, order);
    const { values } = ofDelta;
    for (let i = 0; i <= orderInT; i++) {
      for (let j = 0; i + j <= order; j++) {
        let total = 0;
        for (let slot = 0; slot < weights.length; slot += 5) total += weights[slot + i] * values[slot + j];
        sums[5 * i + j] = total;
      }
    }
    return sums;
  }

  private weigh(tau: number, order: number): void {
    const { weights, ofTau } = this;
    ofTau.fill(tau, order);
    const { values } = ofTau;
    weights.fill(0);
    // ln T is −ln τ, so odd derivatives change sign.
    for (const { n, f, g } of this.terms)
      for (let i = 0; i <= order; i++) weights[g + i] += (i & 1 ? -n : n) * values[f + i];
    this.tau = tau;
    this.order = order;
  }
}
