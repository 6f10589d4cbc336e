import { invalid } from "../../numerics/refusal";
import { GAS_MODELS, type GasModel, gasState, type ParameterName, secondVirial } from "../../physics/gas";
import { fitGas } from "../../physics/gas-fit";
import { QUANTITIES, type Quantity } from "../../units/quantities";
import { report, type ReportRow } from "../cells";
import { defineFunction, type Family, type Item, type Parameter } from "../define";
import {
  type CellParameter,
  choice,
  completeRows,
  entriesOf,
  list,
  M,
  numeric,
  optional,
  p,
  readNumber,
  series,
} from "../parameters";
import { SOURCES } from "../sources";

const POTENTIAL_QUANTITIES: Record<ParameterName, Quantity> = {
  diameter: QUANTITIES.diameter,
  epsilon_k: QUANTITIES.wellDepth,
  width: { ...QUANTITIES.exponent, plausible: [0.1, 10] },
  a: QUANTITIES.attraction,
  b: QUANTITIES.covolume,
};

const source = SOURCES.virial;
const T = numeric(QUANTITIES.temperature, "temperature");
const dof = numeric(QUANTITIES.freedom, "degrees of freedom: 3 for atoms, 5 for linear molecules, 6 for others");
const vibrations = optional(
  list(QUANTITIES.vibration, "vibrational temperatures, one for each mode", "vibration", 1),
  "none",
);

const modelName = choice(
  "hard sphere, square well, Lennard-Jones or van der Waals",
  GAS_MODELS.map(({ name }) => name),
);
const model: CellParameter<GasModel> = {
  ...modelName,
  read(...given) {
    const chosen = modelName.read(...given);
    return GAS_MODELS.find(({ name }) => name === chosen)!;
  },
};

const itemsOf = ({ parameters }: GasModel): Item[] =>
  parameters.map((name, key) => ({ key, name, quantity: POTENTIAL_QUANTITIES[name] }));

const parameters: Parameter<number[]> = {
  takes: "range",
  about: "the model's parameters in order: diameter; diameter, ε/k, width; diameter, ε/k; or a, b",
  dependent: true,
  items: (args) => itemsOf(args.model as GasModel),
  read(range, name, args) {
    const chosen = args.model as GasModel;
    const entries = entriesOf(range);
    // Blank cells after the last parameter may arrive as zeros.
    if (
      entries.length < chosen.parameters.length ||
      entries.slice(chosen.parameters.length).some((cell) => cell !== 0)
    ) {
      throw invalid(
        `${name} has ${entries.length} entries, and the ${chosen.name} model takes ${chosen.parameters.join(", ")}.`,
      );
    }
    return itemsOf(chosen).map((item, k) => readNumber(entries[k], item.name, item.quantity));
  },
};

const shared = {
  parameters: { T, p, M, dof, model, parameters, vibrations },
  notes:
    "For a dilute gas: three of the models stop at the second virial coefficient. Where a model has no real density or speed of sound, the result is #N/A. Without vibrations, the modes are frozen.",
  source,
};
const carbonDioxide = [273.15, "1 atm", 0.0440095, 5, "Lennard-Jones", [[4.486e-10, 189]], [[960, 960, 1918, 3380]]];

export const gasesFamily: Family = {
  name: "Gases",
  functions: [
    defineFunction({
      name: "VIRIAL_B",
      summary: "Second virial coefficient of a model gas.",
      parameters: { T, model, parameters },
      returns: "m³/mol",
      compute: secondVirial,
      equation: String.raw`B = -2\pi N\int_0^\infty \left(e^{-u(r)/kT} - 1\right) r^2\,dr`,
      notes: "Classical, so not for helium or hydrogen when cold. For van der Waals it is b − a/RT.",
      source,
      example: { args: [119.8, "Lennard-Jones", [[3.405e-10, 119.8]]], result: -1.263765e-4 },
    }),
    defineFunction({
      ...shared,
      name: "VIRIAL_SPEED",
      summary: "Speed of sound in a model gas.",
      returns: "m/s",
      compute: (gas) => gasState(gas).c,
      equation: String.raw`c^2 = \left(\frac{\partial p}{\partial\rho}\right)_S,\quad \frac{a}{RT} = \frac{a_\text{ideal}}{RT} + B(T)\,r`,
      example: { args: carbonDioxide, result: 258.09368 },
    }),
    defineFunction({
      ...shared,
      name: "VIRIAL_BA",
      summary: "Nonlinearity parameter B/A of a model gas. An ideal gas with constant γ has γ − 1.",
      returns: "B/A",
      compute: (gas) => gasState(gas).BA,
      equation: String.raw`\frac BA = \frac{\rho}{c^2}\left(\frac{\partial^2 p}{\partial\rho^2}\right)_S`,
      example: { args: carbonDioxide, result: 0.266311 },
    }),
    defineFunction({
      ...shared,
      name: "VIRIAL_CA",
      summary: "Nonlinearity parameter C/A of a model gas. An ideal gas with constant γ has (γ − 1)(γ − 2).",
      returns: "C/A",
      compute: (gas) => gasState(gas).CA,
      equation: String.raw`\frac CA = \frac{\rho^2}{c^2}\left(\frac{\partial^3 p}{\partial\rho^3}\right)_S`,
      example: { args: carbonDioxide, result: -0.230282 },
    }),
    defineFunction({
      name: "VIRIAL_FIT",
      summary: "Fits a pair potential to measured speeds of sound in a gas, and says how well the data fix it.",
      parameters: {
        T: series(QUANTITIES.temperature, "temperatures"),
        p: series(QUANTITIES.pressure, "pressures"),
        c: series(QUANTITIES.gasSpeed, "speeds of sound"),
        M,
        dof,
        model,
        vibrations,
      },
      returns: "a report: the parameters, their correlations, rms, condition and verdict",
      compute({ T, p, c, model, ...molecule }) {
        const fit = fitGas(completeRows({ T, p, c }), molecule, model);
        const names = model.parameters;
        return report([
          ...names.map((name, k): ReportRow => [
            name,
            fit.parameters[k],
            fit.uncertainties[k],
            POTENTIAL_QUANTITIES[name].unit,
          ]),
          ...names.flatMap((a, i) =>
            names.slice(i + 1).map((b): ReportRow => [`r_${a}_${b}`, fit.correlations[i][names.indexOf(b)]]),
          ),
          ["rms", fit.rms, "", "m/s"],
          ["condition", fit.condition],
          ["verdict", fit.verdict],
        ]);
      },
      equation: String.raw`\min \sum_i \left(\frac{c_\text{model}(T_i, p_i)}{c_i} - 1\right)^2`,
      notes:
        "Read the verdict before the parameters: one isotherm fits almost perfectly and fixes nothing. Uncertainties come from the scatter, and leave out errors in M, the heat capacity and the model itself.",
      source,
      example: {
        args: [
          [[150, 200, 250, 300, 350, 400]],
          "0.5 MPa",
          [[224.974, 262.469, 294.453, 322.997, 349.079, 373.269]],
          0.039948,
          3,
          "Lennard-Jones",
        ],
        key: "epsilon_k",
        result: 120,
      },
    }),
  ],
};
