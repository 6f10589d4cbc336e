import {
  asphericity,
  fitAsphericity,
  rdfEnergy,
  rdfGamma,
  rdfSlope,
  rdfSpeed,
} from "../../physics/distribution-function";
import { QUANTITIES } from "../../units/quantities";
import { defineFunction, type Family } from "../define";
import { alpha, bench, Cp, density, M, numeric, optional, T, Tc, Vc } from "../parameters";
import { SOURCES } from "../sources";

const source = SOURCES.distribution;
const liquid = { T, density, alpha, Cp, M, Vc, Tc };
const f = optional(
  numeric({ ...QUANTITIES.exponent, plausible: [0.3, 5] }, "asphericity, as from RDF_FIT_F or ASPHERICITY"),
  "1, a sphere",
);
const notes =
  "Reconstructed from the paper's prose, since its formulas are lost. For non-associated liquids with Vc·ρ/(πM) from 0.67 to 1.1 and 0.77·Tc/T from 1 to 1.75; the paper's table is extrapolated above 0.94 and 1.5.";

/** Benzene at 293 K. */
const state = [879.0, 1.20878e-3, 134.495, 0.0781118, 2.56279e-4, 562.02];
const args = [293, ...state, 1.16];

export const distributionFunctionFamily: Family = {
  name: "Distribution function",
  functions: [
    defineFunction({
      name: "RDF_SPEED",
      summary: "Speed of sound in a liquid, from the hard-sphere radial distribution function.",
      parameters: { ...liquid, f },
      returns: "m/s",
      compute: rdfSpeed,
      equation: String.raw`c^2 = \frac{\gamma\,|U|\,A}{\alpha\,T M},\quad A = 1.1`,
      notes,
      source,
      example: { args, result: 1322 },
    }),
    defineFunction({
      name: "RDF_GAMMA",
      summary: "Heat capacity ratio of a liquid, from the hard-sphere radial distribution function.",
      parameters: { ...liquid, f },
      returns: "γ",
      compute: rdfGamma,
      equation: String.raw`\gamma = \frac{C_p}{C_p - \alpha\,|U|\,A}`,
      notes,
      source,
      example: { args, result: 1.435 },
    }),
    defineFunction({
      name: "RDF_ENERGY",
      summary: "Molar potential energy of a liquid, from the hard-sphere radial distribution function.",
      parameters: { ...liquid, f },
      returns: "J/mol",
      compute: rdfEnergy,
      equation: String.raw`U = -8\pi\,\eta^*\,\frac{\varepsilon}{k}\,R\,f\,I(\lambda, \varepsilon/kT)`,
      notes,
      source,
      example: { args, result: -30640 },
    }),
    defineFunction({
      name: "RDF_DCDT",
      summary: "Slope of the speed of sound against temperature along saturation, from the distribution function.",
      parameters: {
        ...liquid,
        dalpha_dT: numeric(QUANTITIES.expansivitySlope, "slope of alpha against T"),
        dCp_dT: numeric(QUANTITIES.heatCapacitySlope, "slope of the molar Cp against T"),
        f,
      },
      returns: "m/(s K)",
      compute: rdfSlope,
      equation: String.raw`\frac{dc}{dT}\ \text{of RDF\_SPEED, with}\ \frac{d\rho}{dT} = -\alpha\rho`,
      notes,
      source,
      example: { args: [293, ...state, 2.018e-6, 0.19871, 1.16], result: -4.94 },
    }),
    defineFunction({
      name: "RDF_FIT_F",
      summary: "The asphericity f with which RDF_SPEED gives one measured speed of sound.",
      parameters: { ...bench, Vc, Tc },
      returns: "f",
      compute: fitAsphericity,
      equation: String.raw`f:\ c_\text{RDF}(f) = c`,
      notes: `A fitted f absorbs every error of the model, so it can fall below 1. ${notes}`,
      source,
      example: { args: [293, 1321.96, ...state], result: 1.16 },
    }),
    defineFunction({
      name: "ASPHERICITY",
      summary: "Isihara's asphericity f of a spheroid, from its eccentricity.",
      parameters: { eccentricity: numeric(QUANTITIES.fraction, "eccentricity, at least 0 and below 1") },
      returns: "f",
      compute: asphericity,
      equation: String.raw`f = \frac14 + \frac3{16}\left[1 + \frac{\arcsin e}{e\sqrt{1-e^2}}\right]\left[1 + \frac{1-e^2}{e}\operatorname{artanh} e\right]`,
      notes: "1 for a sphere. The paper gives no eccentricities.",
      source,
      example: { args: [0.8], result: 1.0715 },
    }),
  ],
};
