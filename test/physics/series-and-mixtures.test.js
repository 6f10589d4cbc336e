import { describe, expect, test } from "vitest";
import { studentFactor } from "../../src/numerics/least-squares";
import { integers, mean, rms } from "../../src/numerics/statistics";
import { surfaceVariants } from "../../src/physics/fit-variants";
import { PolynomialSurface } from "../../src/physics/polynomial-surface";
import { cell, column, expectError, expectNear, normal, reportOf, spill } from "../support/helpers";

describe("series", () => {
  const states = [283.15, 293.15, 303.15, 313.15, 323.15].flatMap((T) =>
    [0.101325, 15, 30, 45, 60, 75, 90, 100].map((p) => [T, p * 1e6]),
  );
  const [T, p] = [0, 1].map((k) => column(states.map((state) => state[k])));

  test("with 0.03% noise, dc/dp at 1 atm is within 1.5% rms (water 2%), and its uncertainty is borne out", () => {
    const noise = normal(2);
    const scores = ["water", "toluene", "ethanol", "heptane", "methanol", "decane"].flatMap((fluid) => {
      const [exact, truth] = [spill("FLUID_PROP", fluid, "c", T, p), cell("FLUID_PROP", fluid, "dc_dp", 303.15)];
      const fits = integers(1, 80).map(
        () =>
          spill(
            "SOUND_FIT",
            [["dc_dp", "u_dc_dp"]],
            303.15,
            T,
            exact.map(([c]) => [c * (1 + 3e-4 * noise())]),
            null,
            p,
          )[0],
      );
      expect(rms(fits.map(([value]) => value / truth - 1)), fluid).toBeLessThan(fluid === "water" ? 0.02 : 0.015);
      return fits.map(([value, u]) => (value - truth) / u);
    });
    expect(mean(scores.map((z) => Number(Math.abs(z) < 2)))).toBeGreaterThan(0.9);
    expect(Math.abs(rms(scores) - 1)).toBeLessThan(0.2);
  });

  test("density against T and p gives the equation's alpha and kappa_T, within the stated uncertainty", () => {
    const density = spill("FLUID_PROP", "toluene", "density", T, p);
    for (const name of ["alpha", "kappa_T"]) {
      const [[value, u]] = spill("DENSITY_FIT", [[name, `u_${name}`]], 303.15, T, density, null, p);
      expect(Math.abs(value - cell("FLUID_PROP", "toluene", name, 303.15)), name).toBeLessThan(2 * u);
      expect(u / value, name).toBeLessThan(2e-3);
    }
  });

  test("the printed coefficients give back the fit", () => {
    const c = spill("FLUID_PROP", "toluene", "c", T, p);
    const printed = reportOf("SOUND_FIT", "coefficients", 300, T, c, null, p);
    const [P, theta] = [(4e7 - printed.p0.value) / printed.dp.value, (300 - printed.T0.value) / printed.dT.value];
    const total = Object.entries(printed).reduce(
      (sum, [key, { value }]) => (/^a\d\d$/.test(key) ? sum + value * P ** key[1] * theta ** key[2] : sum),
      0,
    );
    expectNear(printed.scale.value * total ** 0.25, cell("SOUND_FIT", "c", 300, T, c, 4e7, p), 1e-12);
  });

  test("blank rows, and zeros that stand for them, are skipped; nothing is extrapolated", () => {
    const [at, c] = [column([290, 300, null, 310, 0, 320]), column([1340, 1300, "", 1260, 0, 0])];
    expectNear(cell("SOUND_FIT", "dc_dT", 300, at, c), -4, 1e-10);
    expectError(cell("SOUND_FIT", "c", 330, at, c), "#N/A", /outside the data, 290 to 310 K/);
    expectError(cell("SOUND_FIT", "dc_dp", 300, at, c), "#N/A", /several pressures/);
    expectError(cell("SOUND_FIT", "c", 300, column([290, 300]), column([1340, 1300, 1260])), "#VALUE!", /same length/);
    expectError(cell("SOUND_FIT", "c", 300, column(["T/K", 300]), column(["c", 1300])), "#VALUE!", /Row 1/);
  });
});

describe("mixtures", () => {
  const pures = [[[1254, 773.9, 1.22e-3, 156, 0.08416]], [[1150, 789, 1.09e-3, 112, 0.04607]]];

  test.each(["ideal", "Nomoto", "Van Dael", "Junjie"])("the %s rule gives each pure liquid at its end", (rule) => {
    const [[second], [first]] = spill("MIXTURE_SPEED", 298.15, column([0, 1]), rule, ...pures);
    expectNear(first, 1254, 1e-12);
    expectNear(second, 1150, 1e-12);
  });

  test("an ideal mixture has no excess", () => {
    const density = (0.3 * 0.08416 + 0.7 * 0.04607) / ((0.3 * 0.08416) / 773.9 + (0.7 * 0.04607) / 789);
    const c = cell("MIXTURE_SPEED", 298.15, 0.3, "ideal", ...pures);
    expect(Math.abs(cell("EXCESS_VOLUME", 0.3, density, 773.9, 0.08416, 789, 0.04607))).toBeLessThan(1e-18);
    expect(Math.abs(cell("EXCESS_KAPPA_S", 298.15, 0.3, c, density, ...pures))).toBeLessThan(1e-22);
  });

  test("the F-test finds the terms that made the data, even when the odd one is zero", () => {
    const [x, noise] = [integers(1, 19).map((k) => k / 20), normal(3)];
    const y = x.map((x1) => x1 * (1 - x1) * (2.6 + 0.8 * (2 * x1 - 1) ** 2) + 1e-3 * noise());
    const fit = reportOf("REDLICH_KISTER", column(x), column(y));
    expect(Object.keys(fit)).toEqual(["quantity", "A0", "A1", "A2", "rms"]);
    [2.6, 0, 0.8].forEach((A, k) => expect(Math.abs(fit[`A${k}`].value - A)).toBeLessThan(3 * fit[`A${k}`].u));
  });

  test("an exact zero between the pure liquids is never fitted", () => {
    expectError(
      cell("REDLICH_KISTER", column([0, 0.2, 0.4, 0.6, 1]), column([0, 0.3, 0, 0.5, 0])),
      "#VALUE!",
      /blank or zero at x1 = 0.4/,
    );
  });
});

test("a surface has the uncertainties that moving its coefficients gives", () => {
  const noise = normal(5);
  const points = integers(0, 499).map((k) => {
    const [T, p] = [285 + ((7 * k) % 45), 1e5 + 2e5 * k];
    return { T, p, y: cell("FLUID_PROP", "toluene", "c", T, p) * (1 + 1e-4 * noise()) };
  });
  const surface = new PolynomialSurface(points, 4, { p: 3, T: 2 });
  for (const derivative of ["value", "dT", "dp"]) {
    const { value, u } = surface.estimate(derivative, 290, 7e7);
    const moves = surfaceVariants(surface).map((variant) => variant.value(derivative, 290, 7e7) - value);
    expectNear(Math.hypot(...moves), u * studentFactor(surface.fit.dof), 1e-3, derivative);
  }
});
