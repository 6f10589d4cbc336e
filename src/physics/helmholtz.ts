// From a Helmholtz energy to acoustics: the one route for model gases and reference fluids alike.
import { Series } from "../numerics/series";

/** a/(RT) about one state, to the order asked, as a series in x = ln(T/T₀) and y = ln(r/r₀). */
export type Expansion = (order: number) => Series;

/** The temperature, molar density, molar mass and gas constant that an expansion belongs to. */
export interface Conditions {
  T: number;
  r: number;
  M: number;
  R: number;
}

/** The responses of a state as series: (∂p/∂r)/(RT), (∂p/∂T)/(rR), Cv/R, and c² in units of RT₀/M. */
interface Responses {
  stiffness: Series;
  thermal: Series;
  cv: Series;
  c2: Series;
}

/** Every property of one state. Third and fourth derivatives are worked out only when a property needs them. */
export class ThermodynamicState {
  readonly density: number;
  readonly c: number;
  readonly alpha: number;
  readonly kappa_T: number;
  readonly Cv: number;
  readonly Cp: number;
  private higher?: Responses;

  constructor(
    private readonly at: Conditions,
    private readonly expand: Expansion,
  ) {
    const { T, r, M, R } = at;
    const a = expand(2);
    const stiffness = a.derivative(0, 1) + a.derivative(0, 2);
    const thermal = a.derivative(0, 1) + a.derivative(1, 1);
    const cv = -a.derivative(1, 0) - a.derivative(2, 0);
    this.density = r * M;
    this.c = Math.sqrt(((R * T) / M) * (stiffness + (thermal * thermal) / cv));
    this.alpha = thermal / (stiffness * T);
    this.kappa_T = 1 / (r * R * T * stiffness);
    this.Cv = R * cv;
    this.Cp = R * (cv + (thermal * thermal) / stiffness);
  }

  /** Whether the state is mechanically and thermally stable. If not, its properties mean nothing. */
  get stable(): boolean {
    return this.kappa_T > 0 && this.Cv > 0;
  }

  get dc_dT(): number {
    return (this.c / 2) * this.relativeSlope(this.responses(1).c2);
  }

  get dc_dp(): number {
    const { c2 } = this.responses(1);
    return ((this.c / 2) * this.kappa_T * c2.derivative(0, 1)) / c2.value;
  }

  get dalpha_dT(): number {
    const { stiffness, thermal } = this.responses(1);
    return this.isobaricSlope(thermal.over(stiffness)) / this.at.T - this.alpha / this.at.T;
  }

  get dCp_dT(): number {
    const { stiffness, thermal, cv } = this.responses(1);
    return this.at.R * this.isobaricSlope(cv.plus(thermal.times(thermal).over(stiffness)));
  }

  /** B/A = (ρ/c²)(∂c²/∂ρ) at constant entropy. */
  get BA(): number {
    const { c2, thermal, cv } = this.responses(1);
    return (c2.derivative(0, 1) + (thermal.value / cv.value) * c2.derivative(1, 0)) / c2.value;
  }

  /** C/A = (ρ²/c²)(∂²c²/∂ρ²) at constant entropy. */
  get CA(): number {
    const { c2, thermal, cv } = this.responses(2);
    const alongIsentrope = (f: Series): Series => f.dy().plus(thermal.over(cv).times(f.dx()));
    const first = alongIsentrope(c2);
    return (alongIsentrope(first).value - first.value) / c2.value;
  }

  private isobaricSlope(f: Series): number {
    return f.derivative(1, 0) / this.at.T - this.alpha * f.derivative(0, 1);
  }

  private relativeSlope(f: Series): number {
    return this.isobaricSlope(f) / f.value;
  }

  private responses(order: number): Responses {
    if (!this.higher || this.higher.c2.order < order) {
      const a = this.expand(order + 2);
      const stiffness = Series.of(order, (i, j) => a.derivative(i, j + 1) + a.derivative(i, j + 2));
      const thermal = Series.of(order, (i, j) => a.derivative(i, j + 1) + a.derivative(i + 1, j + 1));
      const cv = Series.of(order, (i, j) => -a.derivative(i + 1, j) - a.derivative(i + 2, j));
      const c2 = stiffness.plus(thermal.times(thermal).over(cv)).times(Series.exponential(order, 1, 1, 0));
      this.higher = { stiffness, thermal, cv, c2 };
    }
    return this.higher;
  }
}
