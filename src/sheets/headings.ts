import { DISPLAY, type Displayed } from "../units/display";
import { parseUnit } from "../units/unit";
import { decimals, SCIENTIFIC } from "./sheet";
import type { Heading } from "./table";

export type Units = "si" | "lab";

/** A quantity's title, unit and number format. `name` replaces its symbol. */
export function headingOf(key: Displayed, units: Units, name = DISPLAY[key].symbol): Heading {
  const display = DISPLAY[key];
  // In SI, keep the digits that the lab unit shows.
  const shift = units === "si" && display.lab ? Math.round(Math.log10(parseUnit(display.lab).scale)) : 0;
  return {
    name,
    unit: display[units],
    format: shift < -3 ? SCIENTIFIC : decimals(Math.max(0, display.decimals - shift)),
  };
}

export const percent = (name: string, digits = 1): Heading => ({ name, unit: "%", format: decimals(digits) });

export const pureNumber = (name: string, digits: number): Heading => ({ name, format: decimals(digits) });
