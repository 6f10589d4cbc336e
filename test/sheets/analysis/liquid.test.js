import readWorkbook from "read-excel-file/universal";
import { describe, expect, test } from "vitest";
import { integers } from "../../../src/numerics/statistics";
import { analyse } from "../../../src/sheets/analysis";
import { toXlsx } from "../../../src/sheets/xlsx";
import { cell, expectNear, reportOf } from "../../support/helpers";
import { edited, studyOf } from "./support";

const reference = (name, T, p) => cell("FLUID_PROP", "toluene", name, T, p);
const pointsAt = (pressures) =>
  integers(0, 8)
    .flatMap((k) => pressures.map((p) => ({ T: 283.15 + 5 * k, p })))
    .map(({ T, p }) => ({ T, p, c: reference("c", T, p), density: reference("density", T, p) }));
const run = (points, options, name = "toluene") => analyse(studyOf([name], points), options);
const titlesOf = ({ outline }) => outline.points.columns.map(({ name }) => name);
const PRESSURES = [101325, 5e6, 1e7, 2e7, 3e7, 4e7];

describe("one liquid", () => {
  test("exact data give back the equation's own properties, and no warning", () => {
    const { records, warnings } = run(pointsAt(PRESSURES));
    const row = records()[4];
    const names = ["alpha", "dc_dT", "dc_dp", "kappa_S", "kappa_T", "gamma", "p_internal", "impedance", "n_kuczera"];
    for (const name of [...names, "BA"]) expectNear(row[name], reference(name, row.T), 1e-3, name);
    expectNear(row.kappa_T_Tait, reference("kappa_T", row.T), 0.01);
    expect(warnings).toEqual([]);
  });

  test("the summary has the row nearest to 25 °C, and a fuller one beside it where that row lacks results", () => {
    const summarised = (points) =>
      run(points)
        .fits.filter(({ name }) => name === "Results nearest to 25 °C")
        .map(({ rows }) => rows[0].value);
    const points = pointsAt([101325]);
    expect(summarised(points)).toEqual([298.15]);
    expect(summarised(points.map((point) => (point.T < 305 ? { ...point, c: undefined } : point)))).toEqual([
      308.15, 298.15,
    ]);
  });

  test("without pressure there is no BA, but both estimates with their typical errors", () => {
    const analysis = run(pointsAt([101325]));
    const row = analysis.records()[3];
    expect(Object.keys(row)).not.toContain("BA");
    expect(analysis.sheet.notes.join()).toMatch(/several pressures would add/);
    expect(Math.abs(row.BA_estimate - reference("BA", row.T))).toBeLessThan(2 * row.u_BA_estimate);
    expect(titlesOf(analysis).join()).toMatch(/estimate, typical error \d+%.*free volume, typical error \d\d%/);
  });

  test("slopes and what follows from them have uncertainties, though none was given", () => {
    const row = run(pointsAt([101325])).records()[4];
    for (const key of ["alpha", "dc_dT", "kappa_T", "n_kuczera", "parachor_x"])
      expect(row[`u_${key}`]).toBeGreaterThan(0);
    expect(row.u_Cp).toBeCloseTo(reference("u_Cp", row.T), 9);
  });

  test("uncertainty columns carry the instruments' and the fits' uncertainties", () => {
    const points = pointsAt([101325]).map((point, k) => ({ ...point, c: point.c + (k % 2) * 0.3 }));
    const row = run(points, { uncertainties: { c: 0.5, density: 0.05 } }).records()[4];
    expectNear(row.u_kappa_S / row.kappa_S, Math.hypot(1 / row.c, 0.05 / row.density), 1e-6);
    const inputs = [[[row.c, row.dc_dT, row.alpha]], [[0.5, row.u_dc_dT, row.u_alpha]]];
    expectNear(row.u_n_kuczera, reportOf("UNCERTAINTY_OF", "KUCZERA_N", ...inputs).result.u, 1e-6);
    expect(row.u_dc_dT).toBeGreaterThan(1e-3);
  });

  test("a looked-up value whose uncertainty is known in some rows only costs no result its own", () => {
    const points = [283.15, 298.15, 313.15, 328.15, 343.15].map((T) => ({
      T,
      density: cell("FLUID_PROP", "benzene", "density", T),
    }));
    const found = run(points, { uncertainties: { density: 0.05 } }, "benzene");
    const rows = found.records();
    expect(new Set(rows.map(({ u_sigma }) => u_sigma > 0)).size).toBe(2);
    expect(rows.filter(({ u_parachor }) => !(u_parachor > 0))).toEqual([]);
    expect(found.sheet.notes.join()).toMatch(/σ is looked up.*Where no source states its uncertainty/);
  });

  test("an unknown liquid uses the constants that the user gives", () => {
    expect(run(pointsAt([101325]), {}, "brew").sheet.notes.join()).toMatch(/Cp would add κT/);
    const liquid = { name: "brew", M: reference("M") };
    const row = run(pointsAt([101325]), { constants: { Cp: reference("Cp", 303.15) } }, liquid).records()[4];
    expectNear(row.kappa_T, reference("kappa_T", 303.15), 1e-4);
  });

  test("a twin column is there only if it has gaps to show", () => {
    const [inside, beyond] = [pointsAt([101325]), pointsAt([101325])];
    delete inside[3].density;
    delete beyond[8].density;
    expect(titlesOf(run(inside))).toContain("ρ with gaps fitted");
    expectNear(run(inside).records()[3].density, reference("density", 298.15), 1e-6);
    expect(titlesOf(run(beyond))).not.toContain("ρ with gaps fitted");
  });

  test("the summary stands above the points, and every formula gives what the sheet shows", () => {
    const { sheet, outline } = run(pointsAt(PRESSURES));
    const [summary] = outline.summaries;
    expect(summary.top).toBeLessThan(outline.points.top);
    expect(sheet.values[summary.top][0]).toBeCloseTo(298.15, 9);
    expect(edited(sheet, "reference fluid", "toluene").flat()).toEqual(
      Array.from(sheet.values, (row) => [...(row ?? [])]).flat(),
    );
  });

  test("a name that looks like a formula stays text in the xlsx file", async () => {
    const [{ data }] = await readWorkbook(await toXlsx([run(pointsAt([101325]), {}, "=1+1").sheet]));
    expect(data[0][0]).toBe("=1+1");
    expect(data.flat()).toContain(283.15);
  });
});

