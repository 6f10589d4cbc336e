import { invalid, quote } from "../numerics/refusal";
import { normalise, parseUnit, type Unit } from "./unit";

export interface Measure {
  value: number;
  unit?: Unit;
}

/** A comma before exactly three digits, as in 1,326, could be a decimal comma or mark thousands. */
export const COULD_MARK_THOUSANDS = /^[-+]?[1-9]\d{0,2},\d{3}$/;

/** Reads text such as "20 °C", "84e-6 1/at", "1.2×10⁻³ /K" or "0,879 g/mL". `name` is the argument, for messages. */
export function parseMeasure(text: string, name: string): Measure {
  const match =
    text.length < 200 &&
    /^([-+]?(?:\d+[.,]?\d*|[.,]\d+))(?:e([-+]?\d+)|\s*[*x]\s*10\^([-+]?\d+))?\s*(.*)$/is.exec(normalise(text));
  if (!match) throw invalid(`${name} = ${quote(text)} is not a number. Write a number, or a number and its unit.`);
  const [, digits, exponent, power, unit] = match;
  if (COULD_MARK_THOUSANDS.test(digits) || /^[,.]\d|^\d{3}/.test(unit)) {
    throw invalid(
      `In ${name} = ${quote(text)} the separator could mark thousands or decimals. Write the number plainly, or use FROM_UNIT(number, "unit").`,
    );
  }
  if (unit && !/[\p{L}%]/u.test(unit)) throw invalid(`${name} = ${quote(text)} is not a single number.`);
  return {
    value: Number(`${digits.replace(",", ".")}e${exponent ?? power ?? 0}`),
    unit: unit ? parseUnit(unit) : undefined,
  };
}
