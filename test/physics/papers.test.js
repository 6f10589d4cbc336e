// The liquid papers' tables, through the cell functions.
import { describe, expect, test } from "vitest";
import hardSpheres from "../../src/physics/hard-spheres.json";
import { cases, cell, expectError, expectNear, reportOf } from "../support/helpers";

const expectWithin = (actual, expected, tolerance) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance);

describe("pressure coefficient", () => {
  test.each(cases("pressure-coefficient"))("$liquid", (row) => {
    const perAt = cell("TO_UNIT", cell("DWDP_COEF", row.n, `${row.kappa_T_per_at} 1/at`), "1/at");
    expectNear(perAt, row.recomputed_per_at, 1e-7);
    expect(Math.abs(perAt - row.printed_per_at) > 0.1e-5).toBe(
      ["acetone", "toluene", "chloroform"].includes(row.liquid),
    );
  });
  test.each(cases("altenburg"))(
    "Altenburg at $T K, n = $n, T_melt = $T_melt",
    ({ T, n, kappa_T, Tc, T_melt, ...row }) => {
      expectNear(cell("DWDP_ALTENBURG", T, kappa_T, Tc, T_melt), row.recomputed_eq1, 1e-7);
      expectNear(cell("DWDP_ALTENBURG_N", T, n, kappa_T, Tc, T_melt), row.recomputed_eq5, 1e-7);
    },
  );
  test("poles and water are refused", () => {
    expectError(cell("DWDP_ALTENBURG", 450, 1e-9, 562.6), "#N/A", /pole/);
    expectError(cell("DWDP_ALTENBURG_N", 550, 12, 1e-9, 562.6), "#N/A", /pole/);
    expectError(cell("KUCZERA_N", 1482, 3.07, 2.07e-4), "#N/A", /water/);
  });
});

describe("parachor", () => {
  test.each(cases("parachor-exponent"))("$liquid", ({ liquid, n, printed_x, recomputed_x }) => {
    expectNear(cell("PARACHOR_X", n), recomputed_x, 1e-7);
    expect(Math.abs(cell("PARACHOR_X", n) - printed_x) > 0.015).toBe(liquid === "cyclohexane");
  });
  test("PARACHOR_SIGMA undoes PARACHOR", () => {
    expectNear(cell("PARACHOR_SIGMA", cell("PARACHOR", 0.02, 700, 0.1, 3.3, 20), 700, 0.1, 3.3, 20), 0.02, 1e-12);
  });
});

describe("free volume", () => {
  const rows = cases("free-volume");
  const inputs = (row) => [row.T, row.c, row.density, row.alpha, row.Cp, row.M, row.Vc];
  const results = (args) => ({
    n: reportOf("FREEVOL_PARAMS", ...args).n.value,
    dc_dT: cell("FREEVOL_DCDT", ...args),
    dc_dp: cell("FREEVOL_DCDP", ...args),
    BA: cell("FREEVOL_BA", ...args),
  });
  test.each(rows)("$liquid, both variants", (row) => {
    for (const [key, value] of Object.entries(results(inputs(row))))
      expectNear(value, row[`published_${key}`], 1e-7, key);
    for (const [key, value] of Object.entries(results([...inputs(row), row.Tc, row.pc])))
      expectNear(value, row[`full_${key}`], 1e-7, key);
  });
  test.each(rows.filter(({ liquid }) => liquid !== "carbon tetrachloride"))("$liquid as printed", (row) => {
    const tolerances = { n: 0.015, dc_dT: 0.02, dc_dp: 0.02e-6, BA: 0.1 };
    for (const [key, value] of Object.entries(results(inputs(row))))
      expectWithin(value, row[`printed_${key}`], tolerances[key]);
  });
  test("one critical constant, a blank one, and water are refused", () => {
    expectError(cell("FREEVOL_BA", ...inputs(rows[0]), 562.6), "#VALUE!", /both Tc and pc/);
    expectError(cell("FREEVOL_BA", ...inputs(rows[0]), [[null]], [[null]]), "#VALUE!", /Tc is blank/);
    for (const T of [293.15, 368.15]) {
      const water = ["c", "density", "alpha", "Cp", "M", "Vc"].map((name) => cell("FLUID_PROP", "water", name, T));
      expectError(cell("FREEVOL_BA", T, ...water), "#N/A", /water/);
    }
  });
});

describe("distribution function", () => {
  test.each(cases("rdf-speed").filter(({ f }) => f))("$liquid at $T K", (row) => {
    const state = [row.density, row.alpha, row.Cp, row.M, row.Vc, row.Tc];
    const c = cell("RDF_SPEED", row.T, ...state, row.f);
    expectNear(c, row.recomputed_c, 0.005);
    expectNear(cell("RDF_GAMMA", row.T, ...state, row.f), row.recomputed_gamma, 0.005);
    expectNear(cell("RDF_ENERGY", row.T, ...state, row.f), row.recomputed_U, 0.005);
    expectNear(cell("RDF_DCDT", row.T, ...state, row.dalpha_dT, row.dCp_dT, row.f), row.recomputed_dc_dT, 0.03);
    expectNear(cell("RDF_FIT_F", row.T, c, ...state), row.f, 1e-10);
  });
  test.each([
    [10, 1.798, 0.4425],
    [15, 2.1, 0.5684],
    [20, 2.36, 0.6743],
    [24, 2.54, 0.7519],
    [27.4, 2.67, 0.8167],
    [30, 2.75, 0.8681],
    [32, 2.794, 0.9114],
    [33, 2.806, 0.9358],
    [34, 2.805, 0.9645],
  ])("an independent Born-Green-Yvon solution at λ = %d", (coupling, contact, packing) => {
    const k = hardSpheres.coupling.indexOf(coupling);
    expectNear(hardSpheres.contact[k], contact, 0.003);
    expectNear(hardSpheres.packing[k], packing, 0.003);
  });
  test("a sphere has f = 1, and a liquid denser than the table reaches is refused", () => {
    expect(cell("ASPHERICITY", 0)).toBe(1);
    expectNear(cell("ASPHERICITY", 1e-4), 1, 1e-9);
    expectError(cell("RDF_SPEED", 293, 1200, 1.2e-3, 134, 0.078, 2.56e-4, 562), "#N/A", /packing/);
    expectError(cell("RDF_SPEED", 298, 997, 2.6e-4, 75, 0.018, 5.6e-5, 647), "#N/A", /water/);
  });
});
