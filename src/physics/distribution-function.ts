// Antonenko and Rykov. The surviving text has lost its formulas; these are reconstructed from its prose.
import { invalid, show, unavailable } from "../numerics/refusal";
import { R } from "./constants";
import hardSpheres from "./hard-spheres.json";
import { type Given, refuseWater } from "./liquid";
import { requireExpansion } from "./pressure-coefficient";

/** `f` is the asphericity, 1 for spheres. */
export type RdfInput = Given<"T" | "density" | "alpha" | "Cp" | "M" | "Vc" | "Tc"> & { f?: number };

/** The paper's fixed value of 1 + (λ/I)(∂I/∂λ). */
const A = 1.1;

/** Table 1: the energy integral I, one row for each λ and one column for each ε/kT. */
const COUPLINGS = [20, 27.4, 33];
const DEPTHS = [1, 1.25, 1.5];
const INTEGRALS = [
  [0.293, 0.297, 0.304],
  [0.302, 0.304, 0.308],
  [0.315, 0.317, 0.32],
];
const MAX_PACKING = 1.1;
const MAX_DEPTH = 1.75;

/** Piecewise linear in ascending `xs`, and straight on beyond both ends. */
function interpolate(xs: number[], ys: number[], x: number): number {
  let i = 1;
  while (i < xs.length - 1 && x > xs[i]) i++;
  return ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1]);
}

/** η* = Na³/V at each λ of Table 1, from the Born-Green-Yvon equation. */
const PACKINGS = COUPLINGS.map((coupling) => interpolate(hardSpheres.coupling, hardSpheres.packing, coupling));

const reduced = ({ T, density, M, Vc, Tc }: RdfInput): { packing: number; depth: number } => ({
  packing: (Vc * density) / (Math.PI * M),
  depth: (0.77 * Tc) / T,
});

function checked(liquid: RdfInput): RdfInput {
  refuseWater(liquid, "distribution-function");
  const { packing, depth } = reduced(liquid);
  if (packing < PACKINGS[0] || packing > MAX_PACKING) {
    throw unavailable(
      `The packing Vc·density/(πM) = ${show(packing, 3)} is outside ${show(PACKINGS[0], 3)} to ${MAX_PACKING}, the reach of the paper's table.`,
    );
  }
  if (depth < DEPTHS[0] || depth > MAX_DEPTH) {
    throw unavailable(
      `ε/kT = 0.77·Tc/T = ${show(depth, 3)} is outside ${DEPTHS[0]} to ${MAX_DEPTH}, the reach of the paper's table.`,
    );
  }
  requireExpansion(liquid.alpha);
  return liquid;
}

function energy(liquid: RdfInput): number {
  const { packing, depth } = reduced(liquid);
  const column = INTEGRALS.map((row) => interpolate(DEPTHS, row, depth));
  const I =
    packing > PACKINGS[2]
      ? interpolate(PACKINGS, column, packing)
      : interpolate(COUPLINGS, column, interpolate(hardSpheres.packing, hardSpheres.coupling, packing));
  return -8 * Math.PI * packing * depth * R * liquid.T * (liquid.f ?? 1) * I;
}

function gamma(liquid: RdfInput): number {
  const Cv = liquid.Cp + liquid.alpha * energy(liquid) * A;
  if (Cv <= 0) throw unavailable(`Cp = ${show(liquid.Cp)} J/(mol K) leaves no positive Cv. Check Cp, alpha and f.`);
  return liquid.Cp / Cv;
}

const speed = (liquid: RdfInput): number =>
  Math.sqrt((-gamma(liquid) * energy(liquid) * A) / (liquid.alpha * liquid.T * liquid.M));

/** Molar potential energy, U = −8π η* (ε/k) R f I. */
export const rdfEnergy = (liquid: RdfInput): number => energy(checked(liquid));

/** γ = Cp/(Cp − α|U|A). */
export const rdfGamma = (liquid: RdfInput): number => gamma(checked(liquid));

/** c² = γ|U|A/(αTM). */
export const rdfSpeed = (liquid: RdfInput): number => speed(checked(liquid));

/** dc/dT along saturation, with dρ/dT = −αρ. */
export function rdfSlope(liquid: RdfInput & { dalpha_dT: number; dCp_dT: number }): number {
  const { T, density, alpha, Cp } = checked(liquid);
  const warmed = (dT: number): number =>
    speed({
      ...liquid,
      T: T + dT,
      density: density * (1 - alpha * dT),
      alpha: alpha + liquid.dalpha_dT * dT,
      Cp: Cp + liquid.dCp_dT * dT,
    });
  return (warmed(0.01) - warmed(-0.01)) / 0.02;
}

/** The f for which the model gives the measured c. */
export function fitAsphericity(liquid: Omit<RdfInput, "f"> & Given<"c">): number {
  const { T, c, alpha, Cp, M } = liquid;
  const stiffness = c * c * alpha * T * M;
  return (stiffness * Cp) / (Cp + alpha * stiffness) / (-A * rdfEnergy({ ...liquid, f: 1 }));
}

/** Isihara's asphericity of a spheroid. */
export function asphericity({ eccentricity: e }: { eccentricity: number }): number {
  if (e < 0 || e >= 1) throw invalid(`eccentricity = ${show(e)} must be at least 0 and below 1.`);
  if (e === 0) return 1;
  const surface = 1 + Math.asin(e) / (e * Math.sqrt(1 - e * e));
  const curvature = 1 + ((1 - e * e) / e) * Math.atanh(e);
  return 1 / 4 + (3 / 16) * surface * curvature;
}
