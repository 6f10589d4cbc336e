// The function reference, from the declarations.
import { PROPERTIES } from "../../src/fluids/properties";
import { accuracyOf, FAMILIES } from "../../src/functions/catalogue";
import { exampleFormula, type SheetFunction, signatureOf } from "../../src/functions/define";
import { show } from "../../src/numerics/refusal";
import { DISPLAY } from "../../src/units/display";
import type { Quantity } from "../../src/units/quantities";
import { type Generated, markdownTable } from "../generated";

const rangeOf = ({ plausible: [low, high] }: Quantity): string =>
  high > 1e300 ? "any" : `${show(low)} to ${show(high)}`;

function section(fn: SheetFunction): string {
  const { result, key, within } = fn.example;
  const parameters = Object.entries(fn.parameters).map(([name, { about, quantity }]) => [
    `\`${name}\``,
    about,
    quantity?.unit ?? "",
    quantity ? rangeOf(quantity) : "",
  ]);
  const outcome = typeof result === "string" ? `"${result}…"` : `${within ? "about " : ""}${show(result, 10)}`;
  return [
    `### ${fn.name}`,
    `\`${signatureOf(fn)}\``,
    fn.summary,
    fn.equation && `\`\`\`math\n${fn.equation}\n\`\`\``,
    markdownTable(["Argument", "Meaning", "Unit", "Bare numbers"], parameters),
    `**Returns:** ${fn.returns}.`,
    fn.notes,
    accuracyOf(fn) && `**[Accuracy](accuracy.md):** ${accuracyOf(fn)}`,
    `**Example:** \`${exampleFormula(fn)}\` gives ${outcome}${key ? ` beside \`${key}\`` : ""}.`,
    fn.source && `**Source:** ${fn.source}.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

export const reference = (): Generated => ({
  "docs/functions.md": `# Functions

<!-- Written by \`npm run docs\`. -->

${markdownTable(
  ["Family", "Functions"],
  FAMILIES.map(({ name, functions }) => [
    name,
    functions.map((fn) => `[${fn.name}](#${fn.name.toLowerCase()})`).join(", "),
  ]),
)}

## How cells are read

- **A bare number is SI,** and so is every result but the parachor. Heat capacities and volumes are per mole.
- **Text may carry a unit:** \`"20 °C"\`, \`"1 atm"\`, \`"0,879 g/mL"\`, \`"84e-6 1/at"\`, \`"3.405 Å"\`. \`FROM_UNIT\` gives a cell's number a unit, and \`TO_UNIT\` converts a result. Everything after a slash is in the denominator. \`"1,326 m/s"\` is refused, because the comma could mark thousands.
- **A bare number outside its range below is taken for a slip of units,** and so is a Cp/M above 15,000 J/(kg K). With a unit, any physically possible value passes.
- **Ranges spill** and broadcast as in Excel's own arithmetic, up to 2,000,000 cells. A bad cell spoils only its own result. An Excel Table cannot hold a spill, so use single cells there.
- **Series skip blank rows.** Excel may pass a blank as 0, so a physically impossible 0 is skipped too.
- **Errors explain themselves:** select the cell. \`#VALUE!\` is a wrong argument, and \`#N/A\` is missing data or a state outside the model. An error in an input passes through.
- **A report** spills the columns quantity, value, uncertainty and unit, keyed for VLOOKUP. Uncertainties are standard ones (k = 1).
- **A short list,** such as a potential's parameters, is a range, an array constant, or one text with semicolons: \`"3.405 Å; 119.8"\`.

## Properties of FLUID_PROP

${markdownTable(
  ["Property", "Meaning", "Unit"],
  PROPERTIES.map((name) => [`\`${name}\``, DISPLAY[name].meaning, DISPLAY[name].si]),
)}

${FAMILIES.map(({ name, functions }) => [`## ${name}`, ...functions.map(section)].join("\n\n")).join("\n\n")}
`,
});
