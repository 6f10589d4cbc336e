// Which polynomial in T and p describes a set of points, and how much that choice matters.
import { sort } from "d3-array";
import { studentFactor } from "../numerics/least-squares";
import { unavailable } from "../numerics/refusal";
import { extent, integers } from "../numerics/statistics";
import { levelsOf } from "./levels";
import { type Derivative, PolynomialSurface } from "./polynomial-surface";
import { type Degrees, type SeriesPoint, SurfaceDesign, termsOf } from "./surface-design";

/** A fit, with the fits of one more degree, whose disagreement measures the doubt in its form. */
export class ChosenSurface {
  constructor(
    readonly best: PolynomialSurface,
    private readonly next: Partial<Record<"p" | "T", PolynomialSurface>> = {},
  ) {}

  value(derivative: Derivative, T: number, p: number): number {
    return this.best.value(derivative, T, p);
  }

  uncertainty(derivative: Derivative, T: number, p: number): number {
    const { value, u } = this.best.estimate(derivative, T, p);
    const scatter = u * studentFactor(this.best.fit.dof);
    const next = derivative === "dT" ? (this.next.T ?? this.next.p) : this.next.p;
    if (!next) return scatter;
    // The form's error shows in the next fit's shift, which can be small by chance; it is no better known than that fit.
    const other = next.estimate(derivative, T, p);
    return Math.max(Math.sqrt(scatter * scatter + (other.value - value) ** 2), other.u || 0);
  }
}

/** Whether p is a smooth function of T, as along saturation, so that their effects cannot be told apart. */
export function pressureFollowsTemperature(points: SeriesPoint[]): boolean {
  // Of a long series, a part can show that it is not.
  const some = points.length > 2000 && points.filter((_, k) => k % 13 === 0);
  if (some && levelsOf(some, "p", 2) > 1 && levelsOf(some, "T", 2) > 1 && !pressureFollowsTemperature(some))
    return false;
  const isotherms = levelsOf(points, "T", 4);
  if (isotherms < 2) return false;
  const logarithms = points.map(({ T, p }) => ({ T, p, y: Math.log(p) }));
  const [low, high] = extent(logarithms.map(({ y }) => y));
  const curve = { p: 0, T: Math.min(3, isotherms - 1) };
  return Math.sqrt(new SurfaceDesign(logarithms, 1, curve).misfit(curve) / points.length) < 0.02 * (high - low);
}

/** `degree` fixes the degree in p. */
export function chooseSurface(points: SeriesPoint[], power: number, degree?: number): ChosenSurface {
  const [isotherms, isobars] = [levelsOf(points, "T", 5), levelsOf(points, "p")];
  // The points of one isobar share the gauge's error, so it is the isobars that must outnumber the terms in p.
  const most = { p: degree ?? Math.min(5, Math.max(3, Math.floor(isobars / 3))), T: Math.min(3, isotherms - 1) };
  const reach = { p: Math.min(degree ?? most.p + 1, isobars - 1), T: Math.min(most.T + 1, isotherms - 1) };
  const design = new SurfaceDesign(points, power, reach);
  const isWithinReach = (degrees: Degrees): boolean =>
    degrees.p <= reach.p && degrees.T <= reach.T && termsOf(degrees).length < points.length;
  const candidate = (degrees: Degrees): PolynomialSurface | undefined => {
    const surface = isWithinReach(degrees) ? new PolynomialSurface(points, power, degrees, design) : undefined;
    return surface && surface.fit.condition < 1e4 ? surface : undefined;
  };
  // Akaike's criterion, corrected for few points, with a floor at the level of round-off.
  const score = (degrees: Degrees): number => {
    const terms = termsOf(degrees).length;
    const { rss, dof } = design.scatter(design.misfit(degrees), terms);
    return points.length * Math.log(rss + 1e-26) + (2 * terms * points.length) / Math.max(dof - 1, 0.5);
  };
  const choices = integers(degree ?? 1, most.p).flatMap((p) =>
    integers(Math.min(1, most.T), most.T).map((T) => ({ p, T })),
  );
  let best: PolynomialSurface | undefined;
  for (const degrees of sort(choices.filter(isWithinReach), score)) best ??= candidate(degrees);
  if (!best) {
    throw unavailable(
      `There are too few pressures or points for a fit of degree ${degree ?? 1} in p. Measure more states.`,
    );
  }
  const { p, T } = best.degrees;
  return new ChosenSurface(best, { p: candidate({ p: p + 1, T }), T: candidate({ p, T: T + 1 }) });
}
