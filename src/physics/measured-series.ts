// A measured property against T, or T and p: which fit answers, and where it may be read.
import { attempt, invalid, orUndefined, Refusal, show, unavailable } from "../numerics/refusal";
import { remember } from "../numerics/remember";
import { clusters, extent, integers, placeAmong, rms } from "../numerics/statistics";
import { AveragedCurve } from "./averaged-curve";
import { ATMOSPHERE } from "./constants";
import { levelsOf, SAME_PRESSURE, SAME_TEMPERATURE } from "./levels";
import { LocalFits } from "./local-fits";
import { type Derivative, type Estimate, PolynomialSurface, type SeriesPoint } from "./polynomial-surface";
import { chooseSurface, ChosenSurface, pressureFollowsTemperature } from "./surface-choice";

export { isAmbient, SAME_PRESSURE, SAME_TEMPERATURE } from "./levels";

/** The powers of c and of density that are nearly linear in pressure. */
export const SPEED_POWER = 4;
export const DENSITY_POWER = 11;

interface Fit {
  value(derivative: Derivative, T: number, p: number): number;
  /** NaN where a fit of a given degree has no point to spare. */
  uncertainty(derivative: Derivative, T: number, p: number): number;
}

interface Isobar {
  p: number;
  fits: LocalFits<Fit>;
  /** Whether it answers for itself, once that has been decided. */
  preferred?: boolean;
}

function fitIsobar(points: SeriesPoint[], degree?: number): Fit {
  const levels = levelsOf(points, "T", (degree ?? 1) + 1);
  if (levels <= (degree ?? 1)) {
    throw unavailable(`The fit needs at least ${(degree ?? 1) + 1} different temperatures, and there are ${levels}.`);
  }
  return degree ? new ChosenSurface(new PolynomialSurface(points, 1, { p: 0, T: degree })) : new AveragedCurve(points);
}

function reaches({ range }: LocalFits<Fit>, axis: "T" | "p", x: number): boolean {
  const ends = axis === "T" ? range.T : range.p;
  const margin = Math.max(axis === "T" ? SAME_TEMPERATURE : SAME_PRESSURE, 0.02 * (ends[1] - ends[0]));
  return x >= ends[0] - margin && x <= ends[1] + margin;
}

function requireReach(fits: LocalFits<Fit>, axis: "T" | "p", x: number): void {
  if (reaches(fits, axis, x)) return;
  const [[low, high], unit] = [fits.range[axis], axis === "T" ? "K" : "Pa"];
  throw unavailable(
    `at_${axis} = ${show(x)} ${unit} is outside the data, ${show(low)} to ${show(high)} ${unit}. The fit is not extrapolated.`,
  );
}

/** Both ends of the temperatures, and their middle. */
const probes = ({ range: { T } }: LocalFits<Fit>): number[] => [T[0], (T[0] + T[1]) / 2, T[1]];

/** A fitted series. The value and its T slope come from an isobar or from a surface, whichever knows them better. */
export class MeasuredSeries {
  private readonly isobars: Isobar[];
  private readonly pressures: Float64Array;
  private readonly hasPressure: boolean;
  private surface?: LocalFits<ChosenSurface> | Refusal;
  private readonly printed = remember(() =>
    this.hasPressure ? this.wholeSurface().whole().best : this.printedCurve(),
  );

  /** `degree` fixes the degree in p where p varies, and otherwise that in T. Then all points share one plain fit. */
  constructor(
    private readonly points: SeriesPoint[],
    private readonly power: number,
    private readonly degree?: number,
  ) {
    if (!points.length) throw invalid("The series has no complete rows.");
    const groups = clusters(points, ({ p }) => p, SAME_PRESSURE);
    this.hasPressure = groups.length > 1;
    const inT = this.hasPressure ? undefined : degree;
    this.isobars = groups
      .filter((group) => !this.hasPressure || levelsOf(group, "T", 3) >= 3)
      .map((group) => ({
        p: group[group.length >> 1].p,
        fits: new LocalFits(group, inT ? [] : ["T"], (near) => fitIsobar(near, inT)),
      }));
    this.pressures = Float64Array.from(this.isobars, ({ p }) => p);
  }

  /** The one polynomial that a paper would print, and its rms residual. */
  summary(): { surface: PolynomialSurface; rms: number } {
    const surface = this.printed();
    return { surface, rms: rms(surface.points.map(({ T, p, y }) => surface.value("value", T, p) - y)) };
  }

