// The non-analytic terms n Δ^b δ ψ of water and carbon dioxide: once plainly, and once fast for the solver's sake.
import type { Series } from "../numerics/series";

/** Whether the term's Gaussian factor leaves anything that a double can hold beside the other terms. */
export const matters = (row: number[], tau: number, delta: number): boolean =>
  row[6] * (delta - 1) * (delta - 1) + row[7] * (tau - 1) * (tau - 1) < 50;

export function criticalTerm([n, a, b, beta, A, B, C, D]: number[], tau: Series, delta: Series): Series {
  const gap = delta.plus(-1).squared();
  const theta = gap
    .pow(1 / (2 * beta))
    .times(A)
    .minus(tau)
    .plus(1);
  const distance = theta.squared().plus(gap.pow(a).times(B));
  const psi = gap.times(-C).plus(tau.plus(-1).squared().times(-D)).exp();
  return distance.pow(b).times(delta).times(psi).times(n);
}

/** Adds the term and its first and second derivatives in ln T and ln δ to `sums`, at 5i + j. A test holds it to the above. */
export function addCriticalTerm(row: number[], tau: number, delta: number, sums: Float64Array): void {
  const a = row[1],
    b = row[2],
    beta = row[3],
    C = row[6],
    D = row[7];
  const u = delta - 1,
    v = tau - 1;
  const lnGap = Math.log(u * u);
  const bow = row[4] * Math.exp(lnGap / (2 * beta));
  const floor = row[5] * Math.exp(a * lnGap);
  const theta = bow - v;
  const theta_d = bow / (beta * u);
  const distance = theta * theta + floor;
  // The derivatives of Δ in δ and τ, each over Δ.
  const d = (2 * theta * theta_d + (2 * a * floor) / u) / distance;
  const dd =
    (2 * theta_d * (theta_d + (theta * (1 / beta - 1)) / u) + (2 * a * (2 * a - 1) * floor) / (u * u)) / distance;
  const t = (-2 * theta) / distance;
  // The derivatives of the term's logarithm in x = ln T and y = ln δ.
  const x = -tau * (b * t - 2 * D * v);
  const y = 1 + delta * (b * d - 2 * C * u);
  const xx = -x + tau * tau * (b * (2 / distance - t * t) - 2 * D);
  const yy = y - 1 + delta * delta * (b * (dd - d * d) - 2 * C);
  const xy = tau * delta * b * ((2 * theta_d) / distance + d * t);
  const value = row[0] * delta * Math.exp(b * Math.log(distance) - C * u * u - D * v * v);
  sums[0] += value;
  sums[1] += value * y;
  sums[2] += value * (y * y + yy);
  sums[5] += value * x;
  sums[6] += value * (x * y + xy);
  sums[10] += value * (x * x + xx);
}
