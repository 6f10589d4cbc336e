import {
  altenburgVolume,
  eotvosSurfaceTension,
  lennardJonesParachor,
  parachor,
  parachorExponent,
  parachorSurfaceTension,
} from "../../physics/parachor";
import { QUANTITIES } from "../../units/quantities";
import { defineFunction, type Family } from "../define";
import { density, M, n, numeric, optional, T, Tc } from "../parameters";
import { SOURCES } from "../sources";

const source = SOURCES.parachor;
const x = optional(
  numeric({ ...QUANTITIES.exponent, plausible: [0.5, 10] }, "exponent, as from PARACHOR_X"),
  "Sugden's 4",
);
const vapour_density = optional(numeric(QUANTITIES.vapourDensity, "density of the vapour"), "0");
const TABLE_UNIT = "the tables' unit, with M/ρ in cm³/mol and σ in mN/m";

export const parachorFamily: Family = {
  name: "Parachor",
  functions: [
    defineFunction({
      name: "PARACHOR_X",
      summary: "Exponent x of the parachor, from the repulsion exponent. Sugden's is 4.",
      parameters: { n },
      returns: "x",
      compute: parachorExponent,
      equation: String.raw`x = \frac23 + \frac{6\,(n-6)}{n+9}`,
      notes:
        "The paper's eq. 11, for n above 6. Parachors with different x cannot be compared with each other or with tables.",
      source,
      example: { args: [17.29], result: 3.24 },
    }),
    defineFunction({
      name: "PARACHOR",
      summary: "Parachor of a liquid from its surface tension, in the unit of the tables (benzene 206).",
      parameters: { sigma: numeric(QUANTITIES.surfaceTension, "surface tension"), density, M, x, vapour_density },
      returns: TABLE_UNIT,
      compute: parachor,
      equation: String.raw`P = \frac{M\,\sigma^{1/x}}{\rho - \rho_\text{vapour}}`,
      notes: "The one result that is not SI. The vapour's density matters only toward the critical point.",
      source,
      example: { args: ["28.88 mN/m", "0.879 g/cm3", "78.11 g/mol"], result: 206 },
    }),
    defineFunction({
      name: "PARACHOR_SIGMA",
      summary: "Surface tension of a liquid from its parachor.",
      parameters: {
        parachor: numeric(QUANTITIES.parachor, `parachor, in ${TABLE_UNIT}`),
        density,
        M,
        x,
        vapour_density,
      },
      returns: "N/m",
      compute: parachorSurfaceTension,
      equation: String.raw`\sigma = \left[\frac{P\,(\rho - \rho_\text{vapour})}{M}\right]^x`,
      notes: "Use the x with which the parachor was found. An error in P or ρ comes out x times larger in σ.",
      source,
      example: { args: [206, "0.879 g/cm3", "78.11 g/mol"], result: 0.02888 },
    }),
    defineFunction({
      name: "PARACHOR_LJ",
      summary: "Parachor from Lennard-Jones parameters, after Lennard-Jones and Corner.",
      parameters: {
        diameter: numeric(QUANTITIES.diameter, "collision diameter"),
        epsilon_k: numeric(QUANTITIES.wellDepth, "well depth ε/k"),
      },
      returns: TABLE_UNIT,
      compute: lennardJonesParachor,
      equation: String.raw`P = 7.1\times10^{23}\,(\varepsilon/\text{erg})^{1/4}\,(d/\text{cm})^{5/2}`,
      notes: "For nearly spherical, non-polar molecules.",
      source,
      example: { args: ["3.405 Å", 119.8], result: 54.5 },
    }),
    defineFunction({
      name: "EOTVOS_SIGMA",
      summary: "Surface tension of a liquid by Eötvös's rule.",
      parameters: { T, density, M, Tc, k: optional(numeric(QUANTITIES.eotvos, "Eötvös constant"), "2.1e-7") },
      returns: "N/m",
      compute: eotvosSurfaceTension,
      equation: String.raw`\sigma = \frac{k\,(T_c - T)}{(M/\rho)^{2/3}}`,
      notes: "For non-associated liquids. Water and the alcohols have a much smaller k.",
      source,
      example: { args: ["20 °C", 879, 0.07811, 562.6], result: 0.028415 },
    }),
    defineFunction({
      name: "ALTENBURG_VOLUME",
      summary: "Molar volume of a liquid against temperature, from the repulsion exponent.",
      parameters: { T, V0: numeric(QUANTITIES.molarVolume, "molar volume extrapolated to 0 K"), n, Tc },
      returns: "m³/mol",
      compute: altenburgVolume,
      equation: String.raw`V = V_0\left[1 - \frac{n+9}{6\,(n-6)}\ln\left(1 - \frac{T}{T_c}\right)\right]`,
      notes: "The paper's eq. 7, for n above 6 and T well below Tc, where it diverges.",
      source,
      example: { args: ["20 °C", "72 cm3/mol", 17.5, 562.6], result: 9.2357e-5 },
    }),
  ],
};
