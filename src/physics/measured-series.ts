// A measured property against T, or T and p: which form to fit, and where the fit may be read.
import { chooseByFTest } from "../numerics/least-squares";
import { attempt, invalid, Refusal, show, unavailable } from "../numerics/refusal";
import { clusters, countLevels, extent, integers, rms } from "../numerics/statistics";
import { ATMOSPHERE } from "./constants";
import { type Derivative, type Estimate, PolynomialSurface, type SeriesPoint } from "./polynomial-surface";

/** Temperatures this close, in K, count as one. */
export const SAME_TEMPERATURE = 0.3;
/** Pressures this close, in Pa, count as one: 0.1 MPa and any day's barometer are the same isobar. */
export const SAME_PRESSURE = 1e4;

export const isAmbient = ({ p = ATMOSPHERE }: { p?: number }): boolean => Math.abs(p - ATMOSPHERE) <= SAME_PRESSURE;

/** The powers of c and of density that are nearly linear in pressure. */
export const SPEED_POWER = 4;
export const DENSITY_POWER = 11;

const temperatures = (points: SeriesPoint[]): number[] => points.map(({ T }) => T);
const pressures = (points: SeriesPoint[]): number[] => points.map(({ p }) => p);

/** The chosen fit, its reach, and the fit with one more degree, whose disagreement measures the doubt in the form. */
interface Choice {
  best: PolynomialSurface;
  next?: PolynomialSurface;
  T: [number, number];
  p: [number, number];
  isotherms: number;
}

const choice = (points: SeriesPoint[], best: PolynomialSurface, next?: PolynomialSurface): Choice => ({
  best,
  next,
  T: extent(temperatures(points)),
  p: extent(pressures(points)),
  isotherms: countLevels(temperatures(points), SAME_TEMPERATURE),
});

function fitIsobar(points: SeriesPoint[], degree?: number): Choice {
  const levels = countLevels(temperatures(points), SAME_TEMPERATURE);
  if (levels <= (degree ?? 1)) {
    throw unavailable(`The fit needs at least ${(degree ?? 1) + 1} different temperatures, and there are ${levels}.`);
  }
  const fits = integers(degree ?? 1, degree ?? Math.min(5, levels - 1)).map(
    (T) => new PolynomialSurface(points, 1, { p: 0, T }),
  );
  const chosen = chooseByFTest(
    fits.map(({ fit }) => fit),
    points.map(({ y }) => y),
  );
  return choice(points, fits[chosen], fits[chosen + 1]);
}

/** Whether p is a smooth function of T, as along saturation, so that their effects cannot be told apart. */
function pressureFollowsTemperature(points: { T: number; p: number }[]): boolean {
  const isotherms = clusters(points, ({ T }) => T, SAME_TEMPERATURE);
  if (isotherms.length < 2) return false;
  const logarithms = points.map(({ T, p }) => ({ T, p, y: Math.log(p) }));
  const [low, high] = extent(logarithms.map(({ y }) => y));
  const curve = new PolynomialSurface(logarithms, 1, { p: 0, T: Math.min(3, isotherms.length - 1) });
  return Math.sqrt(curve.fit.rss / points.length) < 0.02 * (high - low);
}

function fitSurface(all: SeriesPoint[], power: number, degree?: number): Choice {
  if (pressureFollowsTemperature(all)) {
    throw unavailable("p follows T in these data, as along saturation, so their effects cannot be told apart.");
  }
  // The lowest isobar often runs further in T than the rest, and there it says nothing about pressure.
  const [lowest] = extent(pressures(all));
  const [cold, hot] = extent(temperatures(all.filter(({ p }) => p > lowest + SAME_PRESSURE)));
  const points = all.filter(({ T }) => T >= cold - SAME_TEMPERATURE && T <= hot + SAME_TEMPERATURE);
  const isotherms = countLevels(temperatures(points), SAME_TEMPERATURE);
  const isobars = countLevels(pressures(points), SAME_PRESSURE);

  const candidate = (p: number, T: number): PolynomialSurface[] => {
    if (p >= isobars || PolynomialSurface.termsOf({ p, T }).length >= points.length) return [];
    const surface = new PolynomialSurface(points, power, { p, T });
    return surface.fit.condition < 1e4 ? [surface] : [];
  };
  // Akaike's criterion, corrected for few points, with a floor at the level of round-off.
  const score = ({ fit: { rss, dof }, terms }: PolynomialSurface): number =>
    points.length * Math.log(rss + 1e-26) + (2 * terms.length * points.length) / Math.max(dof - 1, 0.5);
  // The points of one isobar share the gauge's error, so it is the isobars that must outnumber the terms in p.
  const most = Math.min(5, Math.max(3, Math.floor(isobars / 3)));
  const ranked = integers(degree ?? 1, degree ?? most)
    .flatMap((p) => integers(Math.min(1, isotherms - 1), Math.min(3, isotherms - 1)).map((T) => ({ p, T })))
    .flatMap((degrees) => candidate(degrees.p, degrees.T).map((surface) => ({ ...degrees, surface })))
    .sort((a, b) => score(a.surface) - score(b.surface));
  if (!ranked.length) {
    throw unavailable(
      `There are too few pressures or points for a fit of degree ${degree ?? 1} in p. Measure more states.`,
    );
  }
  const [{ p, T, surface }] = ranked;
  return choice(points, surface, degree === undefined ? candidate(p + 1, T)[0] : undefined);
}

