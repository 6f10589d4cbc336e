import { FUNCTIONS } from "../../src/functions/catalogue";
import { evaluate } from "../../src/functions/evaluate";

/** The part of each function that a saved formula relies on, in the form of test/cases/released.json. */
export function currentInterface() {
  const describe = (fn) => {
    const [header, ...rows] = evaluate(fn, fn.example.args, String);
    const parameters = Object.entries(fn.parameters).map(([name, { optional, quantity, choices }]) => ({
      name,
      unit: quantity?.unit,
      optional: optional || undefined,
      choices,
    }));
    const keys = rows.length ? [...header, ...(header[1] === "value" ? rows.map(([key]) => key) : [])] : undefined;
    return [fn.name, { parameters, keys }];
  };
  return JSON.parse(JSON.stringify({ functions: Object.fromEntries(FUNCTIONS.map(describe)) }));
}