describe("under pressure", () => {
  const speeds = pointsAt([101325, ...integers(1, 7).map((k) => 1.5e7 * k)]);
  const onlyAtAmbient = speeds.map(({ density, ...point }) => (point.p < 2e5 ? { ...point, density } : point));

  test.each([
    ["measured at 1 atm", onlyAtAmbient],
    ["looked up", speeds.map(({ T, p, c }) => ({ T, p, c }))],
  ])("with the density %s, the speeds give it and the rest at every pressure", (_, points) => {
    const { records, sheet, warnings } = run(points);
    const row = records().find(({ T, p }) => T === 303.15 && p === 9e7);
    for (const key of ["density", "Cp", "alpha", "kappa_T", "BA"])
      expect(Math.abs(row[key] - reference(key, row.T, row.p)), key).toBeLessThan(2 * row[`u_${key}`]);
    expectNear(row.density, reference("density", row.T, row.p), 2e-4);
    expect(sheet.charts.map(({ title }) => title).join()).toMatch(
      /Deviation of the derived density.*Density against pressure/,
    );
    expect([sheet.notes.join(), warnings]).toEqual([expect.stringMatching(/Shaded cells are derived/), []]);
  });

  test("a mixture at one composition is treated alike", () => {
    const points = onlyAtAmbient.map((point) => ({
      ...point,
      amounts: [0.4],
      ...(point.density && { Cp: reference("Cp", point.T) }),
    }));
    const M = reference("M");
    const study = studyOf(
      [
        { name: "a", M },
        { name: "b", M },
      ],
      points,
      ["mole fraction"],
    );
    const row = analyse(study)
      .records()
      .find(({ T, p }) => T === 303.15 && p === 9e7);
    expectNear(row.density, reference("density", row.T, row.p), 2e-4);
  });

  test("too few isotherms borrow nothing, and the note says what to measure", () => {
    const { records, sheet } = run(speeds.filter(({ T }) => T < 290).map(({ T, p, c }) => ({ T, p, c })));
    expect(records().filter((row) => row.density)).toEqual([]);
    expect(sheet.notes.join()).toMatch(/No density or Cp from the speed of sound: .*isotherms/);
  });
});

describe("doubts", () => {
  test("a wrong name is pointed out first", () =>
    expect(run(pointsAt([101325]), {}, "hexane").warnings[0]).toMatch(/Check the liquid's name/));

  test("a mistyped value is named by its cell, under a line that says when", () => {
    const points = pointsAt([101325]);
    points[2].c -= 90;
    const { warnings, sheet } = run(points);
    const [, row] = /Check the measurements: c in C(\d+)/.exec(warnings[0]);
    expect(sheet.values[row - 1][2]).toBe(points[2].c);
    expect(sheet.values.slice(3, 5).flat()).toEqual([expect.stringMatching(/made at import/), warnings[0]]);
  });

  test("densities that contradict each other are doubted for a liquid with no reference too", () => {
    const warningsOf = (densities) =>
      run(
        densities.map((density, k) => ({ T: 298.15 + 5 * k, density })),
        {},
        "brew",
      ).warnings;
    expect(warningsOf([1095.37, 1090.35, 1085.33])).toEqual([]);
    expect(warningsOf([1095.372, 1092.111, 1085.482, 1075.483]).join()).toMatch(/Check the densities: α/);
    expect(warningsOf([965.89, 954.44]).join()).toMatch(/α in .* is 2\.\d+×10⁻³/);
  });

  test("a liquid's row just below the reference's vapour pressure is doubted, and the rest are analysed", () => {
    const boiling = (T) => cell("FLUID_PROP", "toluene", "p_sat", T);
    const speed = (T, p) => cell("FLUID_PROP", "toluene", "c", T, p);
    const compressed = [400, 410, 420].flatMap((T) => [1e6, 5e6, 1e7].map((p) => ({ T, p, c: speed(T, p) })));
    const found = run([{ T: 400, p: 0.999 * boiling(400), c: speed(400, "saturated liquid") }, ...compressed]);
    expect(found.warnings).toEqual([expect.stringMatching(/Check the pressures: at p in B\d+ .* is a gas/)]);
    expect(found.records().every(({ dc_dp }) => dc_dp > 0)).toBe(true);
  });

  test("a gas with a liquid's values is doubted", () => {
    expect(analyse({ ...studyOf([""], pointsAt([101325])), phase: "gas" }).warnings[0]).toMatch(/Check the phase/);
  });

  test("no reference liquid is doubted at 1 atm", () => {
    const names = ["water", "methanol", "pentane", "dodecane", "ethylene glycol", "dimethyl sulfoxide", "R11"];
    for (const name of names) {
      const points = [278.15, 283.15, 288.15, 293.15, 303.15, 313.15, 333.15]
        .map((T) => ({ T, c: cell("FLUID_PROP", name, "c", T), density: cell("FLUID_PROP", name, "density", T) }))
        .filter(({ c, density }) => c > 0 && density > 500);
      expect([name, points.length > 2, run(points, {}, name).warnings]).toEqual([name, true, []]);
    }
  });
});