  /** The value of that polynomial. */
  polynomial(T: number, p = ATMOSPHERE): number {
    const fits = this.hasPressure ? this.wholeSurface() : this.isobars[0].fits;
    requireReach(fits, "T", T);
    requireReach(fits, "p", p);
    return this.printed().value("value", T, p);
  }

  value(derivative: Derivative, T: number, p = ATMOSPHERE): number {
    return this.choose(derivative, T, p).value(derivative, T, p);
  }

  uncertainty(derivative: Derivative, T: number, p = ATMOSPHERE): number {
    return this.choose(derivative, T, p).uncertainty(derivative, T, p);
  }

  estimate(derivative: Derivative, T: number, p = ATMOSPHERE): Estimate {
    return { value: this.value(derivative, T, p), u: this.uncertainty(derivative, T, p) };
  }

  /** The lowest degree whose slopes are those of the averaged fit, within its uncertainty. */
  private printedCurve(): PolynomialSurface {
    const [{ fits, p }] = this.isobars;
    const wanted = probes(fits).map((T) => ({ T, ...this.estimate("dT", T, p) }));
    const curves = integers(this.degree ?? 1, this.degree ?? Math.min(5, levelsOf(this.points, "T") - 1)).map(
      (T) => new PolynomialSurface(this.points, 1, { p: 0, T }),
    );
    const serves = (curve: PolynomialSurface): boolean =>
      wanted.every(({ T, value, u }) => Math.abs(curve.value("dT", T, p) - value) <= u);
    return curves.find(serves) ?? curves[curves.length - 1];
  }

  private isobarAt(p: number): Isobar | undefined {
    const k = placeAmong(this.pressures, p - SAME_PRESSURE);
    return k < this.isobars.length && this.pressures[k] <= p + SAME_PRESSURE ? this.isobars[k] : undefined;
  }

  private choose(derivative: Derivative, T: number, p: number): Fit {
    if (derivative === "dp" && !this.hasPressure) {
      throw unavailable("A slope in pressure needs measurements at several pressures. Give the column p.");
    }
    const isobar = derivative === "dp" ? undefined : this.isobarAt(p);
    if (isobar && reaches(isobar.fits, "T", T) && (isobar.preferred ??= this.prefers(isobar)))
      return isobar.fits.at(T, p);

    const fits = this.hasPressure ? this.wholeSurface() : this.isobars[0].fits;
    const fit = fits.at(T, p);
    requireReach(fits, "T", T);
    requireReach(fits, "p", p);
    if (derivative === "dT" && fits.range.T[1] - fits.range.T[0] <= SAME_TEMPERATURE) {
      throw unavailable("A slope in temperature needs measurements at several temperatures.");
    }
    return fit;
  }

  /** A surface pools every pressure, but can bend the slope in T. It answers where it is surer, and the isobar agrees. */
  private prefers({ fits, p }: Isobar): boolean {
    const surface = this.hasPressure ? orUndefined(() => this.wholeSurface()) : undefined;
    return !probes(fits).every((T) => {
      const pooled = surface && reaches(surface, "T", T) && orUndefined(() => surface.at(T, p));
      if (!pooled) return false;
      const own = fits.at(T, p);
      const u = own.uncertainty("dT", T, p);
      return pooled.uncertainty("dT", T, p) < u && Math.abs(pooled.value("dT", T, p) - own.value("dT", T, p)) < 3 * u;
    });
  }

  private wholeSurface(): LocalFits<ChosenSurface> {
    this.surface ??= attempt(() => {
      const { points, power, degree } = this;
      if (pressureFollowsTemperature(points)) {
        throw unavailable("p follows T in these data, as along saturation, so their effects cannot be told apart.");
      }
      // The lowest isobar often runs further in T than the rest, and there it says nothing about pressure.
      const [lowest] = extent(points.map(({ p }) => p));
      const [cold, hot] = extent(points.filter(({ p }) => p > lowest + SAME_PRESSURE).map(({ T }) => T));
      const shared = points.filter(({ T }) => T >= cold - SAME_TEMPERATURE && T <= hot + SAME_TEMPERATURE);
      return new LocalFits(shared, degree ? [] : ["T", "p"], (near) => chooseSurface(near, power, degree));
    });
    if (this.surface instanceof Refusal) throw this.surface;
    return this.surface;
  }
}
