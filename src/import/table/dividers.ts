// Nothing is pooled in silence: a column that tells apart rows of one state divides them, or is asked about.
import { extent } from "../../numerics/statistics";
import { groupBy } from "../group";
import { labelKey, namesLiquid } from "../names";
import { MEASURED, type Measured } from "../study";
import { type Reading, titleOf } from "./columns";
import { MADE } from "./header";
import { readHeading } from "./headings";
import { entryOf, isNumeric, textOf } from "./numbers";
import type { Sample } from "./rows";
import { DESCRIPTIVE, isAmong, isLabel, isQuantity } from "./vocabulary";

/** Repeated measurements of one sample agree to this fraction. */
const REPEATABLE: Record<Measured, number> = {
  c: 0.002,
  density: 0.002,
  refractive_index: 0.002,
  Cp: 0.05,
  sigma: 0.05,
  viscosity: 0.1,
  V_excess: 0.5,
};

export const levelOf = ({ row }: Sample, k: number): string => labelKey(textOf(row.cells[k]));

/** A thermostat's reading wanders, so a state is coarser here than where measurements are joined. */
const stateOf = ({ values: { T, p }, amounts = {}, side }: Sample): string =>
  `${T && Math.round(T * 10 + 0.01)} ${p?.toPrecision(3)} ${Object.values(amounts).map(([value]) => value)} ${side}`;

/** What column k does among rows of one state that measure the same thing. */
function evidenceOf(crowds: Sample[][], k: number): { differs: boolean; disagree: boolean; separates: boolean } {
  const found = { differs: false, disagree: false, separates: true };
  for (const crowd of crowds)
    for (const field of MEASURED) {
      const [first, ...others] = crowd.filter(({ values }) => values[field] !== undefined);
      if (!others.length) continue;
      found.separates &&= new Set([first, ...others].map((sample) => levelOf(sample, k))).size > others.length;
      for (const other of others.filter((sample) => levelOf(sample, k) !== levelOf(first, k))) {
        const [a, b] = [first.values[field]!, other.values[field]!];
        found.disagree ||= Math.abs(a - b) > REPEATABLE[field] * Math.max(Math.abs(a), Math.abs(b));
        found.differs ||= found.disagree || (!!levelOf(first, k) && !!levelOf(other, k));
      }
    }
  return found;
}

/** Series that follow one another in the table, each over temperatures that the one before has covered. */
function areSeries(levels: Sample[][], samples: Sample[], k: number): boolean {
  const changes = samples.filter((sample, i) => i > 0 && levelOf(sample, k) !== levelOf(samples[i - 1], k));
  if (
    changes.length >= levels.length ||
    samples.some(({ amounts, values }) => amounts || values.p !== samples[0].values.p)
  )
    return false;
  const spans = levels.map((level) => extent(level.map(({ values }) => values.T ?? 0)));
  const sharesField = (j: number): boolean =>
    MEASURED.some((field) => levels[j][0].values[field] && levels[j - 1][0].values[field]);
  return spans.some(
    ([low, high], j) => j > 0 && sharesField(j) && Math.min(high, spans[j - 1][1]) > Math.max(low, spans[j - 1][0]),
  );
}

function verdictOn(
  { table }: Reading,
  k: number,
  samples: Sample[],
  crowds: Sample[][],
): "liquid" | "label" | "ask" | undefined {
  const { text, made } = table.headings[k];
  const levels = groupBy(samples, (sample) => levelOf(sample, k));
  const cells = levels.map(([{ row }]) => textOf(row.cells[k])).filter(Boolean);
  if (levels.length < 2) return undefined;
  const { differs, disagree, separates } = evidenceOf(crowds, k);
  const hasLevels = 2 * levels.length <= samples.length || (made && text !== MADE.block);
  if (isAmong(DESCRIPTIVE, text.replace(/\s*[/([].*/, "")) || (made && text === MADE.block))
    return hasLevels && disagree ? "label" : undefined;
  if (!cells.every(isNumeric)) {
    const some = cells.slice(0, 50);
    if (cells.length > 1 && 2 * some.filter(namesLiquid).length >= some.length) return "liquid";
    if (hasLevels) return differs || (cells.length > 1 && areSeries(levels, samples, k)) ? "label" : undefined;
    return disagree ? "ask" : undefined;
  }
  if (!differs) return undefined;
  if (hasLevels) return disagree || separates ? "label" : undefined;
  const isIndex =
    levels.length === samples.length && cells.every((cell, i) => entryOf(cell)!.value === entryOf(cells[0])!.value + i);
  return !isIndex && (disagree || (separates && crowds[0].length === samples.length && samples.length > 3))
    ? "ask"
    : undefined;
}

/** Gives a role to each column with none that divides the rows. Returns the questions about any that might. */
export function findDividers(reading: Reading, samples: Sample[]): string[] {
  const { table, columns, notes } = reading;
  const isBlock = (k: number): number => Number(table.headings[k].made && table.headings[k].text === MADE.block) || 0;
  const candidates = [...columns.keys()]
    .sort((a, b) => isBlock(a) - isBlock(b))
    .filter((k) => {
      const { role, coverage } = readHeading(table.headings[k].text, table.headings[k].below);
      return !columns[k].role && !columns[k].settled && !coverage && !isQuantity(role);
    });
  if (!candidates.length) return [];
  const labels = [...columns.keys()].filter((k) => isLabel(columns[k].role));
  const crowdsIn = (groups: Sample[][], keyOf: (sample: Sample) => string): Sample[][] =>
    groups.flatMap((group) => groupBy(group, keyOf)).filter(({ length }) => length > 1);
  let crowds = crowdsIn([samples], (sample) => `${stateOf(sample)} ${labels.map((k) => levelOf(sample, k))}`);
  const doubtful: number[] = [];
  for (const k of candidates) {
    const before = groupBy(samples, (sample) => labels.map((j) => levelOf(sample, j)).join("\n"));
    if (before.every((group) => group.every((sample) => levelOf(sample, k) === levelOf(group[0], k)))) continue;
    const verdict = verdictOn(reading, k, samples, crowds);
    if (verdict === "ask") doubtful.push(k);
    if (!verdict || verdict === "ask") continue;
    columns[k].role = columns.some(({ role }) => role === "liquid") ? "label" : verdict;
    const reason =
      verdict === "liquid" ? "names different liquids" : "tells apart rows that would else be fitted as one";
    notes.push(`${titleOf(table, k)} ${reason}, so each of its values is analysed on its own.`);
    labels.push(k);
    crowds = crowdsIn(crowds, (sample) => levelOf(sample, k));
  }
  const open = doubtful.find((k) => verdictOn(reading, k, samples, crowds) === "ask");
  return open === undefined
    ? []
    : [
        `What is ${titleOf(table, open)} (column ${open + 1})? It differs between rows at the same temperature and pressure. Say what it holds, or leave it out to fit those rows together.`,
      ];
}
