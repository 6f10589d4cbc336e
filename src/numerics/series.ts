const MAX_ORDER = 4;
const FACTORIALS = [1, 1, 2, 6, 24];

const size = (order: number): number => ((order + 1) * (order + 2)) / 2;

/** Where the coefficient of xⁱyʲ is kept. Lower orders come first, so truncation is a prefix. */
const slot = (i: number, j: number): number => size(i + j - 1) + j;

const POWERS: [number, number][] = [];
for (let n = 0; n <= MAX_ORDER; n++) for (let j = 0; j <= n; j++) POWERS.push([n - j, j]);

/** For each slot of a product, the pairs of slots that feed it, flattened. */
const FACTORS = POWERS.map(([i, j]) =>
  POWERS.flatMap(([a, b]) => (a <= i && b <= j ? [slot(a, b), slot(i - a, j - b)] : [])),
);

/** A Taylor series in x and y, truncated at an order of up to four. Arithmetic on it carries exact derivatives. */
export class Series {
  private constructor(
    readonly order: number,
    private readonly terms: number[],
  ) {}

  /** The series whose derivative ∂ⁱ⁺ʲ/∂xⁱ∂yʲ at the origin is `derivative(i, j)`. */
  static of(order: number, derivative: (i: number, j: number) => number): Series {
    const terms: number[] = [];
    for (let n = 0; n <= order; n++) {
      for (let j = 0; j <= n; j++) terms.push(derivative(n - j, j) / (FACTORIALS[n - j] * FACTORIALS[j]));
    }
    return new Series(order, terms);
  }

  /** scale · exp(a·x + b·y). */
  static exponential(order: number, scale: number, a: number, b: number): Series {
    return Series.of(order, (i, j) => {
      let term = scale;
      for (let k = 0; k < i; k++) term *= a;
      for (let k = 0; k < j; k++) term *= b;
      return term;
    });
  }

  get value(): number {
    return this.terms[0];
  }

  derivative(i: number, j: number): number {
    return this.terms[slot(i, j)] * FACTORIALS[i] * FACTORIALS[j];
  }

  dx(): Series {
    return Series.of(this.order - 1, (i, j) => this.derivative(i + 1, j));
  }

  dy(): Series {
    return Series.of(this.order - 1, (i, j) => this.derivative(i, j + 1));
  }

  plus(other: Series | number): Series {
    if (typeof other === "number") {
      const terms = this.terms.slice();
      terms[0] += other;
      return new Series(this.order, terms);
    }
    const order = Math.min(this.order, other.order);
    const terms: number[] = [];
    for (let k = 0, n = size(order); k < n; k++) terms.push(this.terms[k] + other.terms[k]);
    return new Series(order, terms);
  }

  minus(other: Series): Series {
    return this.plus(other.times(-1));
  }

  squared(): Series {
    return this.times(this);
  }

  times(other: Series | number): Series {
    const terms: number[] = [];
    if (typeof other === "number") {
      for (let k = 0; k < this.terms.length; k++) terms.push(this.terms[k] * other);
      return new Series(this.order, terms);
    }
    const order = Math.min(this.order, other.order);
    for (let k = 0, n = size(order); k < n; k++) {
      const pairs = FACTORS[k];
      let total = 0;
      for (let m = 0; m < pairs.length; m += 2) total += this.terms[pairs[m]] * other.terms[pairs[m + 1]];
      terms.push(total);
    }
    return new Series(order, terms);
  }

  over(other: Series): Series {
    return this.times(other.inverse());
  }

  inverse(): Series {
    return this.compose(1 / this.value, (k) => -k / this.value);
  }

  pow(exponent: number): Series {
    return this.compose(this.value ** exponent, (k) => (exponent - k + 1) / this.value);
  }

  exp(): Series {
    return this.compose(Math.exp(this.value), () => 1);
  }

  log(): Series {
    return this.compose(1, (k) => (k === 1 ? 1 : 1 - k) / this.value)
      .plus(-1)
      .plus(Math.log(this.value));
  }

  /** f(this), given f at the constant term and the ratio of its kth derivative to the one before. */
  private compose(value: number, ratio: (k: number) => number): Series {
    const step = this.plus(-this.value);
    let result = step.times(ratio(Math.max(this.order, 1)) / Math.max(this.order, 1)).plus(1);
    for (let k = this.order - 1; k >= 1; k--)
      result = result
        .times(step)
        .times(ratio(k) / k)
        .plus(1);
    return result.times(value);
  }
}
