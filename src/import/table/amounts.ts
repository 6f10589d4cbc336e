// A table's columns of composition as a study's components and amounts.
import { invalid, quote } from "../../numerics/refusal";
import { sum } from "../../numerics/statistics";
import { remainder } from "../composition";
import { groupBy } from "../group";
import { isSameSubstance, referenceFor } from "../names";
import type { Amount } from "../study";
import { AMOUNTS, type AmountRole, isConcentration } from "./vocabulary";

/** One column of composition, with a value in SI for each point. */
export interface Variable {
  role: AmountRole;
  title: string;
  subject?: string;
  values: number[];
}

export interface Composition {
  names: string[];
  amounts: Amount[];
  /** For each amount, its value at each point. */
  values: number[][];
  /** The column that the first amount came from. */
  first?: Variable;
  /** The columns that give the same composition again, in another measure. */
  repeated: Variable[];
}

const measureOf = ({ role }: Variable): Amount["measure"] => AMOUNTS[role].measure;
const countLevels = ({ values }: Variable): number => new Set(values).size;

const placeAmong = (names: string[], { subject }: Variable): number =>
  subject ? names.findIndex((name) => isSameSubstance(name, subject)) : -1;

/** Whether a variable says something that the chosen ones do not. `states` has each point's T and p. */
function isIndependent(variable: Variable, chosen: Variable[], states: string[]): boolean {
  const [first] = chosen;
  if (!first || chosen.some((other) => measureOf(other) === measureOf(variable))) return true;
  if (variable.subject && first.subject) return !isSameSubstance(variable.subject, first.subject);
  const groups = groupBy([...states.keys()], (i) => `${states[i]} ${chosen.map(({ values }) => values[i])}`);
  const varies = groups.some((group) => group.some((i) => variable.values[i] !== variable.values[group[0]]));
  return varies || 2 * countLevels(variable) <= countLevels(first);
}

/** Whether the fractions leave nothing for a further component. */
function addUp(fractions: Variable[], names: string[]): boolean {
  if (fractions.length < 2 || names.length > fractions.length) return false;
  const misses = fractions[0].values
    .map((_, i) => i)
    .filter((i) => Math.abs(sum(fractions.map(({ values }) => values[i])) - 1) > 2e-3);
  if (misses.length && 5 * misses.length <= fractions[0].values.length)
    throw invalid(
      `Why do ${fractions.map(({ title, values }) => `${quote(title)} = ${values[misses[0]]}`).join(" and ")} not add up to 1, as in most rows? Correct that row, leave out one column, or name a further component.`,
    );
  return !misses.length;
}

/** The names with each variable's subject in its place, which is where the user put it or else where its heading does. */
function withSubjects(given: string[], variables: Variable[], count: number): { names: string[]; places: number[] } {
  const names = given.filter(Boolean).length ? [...given] : [];
  const places = variables.map((variable) => placeAmong(names, variable));
  for (const [k, { role, subject, title }] of variables.entries()) {
    if (places[k] >= 0) continue;
    let place = AMOUNTS[role].place ?? 0;
    while (places.includes(place)) place++;
    places[k] = place;
    if (!subject) continue;
    if (!names[place]) names[place] = subject;
    else if (names.length < count) names.splice(place, 0, subject);
    else if (referenceFor(subject) && names.every(referenceFor))
      throw invalid(
        `Which liquids are these? ${quote(title)} names ${subject}, which is not among ${names.join(" + ")}.`,
      );
  }
  return {
    names: Array.from(
      { length: Math.max(count, names.length, ...places.map((place) => place + 1)) },
      (_, k) => names[k] ?? "",
    ),
    places,
  };
}

const moveToFront = (names: string[], places: number[]): string[] => [
  ...places.map((place) => names[place]),
  ...names.filter((_, k) => !places.includes(k)),
];

/** Fractions of one kind. The components keep the user's order, so the fraction of the last may become the first's. */
function ofMixture(fractions: Variable[], given: string[]): Omit<Composition, "repeated"> {
  const { names, places } = withSubjects(given, fractions, fractions.length + Number(!addUp(fractions, given)));
  const amount = { measure: measureOf(fractions[0]) } as Amount;
  const [first] = fractions;
  if (fractions.length < names.length - 1)
    return {
      names: moveToFront(names, places),
      amounts: fractions.map(() => amount),
      values: fractions.map(({ values }) => values),
      first,
    };
  const values = names
    .slice(1)
    .map(
      (_, k) =>
        fractions[places.indexOf(k)]?.values ??
        first.values.map((__, i) => remainder(fractions.map((own) => own.values[i]))),
    );
  return { names, amounts: values.map(() => amount), values, first };
}

/** The solute is the one that the user names first, or else the concentration with the most values. */
function ofSolution(variables: Variable[], given: string[]): Omit<Composition, "repeated"> {
  const fractions = variables.filter(({ role }) => !isConcentration(role));
  const spare = addUp(fractions, []) ? fractions[fractions.length - 1] : undefined;
  const rank = (variable: Variable): number =>
    !isConcentration(variable.role) ? -1 : placeAmong(given, variable) === 0 ? Infinity : countLevels(variable);
  const ordered = variables.filter((variable) => variable !== spare).sort((a, b) => Math.sign(rank(b) - rank(a)) || 0);
  const unnumbered = ordered.map((variable): Variable => ({ ...variable, role: "molality" }));
  const { names, places } = withSubjects(given, unnumbered, ordered.length + 1);
  return {
    names: moveToFront(names, places),
    amounts: ordered.map(
      (variable, k) => ({ measure: measureOf(variable), ...(k > 0 && { ofSolvent: true }) }) as Amount,
    ),
    values: ordered.map(({ values }) => values),
    first: ordered[0],
  };
}

/** A question about the columns is thrown as a refusal. */
export function compositionOf(variables: Variable[], names: string[], states: string[]): Composition {
  const order = Object.keys(AMOUNTS);
  const chosen: Variable[] = [];
  for (const variable of [...variables].sort((a, b) => order.indexOf(a.role) - order.indexOf(b.role)))
    if (isIndependent(variable, chosen, states)) chosen.push(variable);
  const [known, others] = [false, true].map((isOther) =>
    chosen.filter(({ role }) => (role === "composition") === isOther),
  );
  const isMixture = known.every(
    (variable) => !isConcentration(variable.role) && measureOf(variable) === measureOf(known[0]),
  );
  const found = !known.length
    ? { names, amounts: [], values: [] }
    : isMixture
      ? ofMixture(known, names)
      : ofSolution(known, names);
  return {
    ...found,
    amounts: [...found.amounts, ...others.map(({ title }): Amount => ({ measure: "other", title }))],
    values: [...found.values, ...others.map(({ values }) => values)],
    repeated: variables.filter((variable) => !chosen.includes(variable)),
  };
}
