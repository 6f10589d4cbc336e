import { chooseByFTest, coefficientUncertainties, fitLinear } from "../numerics/least-squares";
import { unavailable } from "../numerics/refusal";
import { countLevels, dot, integers } from "../numerics/statistics";
import { type Bench, type Given, isentropicCompressibility, isothermalCompressibility } from "./liquid";

/** A component at the mixture's temperature. Only the ideal mixture reads alpha and Cp. */
export type Pure = Omit<Bench, "T">;

export interface Binary {
  T: number;
  x1: number;
  pure1: Pure;
  pure2: Pure;
}

const volume = ({ M, density }: Pure): number => M / density;

/** Σ xᵢ f(i). */
const byMoles = ({ x1, pure1, pure2 }: Binary, f: (pure: Pure) => number): number =>
  x1 * f(pure1) + (1 - x1) * f(pure2);

/** Σ φᵢ f(i), with φ the volume fractions before mixing. */
const byVolume = (mixture: Binary, f: (pure: Pure) => number): number =>
  byMoles(mixture, (pure) => volume(pure) * f(pure)) / byMoles(mixture, volume);

const speedFrom = (mixture: Binary, kappa_S: number): number =>
  1 / Math.sqrt(kappa_S * byVolume(mixture, ({ density }) => density));

/** V^E = Σ xᵢMᵢ (1/ρ − 1/ρᵢ). */
export function excessVolume(
  mixture: Record<"x1" | "density" | "density1" | "M1" | "density2" | "M2", number>,
): number {
  const { x1, density, density1, M1, density2, M2 } = mixture;
  return x1 * M1 * (1 / density - 1 / density1) + (1 - x1) * M2 * (1 / density - 1 / density2);
}

/** Benson and Kiyohara: Σ φᵢκT,ᵢ − T (Σ xᵢVᵢ)(Σ φᵢαᵢ)² / Σ xᵢCp,ᵢ. */
function idealCompressibility(mixture: Binary): number {
  const { T } = mixture;
  const kappa_T = byVolume(mixture, (pure) => isothermalCompressibility({ ...pure, T }));
  const alpha = byVolume(mixture, (pure) => pure.alpha);
  return kappa_T - (T * byMoles(mixture, volume) * alpha ** 2) / byMoles(mixture, ({ Cp }) => Cp);
}

export const excessCompressibility = (mixture: Binary & Given<"c" | "density">): number =>
  isentropicCompressibility(mixture) - idealCompressibility(mixture);

/** The speed of sound in a mixture, by each rule. */
export const MIXING_RULES = {
  ideal: (mixture: Binary): number => speedFrom(mixture, idealCompressibility(mixture)),
  Nomoto: (mixture: Binary): number => byVolume(mixture, ({ c }) => Math.cbrt(c)) ** 3,
  "Van Dael": (mixture: Binary): number =>
    1 / Math.sqrt(byMoles(mixture, ({ M }) => M) * byMoles(mixture, ({ M, c }) => 1 / (M * c * c))),
  Junjie: (mixture: Binary): number => speedFrom(mixture, byVolume(mixture, isentropicCompressibility)),
};

const redlichKisterTerms = (x1: number, count: number): number[] =>
  integers(0, count - 1).map((k) => x1 * (1 - x1) * (2 * x1 - 1) ** k);

/** Y = x₁x₂ Σ Aₖ (x₁ − x₂)ᵏ. */
export const redlichKisterAt = ({ x1, coefficients }: { x1: number; coefficients: number[] }): number =>
  dot(coefficients, redlichKisterTerms(x1, coefficients.length));

export interface RedlichKisterFit {
  coefficients: number[];
  uncertainties: number[];
  /** √(Σ residual² / (points − terms)), the σ that papers print. */
  rms: number;
}

/** Fits the mixtures among the points, since the pure liquids say nothing. Without `terms`, an F-test picks up to six. */
export function fitRedlichKister(points: { x1: number; y: number }[], terms?: number): RedlichKisterFit {
  const mixed = points.filter(({ x1 }) => x1 > 0 && x1 < 1);
  const most = Math.min(
    mixed.length - 1,
    countLevels(
      mixed.map(({ x1 }) => x1),
      1e-4,
    ),
  );
  if (most < (terms ?? 1)) {
    throw unavailable(`The fit needs at least ${(terms ?? 1) + 1} compositions between the pure liquids.`);
  }
  const y = mixed.map((point) => point.y);
  const fits = integers(terms ?? 1, terms ?? Math.min(most, 6)).map((count) =>
    fitLinear(
      mixed.map(({ x1 }) => redlichKisterTerms(x1, count)),
      y,
    ),
  );
  const fit = fits[chooseByFTest(fits, y)];
  return {
    coefficients: fit.coefficients,
    uncertainties: coefficientUncertainties(fit),
    rms: Math.sqrt(fit.rss / fit.dof),
  };
}
