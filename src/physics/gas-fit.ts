// The inverse problem: a potential from measured speeds of sound, and how well the data fix it.
import { coefficientUncertainties, fitLinear } from "../numerics/least-squares";
import { gradients, minimise, type Minimum, type Residuals } from "../numerics/minimise";
import { attempt, Refusal, show, unavailable } from "../numerics/refusal";
import { clusters, extent, mean, rms } from "../numerics/statistics";
import { findGasState, GAS_MODELS, type GasModel, type Molecule, type ParameterName } from "./gas";

export interface GasPoint {
  T: number;
  p: number;
  c: number;
}

export interface GasFit {
  parameters: number[];
  uncertainties: number[];
  correlations: number[][];
  /** Of the residuals, m/s. */
  rms: number;
  /** Of the Jacobian ∂ln c/∂ln parameter. */
  condition: number;
  verdict: string;
}

/** The search for minima runs on this many points; only what it finds is refined on all. */
const SEARCH_POINTS = 12;
/** Temperatures closer than this, in K, are one isotherm. */
const SAME_ISOTHERM = 1;
/** No two-body model is trusted to describe c better than this, however small the residual. */
const MODEL_ERROR = 3e-5;

/** Each parameter is searched as ln(value − floor), from these starts and within these bounds. */
const SEARCH: Record<ParameterName, { floor: number; bounds: number[]; starts(T: number): number[] }> = {
  diameter: { floor: 0, bounds: [5e-11, 3e-9], starts: () => [3e-10] },
  epsilon_k: { floor: 0, bounds: [0.5, 1e4], starts: (T) => [0.02, 0.1, 0.3, 0.7, 1.5].map((ratio) => ratio * T) },
  width: { floor: 1, bounds: [1.02, 5], starts: () => [1.3, 1.9] },
  a: { floor: 0, bounds: [1e-5, 50], starts: () => [0.01, 0.2, 1] },
  b: { floor: 0, bounds: [1e-7, 2e-3], starts: () => [4e-5] },
};

const valuesAt = (model: GasModel, x: number[]): number[] =>
  model.parameters.map((name, k) => SEARCH[name].floor + Math.exp(x[k]));

/** Whether every value lies within its bounds, narrowed by the factor `margin`. */
const inBounds = (model: GasModel, values: number[], margin = 1): boolean =>
  model.parameters.every((name, k) => {
    const [low, high] = SEARCH[name].bounds;
    return values[k] >= low * margin && values[k] <= high / margin;
  });

function relativeErrors(
  points: GasPoint[],
  gas: Molecule,
  model: GasModel,
  parameters: number[],
): number[] | undefined {
  const { M, dof, vibrations } = gas;
  const errors: number[] = [];
  for (const { T, p, c } of points) {
    const state = attempt(() => findGasState({ T, p, M, dof, vibrations, model, parameters }));
    if (!state || state instanceof Refusal || !Number.isFinite(state.c)) return undefined;
    errors.push(state.c / c - 1);
  }
  return errors;
}

/** The lowest few minima that differ by more than 5% in some parameter, best first. */
function distinct(minima: (Minimum | undefined)[]): Minimum[] {
  const kept: Minimum[] = [];
  for (const minimum of minima.filter((found) => found !== undefined).sort((a, b) => a.cost - b.cost)) {
    if (kept.every(({ x }) => x.some((value, k) => Math.abs(value - minimum.x[k]) > 0.05))) kept.push(minimum);
  }
  return kept.slice(0, 3);
}

function findMinima(points: GasPoint[], model: GasModel, residualsOf: (points: GasPoint[]) => Residuals): Minimum[] {
  // The highest pressure in each band of temperature says most about the potential.
  const sorted = [...points].sort((a, b) => a.T - b.T || a.p - b.p);
  const count = Math.min(SEARCH_POINTS, sorted.length);
  const edge = (band: number): number => Math.floor((band * sorted.length) / count);
  const sample = Array.from({ length: count }, (_, band) =>
    sorted.slice(edge(band), edge(band + 1)).reduce((a, b) => (b.p > a.p ? b : a)),
  );
  const T = mean(points.map((point) => point.T));
  const starts = model.parameters.reduce<number[][]>(
    (partial, name) =>
      partial.flatMap((x) => SEARCH[name].starts(T).map((value) => [...x, Math.log(value - SEARCH[name].floor)])),
    [[]],
  );
  const rough = distinct(starts.map((start) => minimise(residualsOf(sample), start, 30)));
  return distinct(rough.map(({ x }) => minimise(residualsOf(points), x, 40)));
}

