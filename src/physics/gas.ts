// Kuśmirek-Ochrymiuk and Leble: model gases, each one a residual Helmholtz energy.
import { invalid, show, unavailable } from "../numerics/refusal";
import { findRoot } from "../numerics/roots";
import { Series } from "../numerics/series";
import { AVOGADRO, R } from "./constants";
import { ThermodynamicState } from "./helmholtz";

export type ParameterName = "diameter" | "epsilon_k" | "width" | "a" | "b";

/** In these signatures T and r are series in their logarithms, and `values` follow the order of `parameters`. */
export interface GasModel {
  name: string;
  parameters: ParameterName[];
  /** The second virial coefficient. */
  B(T: Series, values: number[]): Series;
  /** The residual a/(RT) and the gas's molar density, for a model that is not the series cut off after B. */
  beyondB?: {
    residual(T: Series, r: Series, values: number[]): Series;
    density(T: number, p: number, values: number[]): number | undefined;
  };
  /** The pair potential over k, in K, where the model has one that can be drawn. */
  potential?(distance: number, values: number[]): number;
}

const covolume = (diameter: number): number => (2 / 3) * Math.PI * AVOGADRO * diameter ** 3;

/** Γ(−1/4) and Γ(1/4), from Python's math.gamma. */
const GAMMAS = [-4.90166680986071, 3.6256099082219087];

/** B/b₀ = −Σ 2^(j+½) Γ((2j−1)/4) T*^(−(2j+1)/4) / (4 j!). Even and odd terms each follow a recurrence. */
function reducedLennardJones(reducedT: number, order: number): Series {
  const derivatives = [0, 0, 0, 0, 0];
  const root = Math.sqrt(reducedT);
  const lead = -Math.SQRT2 / (4 * Math.sqrt(root));
  const terms = [lead * GAMMAS[0], (2 * lead * GAMMAS[1]) / root];
  for (let j = 0; j < 4 || Math.abs(terms[j % 2]) > 1e-18 * Math.abs(derivatives[order]); j++) {
    if (j > 600) throw unavailable(`kT/ε = ${show(reducedT, 3)} is too low for a Lennard-Jones gas.`);
    for (let k = 0, term = terms[j % 2]; k <= order; k++, term *= -(2 * j + 1) / 4) derivatives[k] += term;
    terms[j % 2] *= (2 * j - 1) / ((j + 1) * (j + 2) * reducedT);
  }
  return Series.of(order, (i, j) => (j === 0 ? derivatives[i] : 0));
}

/** The root on the gas branch. Below the model's critical temperature that branch ends at the spinodal. */
function vanDerWaalsDensity(T: number, p: number, [a, b]: number[]): number | undefined {
  const spinodal = findRoot((r) => R * T - 2 * a * r * (1 - b * r) ** 2, 0, 1 / (3 * b));
  return findRoot((r) => r * R * T - (p + a * r * r) * (1 - b * r), 0, spinodal ?? 1 / b);
}

export const GAS_MODELS: GasModel[] = [
  {
    name: "hard sphere",
    parameters: ["diameter"],
    B: (T, [diameter]) => Series.exponential(T.order, covolume(diameter), 0, 0),
    potential: (distance, [diameter]) => (distance < diameter ? Infinity : 0),
  },
  {
    name: "square well",
    parameters: ["diameter", "epsilon_k", "width"],
    B: (T, [diameter, epsilon_k, width]) => {
      const attraction = T.inverse().times(epsilon_k).exp().plus(-1);
      return attraction
        .times(1 - width ** 3)
        .plus(1)
        .times(covolume(diameter));
    },
    potential: (distance, [diameter, epsilon_k, width]) =>
      distance < diameter ? Infinity : distance < width * diameter ? -epsilon_k : 0,
  },
  {
    name: "Lennard-Jones",
    parameters: ["diameter", "epsilon_k"],
    B: (T, [diameter, epsilon_k]) => reducedLennardJones(T.value / epsilon_k, T.order).times(covolume(diameter)),
    potential: (distance, [diameter, epsilon_k]) =>
      4 * epsilon_k * ((diameter / distance) ** 12 - (diameter / distance) ** 6),
  },
  {
    name: "van der Waals",
    parameters: ["a", "b"],
    B: (T, [a, b]) =>
      T.inverse()
        .times(-a / R)
        .plus(b),
    beyondB: {
      residual: (T, r, [a, b]) =>
        r
          .over(T)
          .times(-a / R)
          .minus(r.times(-b).plus(1).log()),
      density: vanDerWaalsDensity,
    },
  },
];

/** `dof` counts translation and rotation; `vibrations` are the vibrational temperatures. */
export interface Molecule {
  M: number;
  dof: number;
  vibrations?: number[];
}

export interface Potential {
  model: GasModel;
  parameters: number[];
}

const temperatureSeries = (T: number, order: number): Series => Series.exponential(order, T, 1, 0);

function checkPotential({ model, parameters }: Potential): void {
  const width = parameters[model.parameters.indexOf("width")];
  if (width <= 1)
    throw invalid(`width = ${show(width)} is the well's outer diameter over the core's, so it must exceed 1.`);
}

export function secondVirial(gas: Potential & { T: number }): number {
  checkPotential(gas);
  return gas.model.B(temperatureSeries(gas.T, 0), gas.parameters).value;
}

/** ln r − (dof/2) ln T + Σ ln(1 − e^(−θ/T)), less a constant. */
function idealEnergy(T: Series, { dof, vibrations = [] }: Molecule): Series {
  return vibrations.reduce(
    (energy, theta) => energy.plus(T.inverse().times(-theta).exp().times(-1).plus(1).log()),
    Series.of(T.order, (i, j) => (i + j === 1 ? j - (i * dof) / 2 : 0)),
  );
}

function gasDensity(gas: Potential & { T: number; p: number }): number | undefined {
  const { T, p, model, parameters } = gas;
  if (model.beyondB) return model.beyondB.density(T, p, parameters);
  const ideal = p / (R * T);
  const discriminant = 1 + 4 * secondVirial(gas) * ideal;
  return discriminant > 0 ? (2 * ideal) / (1 + Math.sqrt(discriminant)) : undefined;
}

/** The gas at T and p, or undefined where the model has no stable gas. */
export function findGasState(gas: Molecule & Potential & { T: number; p: number }): ThermodynamicState | undefined {
  const { model, parameters, M } = gas;
  const density = gasDensity(gas);
  if (!density) return undefined;
  const state = new ThermodynamicState({ T: gas.T, r: density, M, R }, (order) => {
    const [T, r] = [temperatureSeries(gas.T, order), Series.exponential(order, density, 0, 1)];
    return idealEnergy(T, gas).plus(model.beyondB?.residual(T, r, parameters) ?? model.B(T, parameters).times(r));
  });
  return state.stable ? state : undefined;
}

export function gasState(gas: Molecule & Potential & { T: number; p: number }): ThermodynamicState {
  const state = findGasState(gas);
  if (state) return state;
  const missing = gasDensity(gas) ? "speed of sound" : "density";
  throw unavailable(
    `The ${gas.model.name} gas has no real ${missing} at T = ${show(gas.T)} K and p = ${show(gas.p)} Pa. Lower p, or use FLUID_PROP.`,
  );
}
