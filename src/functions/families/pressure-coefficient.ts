import {
  altenburgCoefficient,
  generalisedAltenburg,
  isochoricCoefficient,
  pressureCoefficient,
  repulsionExponent,
  surdinTheta,
} from "../../physics/pressure-coefficient";
import { QUANTITIES } from "../../units/quantities";
import { defineFunction, type Family } from "../define";
import { alpha, c, dc_dT, kappa_T, n, numeric, optional, T, Tc } from "../parameters";
import { SOURCES } from "../sources";

const source = SOURCES.pressure;
const m = optional(numeric(QUANTITIES.exponent, "exponent of attraction"), "6");
const T_melt = optional(
  numeric({ ...QUANTITIES.liquidTemperature, plausible: [80, 2500] }, "melting point"),
  "0.475 Tc",
);

export const pressureCoefficientFamily: Family = {
  name: "Pressure coefficient",
  functions: [
    defineFunction({
      name: "KUCZERA_N",
      summary: "Repulsion exponent of a liquid, from how its speed of sound falls with temperature.",
      parameters: { c, dc_dT, alpha },
      returns: "n of the pair potential −A/r⁶ + B/rⁿ",
      compute: repulsionExponent,
      equation: String.raw`n = -\frac{6}{c\,\alpha}\left(\frac{\partial c}{\partial T}\right)_p`,
      notes: "For liquids whose c falls with T, where n is usually 14 to 21. It does not apply to water.",
      source,
      example: { args: [1326, -4.66, 1.197e-3], result: 17.616 },
    }),
    defineFunction({
      name: "DWDP_COEF",
      summary: "Pressure coefficient of the speed of sound, (1/c) ∂c/∂p, from the repulsion exponent.",
      parameters: { n, kappa_T, m },
      returns: "1/Pa",
      compute: pressureCoefficient,
      equation: String.raw`\frac1c\left(\frac{\partial c}{\partial p}\right)_T = \frac{n+m+1}{6}\,\kappa_T`,
      notes: "The paper's eq. 12, for ordinary liquids near 1 atm. Multiply by c for ∂c/∂p. n must exceed m.",
      source,
      example: { args: [17.5, "84e-6 1/at"], result: 3.4976e-9 },
    }),
    defineFunction({
      name: "DWDT_V_COEF",
      summary: "Temperature coefficient of the speed of sound at constant volume, (1/c) ∂c/∂T.",
      parameters: { alpha, m },
      returns: "1/K",
      compute: isochoricCoefficient,
      equation: String.raw`\frac1c\left(\frac{\partial c}{\partial T}\right)_V = \frac{m+1}{6}\,\alpha`,
      notes: "For ordinary liquids near 1 atm. It does not apply to water.",
      source,
      example: { args: [1.197e-3], result: 1.3965e-3 },
    }),
    defineFunction({
      name: "SURDIN_THETA",
      summary: "Surdin's reduced temperature: 0 at the melting point and 1 at the critical point.",
      parameters: { T, Tc, T_melt },
      returns: "Θ",
      compute: surdinTheta,
      equation: String.raw`\Theta = \frac{T - T_0}{T_c - T_0}`,
      notes: "For T below Tc. The paper's printed denominator is a misprint.",
      source,
      example: { args: ["20 °C", 562.6, 278.7], result: 0.050898 },
    }),
    defineFunction({
      name: "DWDP_ALTENBURG",
      summary: "Altenburg's pressure coefficient of the speed of sound, (1/c) ∂c/∂p, for the 6-12 potential.",
      parameters: {
        T,
        kappa_T,
        Tc,
        T_melt,
        prefactor: optional(numeric(QUANTITIES.exponent, "prefactor"), "3.17; he later used 3.8"),
      },
      returns: "1/Pa",
      compute: altenburgCoefficient,
      equation: String.raw`3.17\,\kappa_T\,\frac{1 - \frac{7}{72}\ell}{1 + \frac{19}{16}\ell},\quad \ell = \ln(1-\Theta)`,
      notes:
        "The paper's eq. 1. It has a pole at Θ = 0.569, grows fast well before it, and is refused from there on. Prefer DWDP_COEF.",
      source,
      example: { args: [293.15, 8.566e-10, 562.6], result: 3.07498e-9 },
    }),
    defineFunction({
      name: "DWDP_ALTENBURG_N",
      summary: "Altenburg's pressure coefficient, (1/c) ∂c/∂p, generalised to any repulsion exponent.",
      parameters: { T, n, kappa_T, Tc, T_melt },
      returns: "1/Pa",
      compute: generalisedAltenburg,
      equation: String.raw`\frac13\left[\frac{(n+1)(n+2)-56}{2(n-6)} - 1\right]\kappa_T\,\Phi(n,\Theta)`,
      notes:
        "The paper's eqs. 5 and 6 as printed: at n = 12 they do not reduce to eq. 1. Below n ≈ 21 there is a pole in Θ, refused from there on.",
      source,
      example: { args: [293.15, 17.5, 8.566e-10, 562.6], result: 3.61324e-9 },
    }),
  ],
};
