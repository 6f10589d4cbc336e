import { freeVolume } from "../../physics/free-volume";
import { QUANTITIES } from "../../units/quantities";
import { report } from "../cells";
import { defineFunction, type Family } from "../define";
import { bench, numeric, optional, Tc, Vc } from "../parameters";
import { SOURCES } from "../sources";

const shared = {
  parameters: {
    ...bench,
    Vc,
    Tc: optional({ ...Tc, about: "critical temperature; give it with pc for the full equation" }),
    pc: optional(numeric(QUANTITIES.criticalPressure, "critical pressure; give it with Tc for the full equation")),
  },
  notes:
    "For organic liquids at 1 atm; refused for water and where αT is below 0.15. Without Tc and pc it is the variant that gives the paper's Table 2, and with both the full equation.",
  source: SOURCES.freeVolume,
};

/** Benzene in the paper's Table 1. */
const args = ["20 °C", 1326, 877.64, 1.197e-3, 132.7, "78.11 g/mol", "260 cm3/mol"];

export const freeVolumeFamily: Family = {
  name: "Free volume",
  functions: [
    defineFunction({
      ...shared,
      name: "FREEVOL_BA",
      summary: "Nonlinearity parameter B/A of a liquid, by free-volume theory, from one state at 1 atm.",
      returns: "B/A",
      compute: (liquid) => freeVolume(liquid).BA,
      equation: String.raw`\frac BA = \frac{\gamma - 1}{T\alpha} + \frac{XJ}{3}`,
      example: { args, result: 9.22 },
    }),
    defineFunction({
      ...shared,
      name: "FREEVOL_DCDT",
      summary: "Slope of the speed of sound against temperature, by free-volume theory.",
      returns: "m/(s K)",
      compute: (liquid) => freeVolume(liquid).dc_dT,
      equation: String.raw`\left(\frac{\partial c}{\partial T}\right)_p = \frac c2\left(\frac1T - \frac{XJ\alpha}{3}\right)`,
      example: { args, result: -4.07 },
    }),
    defineFunction({
      ...shared,
      name: "FREEVOL_DCDP",
      summary: "Slope of the speed of sound against pressure, by free-volume theory.",
      returns: "m/(s Pa)",
      compute: (liquid) => freeVolume(liquid).dc_dp,
      equation: String.raw`\left(\frac{\partial c}{\partial p}\right)_T = \frac{c\,XJ\kappa_T}{6}`,
      example: { args, result: 4.92e-6 },
    }),
    defineFunction({
      ...shared,
      name: "FREEVOL_PARAMS",
      summary: "Parameters of the free-volume equation of state that one state at 1 atm fixes.",
      returns: "a report: n (not Kuczera's), X, L, V_core, a, p_internal",
      compute(liquid) {
        const { n, X, L, V_core, a, p_internal } = freeVolume(liquid);
        return report([
          ["n", n],
          ["X", X],
          ["L", L],
          ["V_core", V_core, "", "m³/mol"],
          ["a", a, "", "Pa (m³/mol)^(n+1)"],
          ["p_internal", p_internal, "", "Pa"],
        ]);
      },
      equation: String.raw`p = \frac{LRT}{V(1-X)} - \frac{n\,a}{V^{n+1}},\quad X = \sqrt[3]{V_\text{core}/V}`,
      example: { args, key: "n", result: 0.5866 },
    }),
  ],
};
