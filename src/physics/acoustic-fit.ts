// The acoustic method on measurements: every property at any state within them, and how well it is known.
import { unavailable } from "../numerics/refusal";
import { remember } from "../numerics/remember";
import { integers, sum } from "../numerics/statistics";
import { type AcousticData, acousticData, type Measurement } from "./acoustic-data";
import { CompressedLiquid, degreeFor } from "./acoustic-method";
import { AveragedCurve } from "./averaged-curve";
import { curveVariants, surfaceVariants } from "./fit-variants";
import { levelsOf } from "./levels";
import {
  type Bench,
  type Given,
  heatCapacityRatio,
  internalPressure,
  isentropicCompressibility,
  isothermalCompressibility,
  thermodynamicBA,
} from "./liquid";
import { LocalFits } from "./local-fits";
import { SPEED_POWER } from "./measured-series";
import { PolynomialSurface, type SeriesPoint } from "./polynomial-surface";
import { Region } from "./region";
import { SpeedSurface } from "./speed-surface";
import { termsOf } from "./surface-design";
import { chooseSurface } from "./surface-choice";

type State = Bench & Given<"dc_dT" | "dc_dp"> & { p: number };

const PROPERTIES = {
  density: ({ density }) => density,
  Cp: ({ Cp }) => Cp,
  alpha: ({ alpha }) => alpha,
  kappa_T: isothermalCompressibility,
  kappa_S: isentropicCompressibility,
  gamma: heatCapacityRatio,
  p_internal: (state) => {
    const { T, p, alpha } = state;
    return internalPressure({ T, p, alpha, kappa_T: isothermalCompressibility(state) });
  },
  BA: thermodynamicBA,
} satisfies Record<string, (state: State) => number>;

export type AcousticProperty = keyof typeof PROPERTIES;
export const ACOUSTIC_PROPERTIES = Object.keys(PROPERTIES) as AcousticProperty[];

/** Relative standard uncertainties that are common to all values of an input, and so do not show in its scatter. */
export type Calibration = Record<"c" | "density" | "Cp", number>;
export const GOOD_CALIBRATION: Calibration = { c: 2e-4, density: 1e-5, Cp: 1e-3 };

/** One set of choices for the fits. `scale` multiplies the curves. */
interface Setup {
  c: SpeedSurface;
  density: AveragedCurve;
  Cp: AveragedCurve;
  degree: number;
  scale: Omit<Calibration, "c">;
}

type Run = Setup & { liquid: CompressedLiquid };

/** Uncertainties are worked out on a grid of this many intervals each way, and interpolated. */
const GRID = 12;

export class AcousticFit {
  private readonly data: AcousticData;
  private readonly best: Run;
  /** On a wide table, c and its slopes are read from a window about the state. */
  private readonly windows: LocalFits<SpeedSurface>;
  private readonly speeds: Region;
  private readonly grids: Partial<Record<AcousticProperty, number[][]>> = {};

  constructor(
    rows: Measurement[],
    private readonly M: number,
    private readonly calibration = GOOD_CALIBRATION,
  ) {
    const { c, density, Cp, region } = (this.data = acousticData(rows));
    const fitted = (points: SeriesPoint[]): SpeedSurface => new SpeedSurface(chooseSurface(points, SPEED_POWER).best);
    const surface = fitted(c);
    this.windows = new LocalFits(c, ["T", "p"], (near) => (near === c ? surface : fitted(near)));
    this.speeds = new Region(c);
    this.best = this.run({
      c: surface,
      density: new AveragedCurve(density),
      Cp: new AveragedCurve(Cp),
      degree: degreeFor(region.T),
      scale: { density: 1, Cp: 1 },
    });
    if (!region.T.every((T) => this.best.liquid.at(T, region.p[1]).Cp > 0))
      throw unavailable(
        "The integration runs away. Look for a wrong value among the densities at 1 atm or the speeds.",
      );
  }

  /** The temperatures and pressures that it answers for. */
  get range(): Pick<Region, "T" | "p"> {
    return this.data.region;
  }

  value(property: AcousticProperty, T: number, p: number): number {
    this.requireWithin(property, T, p);
    return this.read(property, this.best, T, p, this.windows.at(T, p));
  }

