// Soczkiewicz, on the parachor. Equation numbers are the paper's.
// A parachor is in the tables' unit: M/ρ in cm³/mol and σ in mN/m.
import { invalid, show } from "../numerics/refusal";
import { BOLTZMANN } from "./constants";
import type { Given } from "./liquid";
import { requireBelowCritical, requireRepulsion } from "./pressure-coefficient";

const SUGDEN = 4;

/** q of eq. 7: (n² + 3n − 54)/(6(n − 6)²), with the common factor cancelled. */
function expansionFactor(n: number): number {
  requireRepulsion(n);
  return (n + 9) / (6 * (n - 6));
}

/** Eq. 11: the exponent that makes the parachor independent of T to first order. */
export const parachorExponent = ({ n }: { n: number }): number => 2 / 3 + 1 / expansionFactor(n);

type Phases = Given<"density" | "M"> & { x?: number; vapour_density?: number };

/** M/(ρ − ρ_vapour) in cm³/mol. */
function volume({ density, M, vapour_density = 0 }: Phases): number {
  if (vapour_density >= density) {
    throw invalid(`vapour_density = ${show(vapour_density)} kg/m³ must be below density = ${show(density)} kg/m³.`);
  }
  return (1e6 * M) / (density - vapour_density);
}

/** Eq. 4: P = M σ^(1/x) / (ρ − ρ_vapour). */
export const parachor = (liquid: Phases & Given<"sigma">): number =>
  volume(liquid) * (1e3 * liquid.sigma) ** (1 / (liquid.x ?? SUGDEN));

/** Eq. 4 solved for σ. */
export const parachorSurfaceTension = (liquid: Phases & { parachor: number }): number =>
  1e-3 * (liquid.parachor / volume(liquid)) ** (liquid.x ?? SUGDEN);

/** Lennard-Jones and Corner: P = 7.1e23 ε^(1/4) d^(5/2), with ε in erg and d in cm. */
export const lennardJonesParachor = ({ diameter, epsilon_k }: { diameter: number; epsilon_k: number }): number =>
  7.1e23 * (1e7 * BOLTZMANN * epsilon_k) ** (1 / 4) * (100 * diameter) ** (5 / 2);

/** Eq. 6, Eötvös: σ = k (Tc − T) / V^(2/3). */
export function eotvosSurfaceTension(liquid: Given<"T" | "density" | "M" | "Tc"> & { k?: number }): number {
  const { T, density, M, Tc, k = 2.1e-7 } = liquid;
  requireBelowCritical(liquid);
  return (k * (Tc - T)) / (M / density) ** (2 / 3);
}

/** Eq. 7: V = V0 [1 − q ln(1 − T/Tc)]. */
export function altenburgVolume({ T, V0, n, Tc }: Given<"T" | "Tc"> & { V0: number; n: number }): number {
  requireBelowCritical({ T, Tc });
  return V0 * (1 - expansionFactor(n) * Math.log(1 - T / Tc));
}