const within = (x: number, [low, high]: [number, number], tolerance: number): boolean => {
  const margin = Math.max(tolerance, 0.02 * (high - low));
  return x >= low - margin && x <= high + margin;
};

/** A fitted series. The value and its T slope come from an isobar where the data have one, the rest from a surface. */
export class MeasuredSeries {
  private readonly isobars: { p: number; points: SeriesPoint[]; fitted?: Choice | Refusal }[];
  private readonly hasPressure: boolean;
  private surface?: Choice | Refusal;

  /** `degree` fixes the degree in p where p varies, and otherwise that in T. */
  constructor(
    private readonly points: SeriesPoint[],
    private readonly power: number,
    private readonly degree?: number,
  ) {
    if (!points.length) throw invalid("The series has no complete rows.");
    const groups = clusters(points, ({ p }) => p, SAME_PRESSURE);
    this.hasPressure = groups.length > 1;
    this.isobars = groups
      .filter((group) => !this.hasPressure || countLevels(temperatures(group), SAME_TEMPERATURE) >= 3)
      .map((group) => ({ p: group[group.length >> 1].p, points: group }));
  }

  /** The fit that a paper would print, and its rms residual. */
  summary(): { surface: PolynomialSurface; rms: number } {
    const { best } = this.hasPressure ? this.wholeSurface() : this.isobar(this.isobars[0]);
    return { surface: best, rms: rms(best.points.map(({ T, p, y }) => best.estimate("value", T, p).value - y)) };
  }

  estimate(derivative: Derivative, T: number, p = ATMOSPHERE): Estimate {
    const { best, next } = this.choose(derivative, T, p);
    const { value, u } = best.estimate(derivative, T, p);
    // A scatter judged from few points is itself uncertain: this is the spread of Student's t, held at its value for 3.
    const dof = Math.max(3, best.fit.dof);
    const scatter = u * Math.sqrt(dof / (dof - 2));
    if (!next) return { value, u: scatter };
    // The form's error shows in the next fit's shift, which can be small by chance; it is no better known than that fit.
    const other = next.estimate(derivative, T, p);
    return { value, u: Math.max(Math.hypot(scatter, other.value - value), other.u || 0) };
  }

  private choose(derivative: Derivative, T: number, p: number): Choice {
    if (derivative === "dp" && !this.hasPressure) {
      throw unavailable("A slope in pressure needs measurements at several pressures. Give the column p.");
    }
    const isobar = derivative !== "dp" && this.isobars.find((found) => Math.abs(found.p - p) <= SAME_PRESSURE);
    const alongIsobar = isobar && this.isobar(isobar);
    if (alongIsobar && within(T, alongIsobar.T, SAME_TEMPERATURE)) return alongIsobar;

    const chosen = this.hasPressure ? this.wholeSurface() : this.isobar(this.isobars[0]);
    const outside = (name: string, x: number, [low, high]: number[], unit: string): Refusal =>
      unavailable(
        `${name} = ${show(x)} ${unit} is outside the data, ${show(low)} to ${show(high)} ${unit}. The fit is not extrapolated.`,
      );
    if (!within(T, chosen.T, SAME_TEMPERATURE)) throw outside("at_T", T, chosen.T, "K");
    if (!within(p, chosen.p, SAME_PRESSURE)) throw outside("at_p", p, chosen.p, "Pa");
    if (derivative === "dT" && chosen.isotherms < 2) {
      throw unavailable("A slope in temperature needs measurements at several temperatures.");
    }
    return chosen;
  }

  private isobar(isobar: MeasuredSeries["isobars"][number]): Choice {
    isobar.fitted ??= attempt(() => fitIsobar(isobar.points, this.hasPressure ? undefined : this.degree));
    if (isobar.fitted instanceof Refusal) throw isobar.fitted;
    return isobar.fitted;
  }

  private wholeSurface(): Choice {
    this.surface ??= attempt(() => fitSurface(this.points, this.power, this.degree));
    if (this.surface instanceof Refusal) throw this.surface;
    return this.surface;
  }
}