  uncertainty(property: AcousticProperty, T: number, p: number): number {
    this.requireWithin(property, T, p);
    const grid = (this.grids[property] ??= this.tabulate(property));
    const { T: Ts, p: ps } = this.range;
    const x = (GRID * (T - Ts[0])) / (Ts[1] - Ts[0]);
    const y = GRID * Math.sqrt(Math.max(0, p - ps[0]) / (ps[1] - ps[0]));
    const i = Math.max(0, Math.min(GRID - 1, Math.floor(x)));
    const j = Math.min(GRID - 1, Math.floor(y));
    const along = (row: number[]): number => row[j] + (y - j) * (row[j + 1] - row[j]);
    return along(grid[i]) + (x - i) * (along(grid[i + 1]) - along(grid[i]));
  }

  private requireWithin(property: AcousticProperty, T: number, p: number): void {
    this.data.region.require(T, p, "the range that c, density and Cp share");
    // The integral forgives speeds that are carried down to 1 atm, and their slope does not.
    if (property === "BA") this.speeds.require(T, p, "the measured speeds");
  }

  private run(setup: Setup): Run {
    const { c, density, Cp, degree, scale } = setup;
    const liquid = new CompressedLiquid({
      T: this.range.T,
      p0: this.data.p0,
      p_max: this.range.p[1],
      M: this.M,
      c: (T, p) => c.at(T, p).c,
      density: (T) => scale.density * density.value("value", T),
      Cp: (T) => scale.Cp * Cp.value("value", T),
      degree,
    });
    return { ...setup, liquid };
  }

  private read(property: AcousticProperty, run: Run, T: number, p: number, surface = run.c): number {
    const { density, alpha, Cp } = run.liquid.at(T, p);
    const { c, dc_dT, dc_dp } = surface.at(T, p);
    return PROPERTIES[property]({ T, p, c, density, alpha, Cp, M: this.M, dc_dT, dc_dp });
  }

  /** The integration again, with each input moved by its uncertainty and each degree raised. */
  private readonly variants = remember((): Run[] => {
    const { best, data, calibration } = this;
    const { p, T } = best.c.fitted.degrees;
    const richer = [
      { p: p + 1, T },
      { p, T: T + 1 },
    ]
      .filter(({ p, T }) => p < levelsOf(data.c, "p") && T < levelsOf(data.c, "T"))
      .filter((degrees) => termsOf(degrees).length < data.c.length)
      .map((degrees) => new PolynomialSurface(data.c, SPEED_POWER, degrees))
      .filter(({ fit }) => fit.condition < 1e4);
    const changes: Partial<Setup>[] = [
      ...[...surfaceVariants(best.c.fitted), ...richer].map((surface) => ({ c: new SpeedSurface(surface) })),
      ...curveVariants(best.density).map((density) => ({ density })),
      ...curveVariants(best.Cp).map((Cp) => ({ Cp })),
      { c: new SpeedSurface(best.c.fitted, 1 + calibration.c) },
      { scale: { density: 1 + calibration.density, Cp: 1 } },
      { scale: { density: 1, Cp: 1 + calibration.Cp } },
      ...[1, 2].map((more) => ({ degree: best.degree + more })),
    ];
    return changes.map((change) => this.run({ ...best, ...change }));
  });

  private tabulate(property: AcousticProperty): number[][] {
    const { T: Ts, p: ps } = this.range;
    const runs = this.variants();
    const grid = integers(0, GRID).map((i) =>
      integers(0, GRID).map((j) => {
        const [T, p] = [Ts[0] + ((Ts[1] - Ts[0]) * i) / GRID, ps[0] + (ps[1] - ps[0]) * (j / GRID) ** 2];
        const value = this.read(property, this.best, T, p);
        const local = this.read(property, this.best, T, p, this.windows.at(T, p));
        return Math.sqrt((local - value) ** 2 + sum(runs.map((run) => (this.read(property, run, T, p) - value) ** 2)));
      }),
    );
    // Errors travel from the cold end, so propagation alone leaves the hot end surest. But an error of a whole end
    // isotherm is absorbed by the fits, unseen in their scatter, so u is made to rise toward both.
    return grid.map((row, i) => row.map((u, j) => Math.max(u, grid[GRID / 2][j] * Math.hypot(1, (2 * i) / GRID - 1))));
  }
}
