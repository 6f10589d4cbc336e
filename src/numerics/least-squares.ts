import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { dot, fTestProbability, quadraticForm, sum } from "./statistics";

export interface LinearFit {
  coefficients: number[];
  /** (XᵀX)⁻¹. Times the residual variance, it is the coefficients' covariance. */
  cofactors: number[][];
  /** Sum of squared residuals. */
  rss: number;
  dof: number;
  condition: number;
}

/** Least squares by singular values. `design` has one row a point; weigh rows before the call. */
export function fitLinear(design: number[][], y: number[]): LinearFit {
  const svd = new SingularValueDecomposition(new Matrix(design));
  const scaled = svd.rightSingularVectors.divRowVector(svd.diagonal).to2DArray();
  const projections = Matrix.rowVector(y).mmul(svd.leftSingularVectors).getRow(0);
  const coefficients = scaled.map((row) => dot(row, projections));
  return {
    coefficients,
    cofactors: scaled.map((a) => scaled.map((b) => dot(a, b))),
    rss: sum(design.map((row, i) => (dot(row, coefficients) - y[i]) ** 2)),
    dof: y.length - coefficients.length,
    condition: svd.condition,
  };
}

/** While one decomposition lives, an engine keeps the code that it compiled for them, which takes longer than most fits. */
Object.assign(fitLinear, { specimen: new SingularValueDecomposition(Matrix.eye(2)) });

/** The standard uncertainty of Σ weightᵢ · coefficientᵢ, from the scatter. NaN where no point is left over. */
export function uncertaintyOf({ cofactors, rss, dof }: LinearFit, weights: number[]): number {
  return dof > 0 ? Math.sqrt((quadraticForm(cofactors, weights) * rss) / dof) : NaN;
}

/** A scatter judged from few points is itself uncertain: this is the spread of Student's t, held at its value for 3. */
export const studentFactor = (dof: number): number => Math.sqrt(Math.max(3, dof) / (Math.max(3, dof) - 2));

export const coefficientUncertainties = (fit: LinearFit): number[] =>
  fit.coefficients.map((_, k) =>
    uncertaintyOf(
      fit,
      fit.coefficients.map((_, i) => Number(i === k)),
    ),
  );

/** The coefficients' covariance, for points that scatter by `sigma`. */
export const covarianceOf = ({ cofactors, rss, dof }: LinearFit, sigma = Math.sqrt(rss / dof)): number[][] =>
  cofactors.map((row) => row.map((cofactor) => cofactor * sigma * sigma));

/** How far the coefficients move if the points move by `shift`. */
export function responseTo({ cofactors }: LinearFit, design: number[][], shift: number[]): number[] {
  const moments = cofactors.map((_, k) => sum(design.map((row, i) => row[k] * shift[i])));
  return cofactors.map((row) => dot(row, moments));
}

/** A covariance with further independent errors, each given as the move that it causes. */
export const widened = (covariance: number[][], moves: number[][]): number[][] =>
  covariance.map((row, i) => row.map((own, j) => own + sum(moves.map((move) => move[i] * move[j]))));

/**
 * Among fits that each add one term, the index of the last that earns it by an F-test at 5%.
 * A term that fails is forgiven if the next passes at 1%, as when symmetry makes every other term vanish.
 */
export function chooseByFTest(fits: LinearFit[], y: number[]): number {
  const roundOff = 1e-26 * dot(y, y);
  const earns = (k: number, level: number): boolean =>
    k < fits.length &&
    fits[k].dof > 0 &&
    fits[k - 1].rss > roundOff &&
    fTestProbability((fits[k - 1].rss - fits[k].rss) / (fits[k].rss / fits[k].dof), fits[k].dof) < level;
  let chosen = 0;
  while (earns(chosen + 1, 0.05) || earns(chosen + 2, 0.01)) chosen++;
  return chosen;
}
