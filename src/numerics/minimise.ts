import { Matrix, solve } from "ml-matrix";
import { dot } from "./statistics";

/** Residuals at a point, or undefined where the model has none. */
export type Residuals = (x: number[]) => number[] | undefined;

export interface Minimum {
  x: number[];
  residuals: number[];
  cost: number;
}

const STEP = 1e-6;

/** ∂residuals/∂x by one-sided differences, one row a variable. The variables are of order one. */
export function gradients(f: Residuals, { x, residuals }: Minimum): number[][] {
  return x.map((_, k) => {
    for (const step of [STEP, -STEP]) {
      const moved = f(x.map((value, i) => (i === k ? value + step : value)));
      if (moved) return moved.map((value, i) => (value - residuals[i]) / step);
    }
    return residuals.map(() => 0);
  });
}

/** Levenberg-Marquardt that steps back from points where the model is undefined, which libraries do not. */
export function minimise(f: Residuals, start: number[], maxSteps: number): Minimum | undefined {
  const at = (x: number[]): Minimum | undefined => {
    const residuals = f(x);
    return residuals && { x, residuals, cost: dot(residuals, residuals) };
  };
  let best = at(start);
  if (!best) return undefined;
  let slopes = gradients(f, best);
  let damping = 1e-3;
  for (let step = 0; step < maxSteps; step++) {
    const { x, residuals, cost }: Minimum = best;
    const normal = new Matrix(slopes.map((a) => slopes.map((b) => dot(a, b))));
    const damped = normal.add(Matrix.eye(x.length).mul(damping * normal.trace()));
    const move = solve(damped, Matrix.columnVector(slopes.map((row) => -dot(row, residuals))), true).getColumn(0);
    const length = Math.hypot(...move);
    if (!(length > 1e-10)) break;
    const next = at(x.map((value, k) => value + move[k] / Math.max(1, length)));
    if (next && next.cost < cost) {
      best = next;
      if (cost - next.cost < 1e-8 * cost && damping < 1e-6) break;
      slopes = gradients(f, best);
      damping /= 10;
    } else damping *= 5;
  }
  return best;
}