/** What speaks against a fit, each with its remedy. */
function objections(
  points: GasPoint[],
  gas: Molecule,
  model: GasModel,
  fit: Omit<GasFit, "verdict">,
  minima: Minimum[],
): string[] {
  const [best, ...others] = minima;
  const isotherms = clusters(points, ({ T }) => T, SAME_ISOTHERM).length;
  const [low, high] = extent(points.map(({ T }) => T));
  const widen = `Add isotherms well outside ${show(low, 4)}${isotherms > 1 ? ` to ${show(high, 4)}` : ""} K`;
  const scatter = Math.sqrt(best.cost / (points.length - best.x.length));
  const noise = Math.max(scatter, MODEL_ERROR);
  const spread = Math.max(...fit.uncertainties.map((u, k) => ((u / fit.parameters[k]) * noise) / (scatter || noise)));
  const rival = others.find(({ cost }) => cost - best.cost < 9 * noise ** 2);
  const imperfection = rms(relativeErrors(points, gas, GAS_MODELS[0], [0]) ?? [0]);

  const found: string[] = [];
  if (isotherms < Math.max(2, best.x.length)) {
    found.push(`an isotherm fixes only one combination of the parameters, however small the residual. ${widen}`);
  } else if (fit.condition > 1000 || !(spread < 0.05) || high < 1.2 * low) {
    found.push(`the data do not separate the parameters. ${widen}, or measure at higher pressure`);
  }
  if (rival) {
    const values = valuesAt(model, rival.x).map((value, k) => `${model.parameters[k]} = ${show(value, 3)}`);
    found.push(`${values.join(", ")} fits about as well${found.length ? "" : `. ${widen}`}`);
  }
  if (!inBounds(model, fit.parameters, 1.01) || rms(best.residuals) > 0.5 * imperfection) {
    found.push("the model does not describe these data. Check M, dof and vibrations, or try another model");
  }
  return found;
}

/** Fits the model to the points with no starting guess, giving each the same relative weight. */
export function fitGas(points: GasPoint[], gas: Molecule, model: GasModel): GasFit {
  const count = model.parameters.length;
  if (points.length <= count) {
    throw unavailable(`The ${model.name} model needs at least ${count + 1} points, and there are ${points.length}.`);
  }
  const residualsOf =
    (chosen: GasPoint[]): Residuals =>
    (x) => {
      const values = valuesAt(model, x);
      return inBounds(model, values) ? relativeErrors(chosen, gas, model, values) : undefined;
    };
  const minima = findMinima(points, model, residualsOf);
  if (!minima.length)
    throw unavailable(`No ${model.name} gas exists at all of these states. Leave out the highest pressures.`);

  const [best] = minima;
  const parameters = valuesAt(model, best.x);
  const slopes = gradients(residualsOf(points), best);
  const jacobian = points.map((_, i) => slopes.map((row, k) => (row[i] * parameters[k]) / Math.exp(best.x[k])));
  const linear = { ...fitLinear(jacobian, best.residuals), rss: best.cost };
  const { cofactors, condition } = linear;
  const fit = {
    parameters,
    uncertainties: coefficientUncertainties(linear).map((relative, k) => relative * parameters[k]),
    correlations: cofactors.map((row, i) =>
      row.map((value, j) => value / Math.sqrt(cofactors[i][i] * cofactors[j][j])),
    ),
    rms: rms(best.residuals.map((error, i) => error * points[i].c)),
    condition,
  };
  const against = objections(points, gas, model, fit, minima);
  const verdict = against.length
    ? `poorly determined: ${against.join(". Also, ")}.`
    : "well determined: the data fix every parameter to better than 5%, and no other minimum found fits as well.";
  return { ...fit, verdict };
}
