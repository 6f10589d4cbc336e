// A property against T from few, rounded points. Choosing one degree gives a line where the curve matters, or follows
// the rounding. So every Taylor term is kept under a prior, and the prior's scale and the noise are averaged over.
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { dot, extent, integers, mean, quadraticForm, roundingError, sum } from "../numerics/statistics";
import { triangleOf } from "../numerics/triangle";
import type { Derivative, SeriesPoint } from "./polynomial-surface";

const DEGREE = 6;
/** The terms are powers of (T − T̄) over this, in K, relative to the mean value. */
const SPAN = 100;

/** The sizes of the terms above the first, and the relative noise, that liquids and instruments usually have. */
const USUAL = { bend: [0.003, 0.3], noise: 1e-3 };
/** Larger ones are allowed at this much of the prior weight, for a liquid near its critical point or for poor data. */
const UNUSUAL = 0.002;
/** Any noise up to this many rounding errors, some five units of the last digit, is as likely; beyond, it goes as 1/σ. */
const LIKELY_NOISE = 20;
/** Values that show no rounding are still taken to be no better than the best density meter's last digit. */
const LEAST_NOISE = 3e-7;

/** From `low` until `high` is passed, in equal ratios. */
const ladder = (low: number, high: number, perDecade: number): number[] =>
  integers(0, Math.max(0, Math.ceil(perDecade * Math.log10(high / low)))).map((k) => low * 10 ** (k / perDecade));

const BENDS = ladder(USUAL.bend[0], 30, 4);

/** The terms above the line, turned so that the data see each alone: `gain` times its size gives `seen`. */
interface Modes {
  gain: number[];
  seen: number[];
  /** What no term can fit: its sum of squares and its degrees of freedom. */
  rss: number;
  dof: number;
}

/** The logarithm of the data's likelihood, if the terms have the variance `s2` and the noise `n2`. */
function evidence({ gain, seen, rss, dof }: Modes, s2: number, n2: number): number {
  let [determinant, misfit] = [1, rss / n2];
  for (let j = 0; j < gain.length; j++) {
    const variance = n2 + s2 * gain[j] * gain[j];
    determinant *= variance;
    misfit += (seen[j] * seen[j]) / variance;
  }
  return -(misfit + Math.log(determinant) + dof * Math.log(n2)) / 2;
}

/** The modes' mean and covariance, and the noise's variance, averaged over both scales by their evidence. */
function average(modes: Modes, rounding: number): { mean: number[]; spread: Matrix; noise: number } {
  const { gain, seen } = modes;
  const floor = Math.max(rounding, LEAST_NOISE);
  const likeliest = rounding ? LIKELY_NOISE * floor : USUAL.noise / 10;
  const cases: { s2: number; n2: number; score: number }[] = [];
  for (const noise of ladder(floor, Math.max(0.1, floor), 6)) {
    const n2 = noise * noise;
    const prior = (noise > Math.max(USUAL.noise, 3 * floor) ? UNUSUAL : 1) / Math.max(noise, likeliest);
    for (const bend of BENDS) {
      const s2 = bend * bend;
      const score = Math.log(bend > 1.01 * USUAL.bend[1] ? UNUSUAL * prior : prior) + evidence(modes, s2, n2);
      cases.push({ s2, n2, score });
    }
  }
  const [, best] = extent(cases.map(({ score }) => score));
  const likely = cases
    .filter(({ score }) => score > best - 20)
    .map(({ s2, n2, score }) => ({
      n2,
      weight: Math.exp(score - best),
      means: gain.map((g, j) => (s2 * g * seen[j]) / (n2 + s2 * g * g)),
      variances: gain.map((g) => (s2 * n2) / (n2 + s2 * g * g)),
    }));
  const total = sum(likely.map(({ weight }) => weight));
  const expected = (of: (own: (typeof likely)[number]) => number): number =>
    likely.reduce((partial, own) => partial + own.weight * of(own), 0) / total;
  const centre = gain.map((_, j) => expected(({ means }) => means[j]));
  const spread = centre.map((a, j) =>
    centre.map((b, k) =>
      expected(({ means, variances }) => (means[j] - a) * (means[k] - b) + (j === k ? variances[j] : 0)),
    ),
  );
  return { mean: centre, spread: new Matrix(spread), noise: expected(({ n2 }) => n2) };
}

export class AveragedCurve {
  private readonly centre: number;
  private readonly scale: number;
  readonly coefficients: number[];
  readonly covariance: number[][];
  private readonly terms = new Array<number>(DEGREE + 1).fill(0.5);

  /** The points need at least two different temperatures. */
  constructor(points: SeriesPoint[]) {
    const values = points.map(({ y }) => y);
    [this.centre, this.scale] = [mean(points.map(({ T }) => T)), mean(values)];
    const last = DEGREE + 1;
    const R = new Matrix(
      triangleOf(points.length, last + 1, (row, i) => {
        row.set(this.basis("value", points[i].T));
        row[last] = values[i] / this.scale - 1;
      }),
    );
    const svd = new SingularValueDecomposition(R.subMatrix(2, DEGREE, 2, DEGREE));
    const modes = average(
      {
        gain: svd.diagonal,
        seen: R.subMatrix(2, DEGREE, last, last).transpose().mmul(svd.leftSingularVectors).getRow(0),
        rss: R.get(last, last) ** 2,
        // Below zero it cancels the modes that too few points cannot see.
        dof: points.length - last,
      },
      roundingError(values) / this.scale,
    );

    // The line is fitted freely to what the higher terms leave.
    const [a, b, d] = [R.get(0, 0), R.get(0, 1), R.get(1, 1)];
    const line = new Matrix(last, 2).setSubMatrix([[1 / a, -b / (a * d)], [0, 1 / d]], 0, 0); // prettier-ignore
    const higher = new Matrix(last, DEGREE - 1)
      .setSubMatrix(Matrix.eye(DEGREE - 1), 2, 0)
      .sub(line.mmul(R.subMatrix(0, 1, 2, DEGREE)))
      .mmul(svd.rightSingularVectors);
    this.coefficients = line
      .mmul(R.subMatrix(0, 1, last, last))
      .add(higher.mmul(Matrix.columnVector(modes.mean)))
      .getColumn(0);
    this.coefficients[0] += 1;
    this.covariance = line
      .mmul(line.transpose())
      .mul(modes.noise)
      .add(higher.mmul(modes.spread).mmul(higher.transpose()))
      .to2DArray();
  }

  value(derivative: Derivative, T: number): number {
    return this.scale * dot(this.basis(derivative, T), this.coefficients);
  }

  uncertainty(derivative: Derivative, T: number): number {
    return this.scale * Math.sqrt(quadraticForm(this.covariance, this.basis(derivative, T)));
  }

  /** The same array at every call. */
  private basis(derivative: Derivative, T: number): number[] {
    const { terms } = this;
    const t = (T - this.centre) / SPAN;
    const slope = derivative === "dT";
    terms[0] = slope ? 0 : 1;
    for (let k = 1, power = 1; k <= DEGREE; k++, power *= t) terms[k] = slope ? (k * power) / SPAN : power * t;
    return terms;
  }
}
