import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/universal";
import { readHeading } from "../../src/import/table/headings";
import { readEntry } from "../../src/import/table/numbers";
import { Refusal } from "../../src/numerics/refusal";
import { analyse } from "../../src/sheets/analysis";
import { findUnit } from "../../src/units/unit";
import { expectNear, resolveFile } from "../support/helpers";

test.each([
  ["T/K", "T", 1],
  ["t (°C)", "T", 1],
  ["Temperature [K]", "T", 1],
  ["T_K", "T", 1],
  ["p / MPa", "p", 1e6],
  ["ρ/g·cm⁻³", "density", 1000],
  ["10⁻³ρ/kg·m⁻³", "density", 1000],
  ["ρ×10⁻³/(kg·m⁻³)", "density", 1000],
  ["ρ (10³ kg/m³)", "density", 1000],
  ["Density g/cm3", "density", 1000],
  ["u/m·s⁻¹", "c", 1],
  ["u (m/s)", "c", 1],
  ["w, m/s", "c", 1],
  ["Sound Spd. (m/s)", "c", 1],
  ["Cp,m/(J·K⁻¹·mol⁻¹)", "Cp", 1],
  ["Cp (J/g*K)", "Cp", 1000],
  ["10⁶ VE/(m³·mol⁻¹)", "V_excess", 1e-6],
  ["x₁", "x1", 1],
  ["mass fraction (%)", "w1", 0.01],
  ["c (mol/L)", "molarity", 1000],
  ["m/mol·kg⁻¹", "molality", 1],
  ["TEMPERATURE;C", "T", 1],
  ["Temperature (degrees Celsius)", "T", 1],
  ["Pressure in megapascals", "p", 1e6],
  ["pressure_mpa", "p", 1e6],
  ["Speed of sound, u (metres per second)", "c", 1],
  ["sound_speed_m_per_s", "c", 1],
  ["soundSpeed_mps", "c", 1],
  ["u_exp (m/s)", "c", 1],
  ["$u^{\\mathrm{exp}}$/m\\,s$^{-1}$", "c", 1],
  ["Measured density (g/mL)", "density", 1000],
  ["density_kg_m3", "density", 1],
  ["ρ (exp.) / g cm-3", "density", 1000],
  ["Specific density, kg/m<SUP>3</SUP>", "density", 1],
  ["Heat capacity at constant pressure, J/K/mol", "Cp", 1],
  ["η/mPa·s", "viscosity", 1e-3],
  ["10³η/Pa s", "viscosity", 1e-3],
  ["viscosity_cP", "viscosity", 1e-3],
  ["n<sub>D</sub>", "refractive_index", 1],
  ["Refractive index (Na D-line)", "refractive_index", 1],
  ["Mole fraction x2", "x2", 1],
  ["mol %", "x1", 0.01],
  ["Volume fraction of ethanol (% v/v)", "phi1", 0.01],
])("the heading %s", (heading, role, scale) => {
  const column = readHeading(heading);
  expect([column.role, column.coverage]).toEqual([role, undefined]);
  expectNear(findUnit(column.unit || "1").scale, scale, 1e-12);
});

test.each([
  "Cv (J/mol*K)",
  "V (cm3/mol)",
  "d (mm)",
  "t (s)",
  "Set Temperature",
  "ν (mm2/s)",
  "Viscosity (mm2/s)",
  "u_calc (m/s)",
  "M (g/mol)",
  "Δu (m/s)",
])("%s is no column of ours", (heading) => {
  expect(readHeading(heading).role).toBeUndefined();
});

const CLEAN = "t (°C),density (g/cm³),c (m/s)\n-5,0.89,1432.5\n20,0.86689,1324.3\n25,0.86224,1302.87\n";
const ROWS = [
  { T: 268.15, density: 890, c: 1432.5 },
  { T: 293.15, density: 866.89, c: 1324.3 },
  { T: 298.15, density: 862.24, c: 1302.87 },
];
const utf16 = (text) => Buffer.from(text, "utf16le");
const european = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

