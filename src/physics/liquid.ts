import { unavailable } from "../numerics/refusal";
import { ATMOSPHERE } from "./constants";

/** What is known of a liquid at one state, in SI. Cp, M and Vc are molar. */
export interface Liquid {
  T: number;
  c: number;
  density: number;
  /** Volume expansivity. */
  alpha: number;
  Cp: number;
  M: number;
  Vc: number;
  Tc: number;
  pc: number;
  /** (∂c/∂T)ₚ. */
  dc_dT: number;
  /** (∂c/∂p) at constant T. */
  dc_dp: number;
  kappa_T: number;
  /** Surface tension. */
  sigma: number;
}

/** The named fields of a liquid. */
export type Given<Fields extends keyof Liquid> = Pick<Liquid, Fields>;

/** What a bench at 1 atm measures. */
export type Bench = Given<"T" | "c" | "density" | "alpha" | "Cp" | "M">;

/** Hot water passes the models' other tests. Nothing else has its molar mass at such a temperature and density. */
export function refuseWater({ T, density, M }: Given<"T" | "density" | "M">, model: string): void {
  if (M > 0.0179 && M < 0.0201 && T > 270 && density > 700) {
    throw unavailable(`These are the properties of water, for which the ${model} model fails at any temperature.`);
  }
}

/** κS = 1/(ρc²). */
export const isentropicCompressibility = ({ c, density }: Given<"c" | "density">): number => 1 / (density * c * c);

/** γ = κT/κS = 1 + TMα²c²/Cp. */
export const heatCapacityRatio = ({ T, c, alpha, Cp, M }: Omit<Bench, "density">): number =>
  1 + (T * M * (alpha * c) ** 2) / Cp;

/** κT = κS + TVα²/Cp. */
export const isothermalCompressibility = (liquid: Bench): number =>
  heatCapacityRatio(liquid) * isentropicCompressibility(liquid);

/** (∂U/∂V) at constant T = Tα/κT − p. */
export function internalPressure(liquid: Given<"T" | "alpha" | "kappa_T"> & { p?: number }): number {
  const { T, alpha, kappa_T, p = ATMOSPHERE } = liquid;
  return (T * alpha) / kappa_T - p;
}

/** B/A = 2ρc ∂c/∂p + (2cTαM/Cp) ∂c/∂T, exactly. */
export function thermodynamicBA({
  T,
  c,
  density,
  alpha,
  Cp,
  M,
  dc_dT,
  dc_dp,
}: Bench & Given<"dc_dT" | "dc_dp">): number {
  return 2 * density * c * dc_dp + ((2 * c * T * alpha * M) / Cp) * dc_dT;
}

export const acousticImpedance = ({ c, density }: Given<"c" | "density">): number => density * c;

/** Rao's molar sound velocity, V c^(1/3). */
export const raoConstant = ({ c, density, M }: Given<"c" | "density" | "M">): number => (M / density) * Math.cbrt(c);

/** Wada's molar compressibility, V κS^(−1/7). */
export const wadaConstant = (liquid: Given<"c" | "density" | "M">): number =>
  (liquid.M / liquid.density) * isentropicCompressibility(liquid) ** (-1 / 7);

/** Jacobson's free length, K √κS. */
export function freeLength(liquid: Given<"T" | "c" | "density"> & { K?: number }): number {
  const { T, K = (93.875 + 0.375 * T) * 1e-8 } = liquid;
  return K * Math.sqrt(isentropicCompressibility(liquid));
}
