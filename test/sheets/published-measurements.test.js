// Other people's measurements, from the file to the results. The files are not part of this project.
import { readFileSync } from "node:fs";
import { describe, expect, inject, test } from "vitest";
import { mean } from "../../src/numerics/statistics";
import { analyse } from "../../src/sheets/analysis";
import { expectNear, resolveFile } from "../support/helpers";

const read = (path) => readFileSync(`${inject("measurements")}/${path}`);

async function analysed(path, content = read(path), liquid) {
  const datasets = (await resolveFile(content, path.split("/").pop(), liquid)).flatMap((part) => part.datasets);
  return datasets
    .map((dataset) => analyse(dataset))
    .map(({ name, records, sheet }) => ({ name, rows: records(), sheet }));
}

describe.skipIf(!inject("measurements"))("published measurements", () => {
  test("2-methyl-1-butanol has n = 17.9 and B/A = 11.6 at 298.15 K and 1 atm", async () => {
    const [{ rows }] = await analysed("thermoml/s10765-009-0607-1.xml");
    const { n_kuczera, BA } = rows.find(({ T, p }) => T === 298.15 && p < 2e5);
    expect(Math.abs(n_kuczera - 17.9)).toBeLessThan(0.1);
    expect(Math.abs(BA - 11.6)).toBeLessThan(0.3);
  });

  test("cyclohexane + benzene has an equimolar excess volume of 0.650 cm³/mol at 298.15 K", async () => {
    const { sheet, rows } = (await analysed("thermoml/j.tca.2012.04.002.xml")).find(({ name }) =>
      /^(cyclohexane \+ benzene|benzene \+ cyclohexane)$/.test(name),
    );
    const below = sheet.values.slice(sheet.values.findIndex((cells) => cells?.[0] === "At 298.15 K"));
    expect(Math.abs(below.find((cells) => cells?.[0] === "A0")[1] / 4 - 0.65)).toBeLessThan(0.005);
    expect(rows.every((row) => Number.isFinite(row.kappa_S_excess) && row.c_Nomoto > 1000)).toBe(true);
  });

  test("ethyl acetate + γ-butyrolactone gives the authors' excess volumes to 0.001 cm³/mol", async () => {
    const { name1, name2, mixture_data } = JSON.parse(read("ethyl-acetate-butyrolactone.json"));
    const [excess, density] = mixture_data;
    const table = ["T/K,x1,ρ/g·cm⁻³", ...density.x1.map((x1, k) => [density.temperature, x1, density.values[k]])].join(
      "\n",
    );
    const [{ rows }] = await analysed("table.csv", table, `${name1} + ${name2}`);
    expect(rows).toHaveLength(excess.values.length);
    rows.forEach(({ V_excess }, k) => expect(Math.abs(1e6 * V_excess - excess.values[k])).toBeLessThan(0.001));
  });

  test("nonane gives dc/dp, and is within 0.3% of its reference equation on average", async () => {
    const [{ rows }] = await analysed("thermoml/s10765-006-0079-5.xml");
    expect(rows.every(({ dc_dp }) => dc_dp > 2e-6 && dc_dp < 2e-5)).toBe(true);
    expect(mean(rows.map((row) => Math.abs(row.c_deviation_percent)))).toBeLessThan(0.3);
  });

  test("the lactates give n and the parachor at each T", async () => {
    const found = await analysed("thermoml/j.tca.2013.11.010.xml");
    expect(found.map(({ rows }) => rows.filter((row) => row.n_kuczera > 13 && row.parachor > 200).length)).toEqual([
      25, 25, 25,
    ]);
  });

  test("Yadav's mixtures give c and the authors' excess volumes", async () => {
    const mixtures = (await analysed("thermoml/j.tca.2009.03.014.xml")).filter(({ name }) => name.includes(" + "));
    expect(mixtures).toHaveLength(4);
    for (const { rows } of mixtures)
      for (const key of ["c", "V_excess"]) expect(rows.filter((row) => row[key]).length).toBeGreaterThan(10);
  });

  test.each(["hexane_isotherm_450K", "water_saturation"])(
    "the WebBook's %s gives κS for each row, with the phases apart",
    async (name) => {
      const found = await analysed(`webbook/${name}.tsv`);
      expect(found.map(({ rows }) => rows[0].phase).sort()).toEqual(["liquid", "vapour"]);
      for (const { c, density, kappa_S } of found.flatMap(({ rows }) => rows))
        expectNear(kappa_S, 1 / (density * c * c), 1e-12);
    },
  );
});
