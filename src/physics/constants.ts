// CODATA values, exact in the SI, as listed by scipy.constants 1.17.

/** Molar gas constant, J/(mol K). */
export const R = 8.31446261815324;
/** Avogadro constant, 1/mol. */
export const AVOGADRO = 6.02214076e23;
/** Boltzmann constant, J/K. */
export const BOLTZMANN = 1.380649e-23;
/** Standard atmosphere, Pa. */
export const ATMOSPHERE = 101325;
/** 0 °C in K. */
export const ICE_POINT = 273.15;
