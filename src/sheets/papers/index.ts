import { SOURCES } from "../../functions/sources";
import type { Sheet } from "../sheet";
import { distributionFunctionSheet } from "./distribution-function";
import { isobarSheet, isothermSheet, potentialsSheet } from "./gases";
import { freeVolumeSheet, parachorSheet, pressureCoefficientSheet } from "./liquids";

export interface PaperTable {
  title: string;
  about: string;
  source: string;
  build(): Sheet;
}

export const PAPER_TABLES: PaperTable[] = [
  {
    title: "Pressure coefficient",
    about: "How c rises with pressure in 7 liquids, from the repulsion exponent.",
    source: SOURCES.pressure,
    build: pressureCoefficientSheet,
  },
  {
    title: "Parachor exponent",
    about: "The exponent x of 10 liquids, from the repulsion exponent.",
    source: SOURCES.parachor,
    build: parachorSheet,
  },
  {
    title: "Free volume",
    about: "B/A and the slopes of c in 6 liquids, from one state at 1 atm.",
    source: SOURCES.freeVolume,
    build: freeVolumeSheet,
  },
  {
    title: "Distribution function",
    about: "c, γ and dc/dT of 8 liquids, from hard spheres.",
    source: SOURCES.distribution,
    build: distributionFunctionSheet,
  },
  {
    title: "CO2 at 1 atm",
    about: "c against T by four model gases, beside the reference equation.",
    source: SOURCES.virial,
    build: isobarSheet,
  },
  {
    title: "CO2 at 50 °C",
    about: "c against p by four model gases, beside the reference equation.",
    source: SOURCES.virial,
    build: isothermSheet,
  },
  {
    title: "Potentials",
    about: "Lennard-Jones and square-well parameters of four gases.",
    source: "Antonenko and Rykov's Table 2, and fits to measured B(T)",
    build: potentialsSheet,
  },
];
