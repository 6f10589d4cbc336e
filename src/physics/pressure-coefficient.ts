// Soczkiewicz, on the pressure coefficient. Equation numbers are the paper's.
import { invalid, show, unavailable } from "../numerics/refusal";
import type { Given } from "./liquid";

/** London's exponent of attraction. */
const LONDON = 6;

/** Kuczera's repulsion exponent, n = −6 (∂c/∂T)ₚ / (c α). */
export function repulsionExponent({ c, dc_dT, alpha }: Given<"c" | "dc_dT" | "alpha">): number {
  if (dc_dT >= 0) {
    throw unavailable(
      `dc_dT = ${show(dc_dT)} is not negative, so n is not positive. The model does not apply where c rises with T, as in water below 74 °C. Otherwise check the sign.`,
    );
  }
  requireExpansion(alpha);
  return (-6 * dc_dT) / (c * alpha);
}

export function requireExpansion(alpha: number): void {
  if (alpha <= 0) throw unavailable(`alpha = ${show(alpha)}: the model needs a liquid that expands when heated.`);
}

export function requireRepulsion(n: number, m = LONDON): void {
  if (n <= m) {
    throw unavailable(
      `n = ${show(n)} must exceed the exponent of attraction, ${show(m)}, or the potential has no minimum.`,
    );
  }
}

export function requireBelowCritical({ T, Tc }: Given<"T" | "Tc">): void {
  if (T >= Tc) throw unavailable(`T = ${show(T)} K is not below Tc = ${show(Tc)} K, so there is no liquid.`);
}

/** Eq. 12: (1/c)(∂c/∂p) = (n + m + 1) κT / 6. */
export function pressureCoefficient({ n, kappa_T, m = LONDON }: { n: number; kappa_T: number; m?: number }): number {
  requireRepulsion(n, m);
  return ((n + m + 1) * kappa_T) / 6;
}

/** Eq. 8: (1/c)(∂c/∂T) at constant volume = (m + 1) α / 6. */
export function isochoricCoefficient({ alpha, m = LONDON }: { alpha: number; m?: number }): number {
  requireExpansion(alpha);
  return ((m + 1) * alpha) / 6;
}

type LiquidRange = Given<"T" | "Tc"> & { T_melt?: number };

/** Eqs. 2 and 3: Surdin's reduced temperature. */
export function surdinTheta({ T, Tc, T_melt = 0.475 * Tc }: LiquidRange): number {
  if (T_melt >= Tc) throw invalid(`T_melt = ${show(T_melt)} K must be below Tc = ${show(Tc)} K. Check their order.`);
  requireBelowCritical({ T, Tc });
  return (T - T_melt) / (Tc - T_melt);
}

/** (1 − aℓ)/(1 − bℓ) with ℓ = ln(1 − Θ): the form of both of Altenburg's temperature factors. */
function temperatureFactor(range: LiquidRange, a: number, b: number): number {
  const theta = surdinTheta(range);
  const l = Math.log(1 - theta);
  if (1 - b * l <= 0) {
    throw unavailable(
      `Θ = ${show(theta, 3)} is at or past the formula's pole, Θ = ${show(1 - Math.exp(1 / b), 3)}. Use DWDP_COEF, which has none.`,
    );
  }
  if (1 - a * l <= 0) throw unavailable(`Θ = ${show(theta, 3)} is too far below the melting point for this formula.`);
  return (1 - a * l) / (1 - b * l);
}

/** Eq. 1: Altenburg's coefficient for the 6-12 potential. */
export function altenburgCoefficient(liquid: LiquidRange & { kappa_T: number; prefactor?: number }): number {
  const { kappa_T, prefactor = 3.17 } = liquid;
  return prefactor * kappa_T * temperatureFactor(liquid, (1 / 3) * (7 / 24), -(19 / 2) * (9 / 72));
}

/** Eqs. 5 and 6, as printed. At n = 12 the prefactor reduces to that of eq. 1, but the temperature factor does not. */
export function generalisedAltenburg(liquid: LiquidRange & { n: number; kappa_T: number }): number {
  const { n, kappa_T } = liquid;
  requireRepulsion(n);
  const s = (n + 1) * (n + 2) - 56;
  const a = s / (6 * (n - 6) ** 2) / 3;
  const b = (s ** 2 / (12 * (6 - n) ** 3) + s / (6 * (n - 6))) / 3;
  return ((s / (2 * (n - 6)) - 1) / 3) * temperatureFactor(liquid, a, b) * kappa_T;
}