test.each(
  Object.entries({
    clean: CLEAN,
    "UTF-8 with a mark": `\ufeff${CLEAN}`,
    "UTF-16": utf16(`\ufeff${CLEAN.replaceAll(",", "\t")}`),
    "UTF-16 without a mark": utf16(CLEAN),
    "UTF-16, big end first": utf16(`\ufeff${CLEAN}`).swap16(),
    "a Windows code page": Buffer.from(CLEAN, "latin1"),
    "a Greek code page": Buffer.from(CLEAN.replace("density", "\xf1"), "latin1"),
    "full-width digits": CLEAN.replace("1324.3", "１３２４．３"),
    "semicolons and decimal commas": european,
    "tabs and decimal commas": european.replaceAll(";", "\t"),
    "spaces and decimal commas": european.replaceAll(";", " "),
    "quoted decimal commas": european.replace(/[^;\n]+/g, '"$&"').replaceAll(";", ","),
    "aligned with spaces": CLEAN.replaceAll(",", "    "),
    "Windows line ends": CLEAN.replaceAll("\n", "\r\n"),
    "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
    "a title, empty rows and a footnote": `Run 12, 2024, 3\n\n${CLEAN.replace("\n20", "\n,,\n\n20")}\na Standard uncertainties are u(T) = 0.01 K, u(c) = 0.5 m/s\n`,
    "a Unicode minus": CLEAN.replace("-5", "−5"),
    "thousands and footnote marks": CLEAN.replace("1432.5", '"1,432.5"')
      .replace("1324.3", "1324.3ᵃ")
      .replace("1302.87", "1 302.87(5)"),
    "a row of units": CLEAN.replace(/.*/, "Temperature,Density,Sound Velocity\n[°C],[g/cm³],[m/s]"),
    "undefined cells": `${CLEAN}30,undefined,undefined\n`,
    "other columns": CLEAN.replace(/^(?=.)/gm, "1.5.2024,").replace("1.5.2024", "Date"),
  }),
)("a table saved as %s reads the same", async (_, content) => {
  const [{ studies, questions }] = await resolveFile(content);
  expect(questions).toEqual([]);
  expect(studies.map(({ points }) => points)).toEqual([ROWS]);
});

test.each(["date time", "timestamp"])("a logger's lines under %j read the same", async (clock) => {
  const lines = CLEAN.trim().split("\n").slice(1);
  const text = lines.map((line, k) => `2024-05-01 9:0${k}:00 ${line.replaceAll(",", " ")} ok`).join("\n");
  const [{ studies }] = await resolveFile(`${clock} t/°C ρ/(g/cm3) c/(m/s) status\n${text}`);
  expect(studies.map(({ points }) => points)).toEqual([ROWS]);
});

test("an xlsx file reads the same, and a sheet with no table is passed over", async () => {
  const data = CLEAN.trim()
    .split("\n")
    .map((line, k) => line.split(",").map((cell) => (k ? Number(cell) : cell)));
  const file = await writeWorkbook([
    { sheet: "notes", data: [["by the bench"]] },
    { sheet: "run", data },
  ]).toBlob();
  expect((await resolveFile(await file.arrayBuffer())).map(({ studies }) => studies[0].points)).toEqual([ROWS]);
});

test("rows that are left out are counted, with their place and the reason", async () => {
  const [{ leftOut }] = await resolveFile(`${CLEAN}n/a,0.85,1280\n35,0.85,12600\nend of run\n`);
  expect(leftOut.map(({ line }) => line)).toEqual([5, 6, 7]);
  expect(leftOut[1].reason).toMatch(/12600 is not possible/);
});

test.each([
  ["T,p,c\n300,10,1300\n300,20,1350\n", /unit of "p"/],
  ["T,c\n150,1300\n160,1250\n", /unit of "T"/],
  ["T/K;c (m/s)\n300;1,326\n310;1,290\n", /decimals or thousands/],
  ["T/K,c (m/s),u (m/s)\n300,1300,1301\n", /Both "c \(m\/s\)" and "u \(m\/s\)"/],
  ["T/K,ρ (g/cm3)\n300,866\n310,857\n", /really in g\/cm3/],
  ["T/K,Density (mol/l)\n300,9.3\n310,9.2\n", /Which liquid/],
  ["x1,c (m/s)\n0,1300\n1,1250\n", /what temperature/],
  ["300,1300\n310,1250\n", /Which columns/],
])("%j is asked about, not guessed", async (content, pattern) => {
  const [{ studies, questions }] = await resolveFile(content);
  expect(studies).toEqual([]);
  expect(questions.join()).toMatch(pattern);
});

