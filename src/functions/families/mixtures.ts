import { invalid, show } from "../../numerics/refusal";
import {
  excessCompressibility,
  excessVolume,
  fitRedlichKister,
  MIXING_RULES,
  type Pure,
  redlichKisterAt,
} from "../../physics/mixture";
import { QUANTITIES } from "../../units/quantities";
import { report, type ReportRow } from "../cells";
import { defineFunction, type Family, type Parameter } from "../define";
import {
  alpha,
  c,
  choice,
  completeRows,
  count,
  Cp,
  density,
  list,
  M,
  numeric,
  optional,
  readHeatCapacity,
  series,
  T,
} from "../parameters";
import { SOURCES } from "../sources";

const x1 = numeric(QUANTITIES.fraction, "mole fraction of component 1");
const ROW = Object.entries({ c, density, alpha, Cp, M });

const pure = (number: number): Parameter<Pure> => ({
  takes: "row",
  about: `component ${number} at T, as the row c, density, alpha, Cp, M: one for all, or one for each row of x1`,
  dependent: true,
  items: () => ROW.map(([key, { quantity }]) => ({ key, name: `${key}${number}`, quantity: quantity! })),
  read(row, name, args) {
    if (row.length !== ROW.length)
      throw invalid(`${name} must be a row of five cells: c, density, alpha, Cp, M. It has ${row.length}.`);
    const molarMass = M.read(row[4], `M of ${name}`, args);
    const thermal = args.rule === undefined || args.rule === "ideal";
    return {
      c: c.read(row[0], `c of ${name}`, args),
      density: density.read(row[1], `density of ${name}`, args),
      alpha: thermal ? alpha.read(row[2], `alpha of ${name}`, args) : NaN,
      Cp: thermal ? readHeatCapacity(row[3], `Cp of ${name}`, molarMass) : NaN,
      M: molarMass,
    };
  },
});
const pures = { pure1: pure(1), pure2: pure(2) };

/** Round figures for cyclohexane and benzene at 25 °C. */
const examplePures = [[[1254, 773.9, 1.22e-3, 156, 0.08416]], [[1299, 873.6, 1.22e-3, 136, 0.07811]]];
const redlichKister = String.raw`Y = x_1x_2\sum_k A_k\,(x_1 - x_2)^k`;

export const mixturesFamily: Family = {
  name: "Mixtures",
  functions: [
    defineFunction({
      name: "EXCESS_VOLUME",
      summary: "Excess molar volume of a binary mixture, from its density and those of the pure liquids.",
      parameters: {
        x1,
        density: { ...density, about: "density of the mixture" },
        density1: { ...density, about: "density of component 1" },
        M1: { ...M, about: "molar mass of component 1" },
        density2: { ...density, about: "density of component 2" },
        M2: { ...M, about: "molar mass of component 2" },
      },
      returns: "m³/mol",
      compute: excessVolume,
      equation: String.raw`V^E = \sum_i x_iM_i\left(\frac1\rho - \frac1{\rho_i}\right)`,
      notes:
        "Measure the pure liquids with the same instrument and samples: 0.1 kg/m³ in one density is about 0.01 cm³/mol.",
      source: SOURCES.identity,
      example: { args: [0.5, 813.6, 773.9, 0.08416, 873.6, 0.07811], result: 6.4369e-7 },
    }),
    defineFunction({
      name: "EXCESS_KAPPA_S",
      summary: "True excess isentropic compressibility of a binary mixture, after Benson and Kiyohara.",
      parameters: { T, x1, c, density, ...pures },
      returns: "1/Pa",
      compute: excessCompressibility,
      equation: String.raw`\kappa_S^E = \kappa_S - \sum\phi_i\kappa_{T,i} + \frac{T\,\sum x_iV_i\,\left(\sum\phi_i\alpha_i\right)^2}{\sum x_iC_{p,i}}`,
      notes: "κS less a plain average by mole or volume fraction is a deviation, not an excess, and differs from this.",
      source: SOURCES.identity,
      example: { args: [298.15, 0.5, 1260, 813.6, ...examplePures], result: 1.6898e-11 },
    }),
    defineFunction({
      name: "MIXTURE_SPEED",
      summary: "Speed of sound in a binary mixture by a mixing rule: ideal, Nomoto, Van Dael or Junjie.",
      parameters: {
        T,
        x1,
        rule: choice("ideal, Nomoto, Van Dael or Junjie", Object.keys(MIXING_RULES) as (keyof typeof MIXING_RULES)[]),
        ...pures,
      },
      returns: "m/s",
      compute: (mixture) => MIXING_RULES[mixture.rule](mixture),
      equation: String.raw`c_\text{ideal} = \Big(\kappa_S^\text{id}\sum\phi_i\rho_i\Big)^{-1/2},\quad c_\text{Nomoto} = \Big(\sum\phi_i\,c_i^{1/3}\Big)^3`,
      notes: "Only the ideal rule is thermodynamics, and only it reads alpha and Cp. The other three are empirical.",
      source: SOURCES.unconfirmed,
      example: { args: [298.15, 0.5, "Nomoto", ...examplePures], result: 1274.17 },
    }),
    defineFunction({
      name: "REDLICH_KISTER",
      summary: "Fits a Redlich-Kister polynomial to an excess property, with uncertainties.",
      parameters: {
        x1: series(QUANTITIES.fraction, "mole fractions of component 1"),
        y: series(QUANTITIES.number, "the excess property, as bare numbers"),
        terms: optional(count("number of terms", 10), "chosen by an F-test"),
      },
      returns: "a report: A0, A1, …, rms, in the unit of y",
      compute({ x1, y, terms }) {
        const points = completeRows({ x1, y });
        const zero = points.find((point) => point.y === 0 && point.x1 > 0 && point.x1 < 1);
        if (zero)
          throw invalid(
            `y is blank or zero at x1 = ${show(zero.x1)}. Leave that row out, or write a true zero as 1e-99.`,
          );
        const { coefficients, uncertainties, rms } = fitRedlichKister(points, terms);
        return report([...coefficients.map((A, k): ReportRow => [`A${k}`, A, uncertainties[k]]), ["rms", rms]]);
      },
      equation: redlichKister,
      notes:
        "For one temperature. Odd coefficients change sign if the components are swapped. rms divides by the mixtures less the terms.",
      example: { args: [[[0.2, 0.4, 0.6, 0.8]], [[0.368, 0.6, 0.648, 0.464]], 2], key: "A0", result: 2.6 },
    }),
    defineFunction({
      name: "REDLICH_KISTER_AT",
      summary: "Value of a Redlich-Kister polynomial at a composition.",
      parameters: { x1, coefficients: list(QUANTITIES.number, "A0, A1, … as a row or a column", "A", 0) },
      returns: "the unit of the coefficients",
      compute: redlichKisterAt,
      equation: redlichKister,
      notes: "Give the coefficients alone, without the report's rms row.",
      example: { args: [0.2, [[2.6, 0.5]]], result: 0.368 },
    }),
  ],
};
