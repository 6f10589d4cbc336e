// Every reference fluid, and how a user's word finds one.
import { distance } from "fastest-levenshtein";
import { invalid, quote } from "../numerics/refusal";
import { remember } from "../numerics/remember";
import equations from "./data/equations.json";
import liquids from "./data/liquids.json";
import { EquationFluid } from "./equation-fluid";
import type { Fluid } from "./fluid";
import { MeasuredFluid } from "./measured-fluid";
import type { EquationRecord, LiquidRecord } from "./records";

/** Lookups ignore case, spaces and punctuation. */
const keyOf = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/γ/g, "gamma")
    .replace(/[\s,()_‐-―−-]/g, "");

const namesOf = ({ name, synonyms }: Fluid): string[] => [name, ...synonyms];

/** Sorted as an index is, with "1-butanol" under B. */
export const allFluids = remember((): Fluid[] => {
  const heading = ({ name }: Fluid): string =>
    name.replace(/^(([\d,N]+|[omp]|tert|cis|trans|gamma)-\(?)+/, "").toLowerCase();
  return [
    ...(equations.fluids as EquationRecord[]).map((record) => new EquationFluid(record, equations.version)),
    ...(liquids.liquids as LiquidRecord[]).map((record) => new MeasuredFluid(record, liquids.version)),
  ].sort((a, b) => (heading(a) < heading(b) ? -1 : Number(heading(a) > heading(b))));
});

const index = remember((): Map<string, Fluid[]> => {
  const found = new Map<string, Fluid[]>();
  for (const fluid of allFluids()) {
    const keys = new Set([...namesOf(fluid), fluid.cas ?? fluid.name, fluid.formula ?? fluid.name].map(keyOf));
    for (const key of keys) found.set(key, [...(found.get(key) ?? []), fluid]);
  }
  return found;
});

/** The fluids with `text` anywhere in a name, or as their formula, CAS number or kind. */
export function searchFluids(text: string): Fluid[] {
  const key = keyOf(text);
  const exact = index().get(key) ?? [];
  const partial = allFluids().filter((fluid) =>
    [...namesOf(fluid), fluid.kind].some((name) => keyOf(name).includes(key)),
  );
  return [...new Set([...exact, ...partial])];
}

function nearest(key: string): Fluid | undefined {
  let [best, least]: [Fluid | undefined, number] = [undefined, Math.max(1, Math.floor(key.length / 4)) + 0.5];
  for (const [known, [fluid]] of index()) {
    const edits = Math.abs(known.length - key.length) < least ? distance(key, known) : Infinity;
    if (edits < least) [best, least] = [fluid, edits];
  }
  return best;
}

/** The fluid with this name, synonym, CAS number or formula. It never guesses. */
export const findFluid = remember((text: string): Fluid => {
  const key = keyOf(text);
  const exact = index().get(key);
  if (exact?.length === 1) return exact[0];
  const isomers = (name: string): boolean => keyOf(name.replace(/^(([\d,]+|[omp]|tert|cis|trans)-|iso)+/, "")) === key;
  const choices = exact ?? allFluids().filter((fluid) => namesOf(fluid).some(isomers));
  if (choices.length > 1) {
    throw invalid(`${quote(text)} fits several fluids: ${choices.map(({ name }) => name).join("; ")}. Name one.`);
  }
  // A formula that is one atom off is another compound, not a misspelling.
  const suggestion = choices[0] ?? (/^c\d*h\d/.test(key) ? undefined : nearest(key));
  throw invalid(
    `There is no fluid ${quote(text)}. ${suggestion ? `Did you mean "${suggestion.name}"?` : "FLUID_LIST() lists them."}`,
  );
});
