// A table's samples as studies, one for each liquid, phase and label.
import { invalid } from "../../numerics/refusal";
import { dusted } from "../../numerics/statistics";
import { meanMassOf } from "../composition";
import { groupBy } from "../group";
import { mergeStates, typicalOf } from "../join";
import { type Masses, namesIn, splitComponents, withMasses } from "../names";
import type { Field, Point, Study } from "../study";
import { compositionOf, type Variable } from "./amounts";
import { type Reading, titleOf } from "./columns";
import { levelOf } from "./dividers";
import { MADE } from "./header";
import { isNumeric, textOf } from "./numbers";
import { isPossible, type Sample } from "./rows";
import { type AmountRole, isConcentration, isLabel, type Role } from "./vocabulary";

/** What the user says of the substances. */
export interface Naming {
  source: string;
  /** A name, or "first + second"; it may be empty. */
  liquid: string;
  masses?: Masses;
}

/** The names and labels that a group of samples has in common. */
function identify(
  { table, columns }: Reading,
  { row, side, amounts }: Sample,
  { source, liquid }: Naming,
): Pick<Study, "source" | "label" | "phase" | "saturated"> & { names: string[] } {
  const filled = (role: Role): { heading: string; made?: boolean; cell: string }[] =>
    table.headings.flatMap(({ text, made }, k) => {
      const cell = textOf(row.cells[k]).replace(/\s+/g, " ");
      return columns[k].role === role && cell ? [{ heading: text, made, cell }] : [];
    });
  const [[named], [solvent], [phase], labels] = (["liquid", "solvent", "phase", "label"] as const).map(filled);
  const sample = named?.made ? namesIn(named.cell) : (named?.cell ?? "");
  // Where nothing else names the liquid, a label in words does.
  const standIn = liquid || sample ? undefined : labels.find(({ cell }) => !isNumeric(cell));
  const names = splitComponents(liquid || sample || (standIn?.made ? namesIn(standIn.cell) : (standIn?.cell ?? "")));
  const isNamedBySolvent = solvent && !liquid && names.length === 1 && (amounts || !names[0]);
  const label = [...(solvent && !isNamedBySolvent ? [solvent] : []), ...labels.filter((own) => own !== standIn)]
    .map(({ heading, made, cell }) =>
      !isNumeric(cell) ? cell : made && heading === MADE.block ? `block ${cell}` : `${heading || "label"} = ${cell}`,
    )
    .join(", ");
  return {
    names: isNamedBySolvent ? [...(amounts ? names : []), solvent.cell] : names,
    source: liquid && sample ? `${source}, ${sample}` : source,
    ...(label && { label }),
    phase: side ?? phase?.cell.toLowerCase().replace("vapor", "vapour"),
    saturated: !!side,
  };
}

const amountColumns = ({ amounts = {} }: Sample): number[] => Object.keys(amounts).map(Number);

/** Columns of different blocks are one variable if they mean the same. */
function variableKey({ table, columns }: Reading, k: number): string {
  const { role, subject } = columns[k];
  return `${role} ${subject?.toLowerCase()} ${isConcentration(role) ? table.headings[k].text : ""}`;
}

function studyOf(reading: Reading, samples: Sample[], naming: Naming): Study {
  const { table, columns } = reading;
  const { names: given, ...identity } = identify(reading, samples[0], naming);
  const inOrder = (sample: Sample): number[] =>
    amountColumns(sample).sort((a, b) => variableKey(reading, a).localeCompare(variableKey(reading, b)));
  const places = samples[0].amounts ? samples.map(inOrder) : [[]];
  const variables = places[0]
    .map((k, j): Variable & { k: number; filed: number[] } => ({
      k,
      role: columns[k].role as AmountRole,
      title: table.headings[k].text || `column ${k + 1}`,
      subject: columns[k].subject,
      values: samples.map(({ amounts }, i) => amounts![places[i][j]][0]),
      filed: samples.map(({ amounts }, i) => amounts![places[i][j]][1]),
    }))
    .sort((a, b) => a.k - b.k);
  const composition = compositionOf(
    variables,
    given,
    variables.length > 1 ? samples.map(({ values }) => `${values.T} ${values.p}`) : [],
  );
  const components = withMasses(
    composition.names.map((name) => ({ name })),
    naming.masses,
  );
  // Mole and mass fractions have keys of their own in the rows.
  const kept = variables.filter(
    (variable) => !/^(x[12]|w1)$/.test(variable.role) || composition.repeated.includes(variable),
  );

  const massAt = meanMassOf({ components, amounts: composition.amounts });
  const spreads: Record<string, number[]> = {};
  const points = samples.map(({ values, u = {}, needMass = [] }, i): Point => {
    const point = values as Point;
    if (composition.values.length) point.amounts = composition.values.map((column) => column[i]);
    if (kept.length)
      point.asFiled = Object.fromEntries(
        kept.map(({ role, title, values, filed }) => (role === "w1" ? [role, values[i]] : [title, filed[i]])),
      );
    for (const k of needMass) {
      const [field, M] = [columns[k].role as Field, massAt(point.amounts)];
      if (!M) throw invalid(`Which liquid is this? ${titleOf(table, k)} (column ${k + 1}) needs a molar mass.`);
      point[field] = dusted(point[field]! * M);
      u[field] &&= u[field] * M;
      if (!isPossible(field, point[field]))
        throw invalid(
          `Is ${titleOf(table, k)} (column ${k + 1}) really in ${columns[k].unit}? The value in row ${samples[i].row.line} would be impossible.`,
        );
    }
    for (const [role, value] of Object.entries(u)) {
      const key = role === composition.first?.role ? "amount" : role in values ? role : undefined;
      if (key) (spreads[key] ??= []).push(value);
    }
    return point;
  });
  return {
    ...identity,
    components,
    amounts: composition.amounts,
    points: table.scattered ? mergeStates(points) : points,
    uncertainties: typicalOf(spreads),
  };
}

/** A question is thrown as a refusal. The samples' values become the points. */
export function studiesOf(reading: Reading, samples: Sample[], naming: Naming): Study[] {
  const labels = [...reading.columns.keys()].filter((k) => isLabel(reading.columns[k].role));
  const keys = reading.columns.map((_, k) => variableKey(reading, k));
  const groups = groupBy(samples, (sample) => {
    if (!labels.length && !sample.amounts) return sample.side ?? "";
    const variables = amountColumns(sample).map((k) => keys[k]);
    return [sample.side, ...labels.map((k) => levelOf(sample, k)).filter(Boolean), ...variables.sort()].join("\n");
  });
  return groups.map((group) => studyOf(reading, group, naming));
}
