// The functions' worked examples as sheets.
import type { SheetFunction } from "../functions/define";
import { titled } from "../units/display";
import { call } from "./expression";
import { LOOKS, Sheet } from "./sheet";

/** The example's arguments in labelled cells, and a formula that reads them. */
export function exampleSheet(fn: SheetFunction): Sheet {
  const sheet = new Sheet(fn.name).line(fn.name, LOOKS.heading);
  const args = Object.entries(fn.parameters)
    .slice(0, fn.example.args.length)
    .map(([name, { quantity }], k) => {
      const given = fn.example.args[k];
      const cells = Array.isArray(given) ? given : [[given]];
      sheet.put(sheet.next, 0, [[quantity && typeof cells[0][0] === "number" ? titled(name, quantity.unit) : name]]);
      return sheet.put(sheet.next - 1, 1, cells, { look: LOOKS.input });
    });
  sheet.put(sheet.next, 0, [["result"]], { look: LOOKS.heading });
  sheet.formula(sheet.next - 1, 1, call(fn.name, ...args));
  [20, 16].forEach((width, column) => sheet.widen(column, width));
  return sheet;
}

/** What a new browser workbook opens on: the four headline formulas, on benzene from the reference data. */
export function welcomeSheet(): Sheet {
  const sheet = new Sheet("Start here")
    .line("From the speed of sound to the forces between molecules", LOOKS.title)
    .line("Change the blue cells: try toluene, or 40 °C. Select any result to see its formula.")
    .gap();
  const row = (
    label: string,
    unit: string,
    entry: string | ReturnType<typeof call>,
    format?: string,
  ): ReturnType<Sheet["put"]> => {
    const at = sheet.next;
    sheet.put(at, 0, [[titled(label, unit)]]);
    if (typeof entry === "string") return sheet.put(at, 1, [[entry]], { look: LOOKS.input });
    if (entry.name !== "FLUID_PROP") sheet.put(at, 2, [[`  ${entry.name}`]], { look: LOOKS.note });
    return sheet.formula(at, 1, entry, { format });
  };
  const [liquid, T] = [row("liquid", "", "benzene"), row("temperature", "", "20 °C")];
  sheet.gap().line("Reference data", LOOKS.heading);
  const look = (label: string, property: string, unit: string, format: string): ReturnType<typeof row> =>
    row(label, unit, call("FLUID_PROP", liquid, property, T), format);
  const c = look("speed of sound, c", "c", "m/s", "0.0");
  const slope = look("its slope, ∂c/∂T", "dc_dT", "m/(s K)", "0.000");
  const density = look("density", "density", "kg/m³", "0.0");
  const alpha = look("expansivity", "alpha", "1/K", "0.000E+00");
  const kappa_T = look("compressibility, κT", "kappa_T", "1/Pa", "0.000E+00");
  const Cp = look("heat capacity, Cp", "Cp", "J/(mol K)", "0.0");
  const M = look("molar mass", "M", "kg/mol", "0.00000");
  const Vc = look("critical volume", "Vc", "m³/mol", "0.000E+00");
  look("B/A, by the equation of state", "BA", "", "0.00");
  sheet.gap().line("The papers' models", LOOKS.heading);
  const n = row("repulsion exponent, n", "", call("KUCZERA_N", c, slope, alpha), "0.00");
  row("pressure coefficient", "1/Pa", call("DWDP_COEF", n, kappa_T), "0.000E+00");
  row("parachor exponent, x", "", call("PARACHOR_X", n), "0.000");
  row("B/A, by free volume", "", call("FREEVOL_BA", T, c, density, alpha, Cp, M, Vc), "0.00");
  [30, 13].forEach((width, column) => sheet.widen(column, width));
  return sheet;
}
