// functions.json, which tells Excel about the functions.
import { FUNCTIONS } from "./catalogue";
import { describeParameter, type SheetFunction } from "./define";

/** The function's place in the reference, relative to the site. */
const helpPathOf = ({ name }: SheetFunction): string => `docs/functions.html#${name.toLowerCase()}`;

export const metadata = (site: string): object => ({
  allowErrorForDataTypeAny: true,
  functions: FUNCTIONS.map((fn) => ({
    id: fn.name,
    name: fn.name,
    description: fn.summary,
    helpUrl: `${site}/${helpPathOf(fn)}`,
    parameters: Object.entries(fn.parameters).map(([name, parameter]) => ({
      name,
      description: describeParameter(parameter),
      type: "any",
      dimensionality: "matrix",
      ...(parameter.optional && { optional: true }),
    })),
    result: { dimensionality: "matrix" },
  })),
});