test("what is inferred is said", async () => {
  const [{ studies, notes }] = await resolveFile("t,d,u\n20,0.86689,1324.3\n25,0.86224,1302.87\n", "toluene_run.csv");
  expect(studies[0]).toMatchObject({ components: [{ name: "toluene" }], points: ROWS.slice(1) });
  expect(notes.join(" ")).toMatch(/read as °C.*read as g\/cm3.*mentions toluene/);
});

test("a cell or a column that is not used is reported", async () => {
  const [{ notes }] = await resolveFile("T/K,c (m/s),ρ (kg/m3),ε\n300,13o2,860,1.49\n310,1250,851,1.48\n");
  expect(notes.join(" ")).toMatch(/"c \(m\/s\)" that hold no measurement.*: 1\. Columns left out: "ε"/);
});

test("a file's name does not decide the liquid against the values", async () => {
  expect((await resolveFile(CLEAN, "water bath.csv"))[0].studies[0].components).toEqual([{ name: "" }]);
});

test("a journal's mixture table takes each temperature from the line above its rows", async () => {
  const [{ studies }] = await resolveFile(
    "x1,ρ/kg·m⁻³,u(ρ)/kg·m⁻³\nT/K = 298.15\n0,873.6,0.05\n1,773.9,0.05\nT = 35 °C\n0,862.9,0.05\n",
  );
  expect(studies[0].points.map(({ T }) => T)).toEqual([298.15, 298.15, 308.15]);
  expect(studies[0].uncertainties).toEqual({ density: 0.05 });
});

describe("limits", () => {
  const zip = (xml) => zipSync({ "xl/worksheets/sheet1.xml": xml }, { level: 1 });
  test.each([
    ["more than 20 MB", () => Buffer.alloc(20_000_001, "1"), /over the limit of 20 MB/],
    ["more than 200,000 rows", () => `T/K,c (m/s)\n${"300,1300\n".repeat(200_001)}`, /more than 200,000 rows/],
    ["an xlsx that expands too far", () => zip(new Uint8Array(101e6)), /expands past 100 MB/],
    ["an xlsx with a far corner", () => zip(strToU8('<c r="XFD9000"/>')), /million cells/],
    [
      "XML with entities",
      () => '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><DataReport>&b;</DataReport>',
      /entities/,
    ],
    ["XML that is cut short", () => '<?xml version="1.0"?><DataReport><Compound>', /cut short/],
    ["XML of another kind", () => '<?xml version="1.0"?><svg/>', /not ThermoML/],
    ["a binary file", () => Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0, 0, 0, ...Array(60).fill(200)]), /not a text/],
    ["deep XML", () => `<DataReport>${"<a>".repeat(1e4)}${"</a>".repeat(1e4)}</DataReport>`, /nested/],
    ["a long LaTeX table", () => `\\begin{tabular}{ll}${"300 & 1300 \\\\\n".repeat(200_200)}`, /200,000 rows/],
    ["HTML whose spans are vast", () => `<table>${"<tr><td colspan=200>1".repeat(60_000)}`, /million cells/],
    [
      "a wide table that makes too many rows",
      () =>
        `c (m/s)\nx1${Array.from({ length: 150 }, (_, k) => `,${250 + k} K`).join("")}\n${`0.5${",1300".repeat(150)}\n`.repeat(1400)}`,
      /200,000 rows/,
    ],
    ["pages of text", () => Array.from({ length: 3000 }, (_, k) => `word${k} and 1 2`).join("\n"), /too much text/],
    ["an empty file", () => "", /empty/],
  ])("%s is refused", (_, content, pattern) => expect(resolveFile(content())).rejects.toThrow(pattern));
});

