// Wang, Tong, Shang, Wang and Wang: p = LRT/(V(1 − X)) − na/V^(n+1). Equation numbers are the paper's.
import { invalid, show, unavailable } from "../numerics/refusal";
import { findRoot } from "../numerics/roots";
import { ATMOSPHERE, R } from "./constants";
import { type Bench, type Given, heatCapacityRatio, isothermalCompressibility, refuseWater } from "./liquid";
import { requireBelowCritical } from "./pressure-coefficient";

/** Without Tc and pc the model is the one that gives the paper's Table 2; with both it is the full eq. 10. */
export type FreeVolumeInput = Bench & Given<"Vc"> & Partial<Given<"Tc" | "pc">>;

export interface FreeVolume {
  /** Exponent of the cohesive energy −a/Vⁿ. It is not Kuczera's n. */
  n: number;
  /** (V_core/V)^(1/3). */
  X: number;
  /** A third of the external degrees of freedom. */
  L: number;
  V_core: number;
  a: number;
  p_internal: number;
  dc_dT: number;
  dc_dp: number;
  BA: number;
}

function checkDomain({ T, density, alpha, M, Vc, Tc, pc }: FreeVolumeInput): void {
  if ((Tc === undefined) !== (pc === undefined)) {
    throw invalid("Give both Tc and pc for the full equation, or neither for the variant in the paper's table.");
  }
  if (Tc !== undefined) requireBelowCritical({ T, Tc });
  refuseWater({ T, density, M }, "free-volume");
  if (alpha * T < 0.15) {
    throw unavailable(
      `alpha·T = ${show(alpha * T, 3)} is below 0.15, where the free-volume model fails, as for water.`,
    );
  }
  if (Vc <= M / density) {
    throw unavailable(`Vc = ${show(Vc)} m³/mol must exceed the liquid's molar volume, ${show(M / density)} m³/mol.`);
  }
}

/** The equation of state fixed by one state at 1 atm, and what follows from it. */
export function freeVolume(liquid: FreeVolumeInput): FreeVolume {
  checkDomain(liquid);
  const { T, c, density, alpha, M, Vc, Tc = 1, pc = 0 } = liquid;
  const V = M / density;
  const kappa_T = isothermalCompressibility(liquid);
  const p_thermal = (T * alpha) / kappa_T;
  const p_internal = p_thermal - ATMOSPHERE;

  const structure = (n: number): { X: number; L: number } => {
    const y = 3 * ((1 / kappa_T + (n + 1) * p_internal) / p_thermal - 1);
    const X = y / (1 + y);
    return { X, L: (p_thermal * V * (1 - X)) / (R * T) };
  };
  const contraction = Math.cbrt(V / Vc);
  // Eq. 10, cleared of its denominator. The square printed in its numerator is a misprint.
  const criticalCondition = (n: number): number => {
    const { X, L } = structure(n);
    const free = 1 - X * contraction;
    return (n + 1) * (3 * free - (3 * pc * Vc * free ** 2) / (L * R * Tc)) - (1 + 2 * free);
  };
  // The full equation can have a second, unphysical root at large n: take the first.
  let n: number | undefined;
  for (let low = 0; n === undefined && low < 3; low += 0.125) n = findRoot(criticalCondition, low, low + 0.125);
  if (n === undefined || p_internal <= 0) {
    throw unavailable("The free-volume equation has no solution for these inputs. Check Vc, Tc and pc.");
  }

  const { X, L } = structure(n);
  const J = 2 / (1 - X) + (3 * n + 1) / (1 - (3 * n + 1) * (1 - X));
  return {
    n,
    X,
    L,
    V_core: V * X ** 3,
    a: (p_internal * V ** (n + 1)) / n,
    p_internal,
    dc_dT: (c * (1 / T - (X * J * alpha) / 3)) / 2,
    dc_dp: (c * X * J * kappa_T) / 6,
    BA: (heatCapacityRatio(liquid) - 1) / (T * alpha) + (X * J) / 3,
  };
}