describe("properties", () => {
  const row = fc.record({ T: fc.integer({ min: 25000, max: 35000 }), c: fc.integer({ min: 90000, max: 180000 }) });
  test("any table survives any way of saving it", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(row, { minLength: 1, maxLength: 12 }),
        fc.constantFrom([",", "."], [";", ","], [";", "."], ["\t", ","], ["\t", "."], [" ", "."], [" ", ","]),
        fc.constantFrom("\n", "\r\n", "\r"),
        fc.constantFrom("utf8", "utf16le", "latin1"),
        fc.constantFrom("", "Sample of 3 May"),
        async (rows, [separator, mark], end, encoding, title) => {
          const lines = [
            ["T/K", "u/m·s-1"],
            ...rows.map(({ T, c }) => [T, c].map((value) => (value / 100).toFixed(2).replace(".", mark))),
          ];
          const [{ studies }] = await resolveFile(
            Buffer.from([title, ...lines.map((cells) => cells.join(separator))].join(end), encoding),
          );
          expect(studies[0].points).toEqual(rows.map(({ T, c }) => ({ T: T / 100, c: c / 100 })));
        },
      ),
      { seed: 1, numRuns: 200 },
    ));

  test("any text or bytes are analysed, asked about or refused, and nothing else", () => {
    const word = fc.oneof(
      fc.constantFrom(
        "T/K",
        "c (m/s)",
        "ρ (kg/m3)",
        "p (MPa)",
        "x1",
        "w1",
        "Cp (J/mol K)",
        "VE (cm3/mol)",
        "name",
        "phase",
        "u(c) (m/s)",
      ),
      fc.string(),
    );
    const entry = fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(0, 0.5, 1, 290, 300, 310, 800, 1300, "", "toluene") },
      fc.string(),
    );
    const table = fc
      .tuple(
        fc.array(word, { maxLength: 3 }),
        fc.array(fc.array(entry, { minLength: 5, maxLength: 5 }), { maxLength: 14 }),
      )
      .map(([header, rows]) => [["T/K", "c (m/s)", ...header], ...rows].join("\n"));
    const bytes = fc
      .tuple(fc.constantFrom("", "PK\x03\x04", "<?xml "), fc.uint8Array())
      .map(([start, rest]) => Buffer.concat([Buffer.from(start), rest]));
    return fc.assert(
      fc.asyncProperty(
        fc.oneof({ weight: 5, arbitrary: table }, bytes),
        fc.constantFrom(undefined, "toluene", "toluene + benzene"),
        async (content, liquid) => {
          const outcome = await resolveFile(content, "data", liquid).catch((error) => error);
          if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(Refusal);
          for (const { studies, questions } of outcome) {
            expect(studies.length + questions.length).toBeGreaterThan(0);
            for (const study of studies) expect(analyse(study).records()).toHaveLength(study.points.length);
          }
        },
      ),
      { seed: 1, numRuns: 600 },
    );
  });
});

test("samples numbered beside a composition are one mixture, and named liquids stay apart", async () => {
  const sizes = async (heading, labels) => {
    const rows = labels.map((label, k) => `${label},298.15,0.${k + 2},${1200 + k}`);
    const [{ studies }] = await resolveFile([`${heading},T/K,x1,c (m/s)`, ...rows].join("\n"));
    return studies.map(({ points }) => points.length);
  };
  expect(await sizes("Sample", ["S1", "S2", "S3"])).toEqual([3]);
  expect(await sizes("Sample", ["S1", "S1", "S2"])).toEqual([2, 1]);
  expect(await sizes("Sample", ["ethanol", "acetone", "S3"])).toEqual([1, 1, 1]);
  expect(await sizes("Compound", ["S1", "S2", "S3"])).toEqual([1, 1, 1]);
});

test.each([
  ["Glycine in water", 997.05, ["Glycine", "water"]],
  ["Table 2. NaCl + H2O", 997.05, ["NaCl", "water"]],
  ["Aqueous sucrose solutions", 997.05, ["sucrose", "water"]],
  ["Glycine in water", 786.5, ["", ""]],
  ["Glycine in water with KCl", 997.05, ["", ""]],
  ["Results in water", 997.05, ["", ""]],
])("a solution under the title %j, whose solvent has a density of %d, is of %j", async (title, density, names) => {
  const [{ studies }] = await resolveFile(
    `${title}\nT/K,m (mol/kg),ρ (kg/m3)\n298.15,0,${density}\n298.15,0.1,${density + 3}`,
  );
  expect(studies[0].components.map(({ name }) => name)).toEqual(names);
});

test("a plain decimal is read to the same last bit as JavaScript reads it", () => {
  const decimal = fc.stringMatching(/^-?[0-9]{1,12}(\.[0-9]{1,12})?$/);
  fc.assert(
    fc.property(decimal, (text) => {
      expect(readEntry(text, ".")).toEqual({ value: Number(text) });
      expect(readEntry(text.replace(".", ","), ",")).toEqual({ value: Number(text) });
    }),
    { seed: 1, numRuns: 3000 },
  );
  for (const text of ["", "-", ".", "1.2.3", "1-2", "--1"]) expect(readEntry(text, "."), text).toBeUndefined();
});
