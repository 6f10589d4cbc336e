// What the pane shows of a reading. It stays small however long the file is.
import type { Dataset } from "../../import/datasets";
import type { Part, Resolution } from "../../import/file";
import { groupBy } from "../../import/group";
import { massOf, referenceFor, splitComponents } from "../../import/names";
import { type Field, has, MEASURED, nameOf } from "../../import/study";
import { MADE } from "../../import/table/header";
import type { Column } from "../../import/table/headings";
import { type DecimalMark, textOf } from "../../import/table/numbers";
import { NO_MEASUREMENT } from "../../import/table/rows";
import type { LeftOut } from "../../import/table/tidy";
import { optionalColumnsFor } from "../../sheets/analysis";
import { asPrinted } from "../../units/unit";

const [MOST_ROWS, MOST_LISTED, MOST_LEFT_OUT] = [40, 20, 200];

export interface TableReview {
  /** A column that the layout made and that nothing uses is `idle`. */
  columns: (Column & { heading: string; made?: boolean; idle: boolean })[];
  /** The first rows, and the first of those with something left out. `out` lists the cells that are. */
  rows: { line: number; cells: string[]; out: number[]; reason?: string }[];
  size: number;
  decimal?: DecimalMark;
}

export interface PartReview extends Pick<Resolution, "questions" | "notes"> {
  source: string;
  liquid: string;
  table?: TableReview;
  leftOut: LeftOut[];
  leftOutCount: number;
  /** `place` counts from 1. */
  components: { name: string; place: number; M?: number; isReference: boolean }[];
}

export interface Review {
  parts: PartReview[];
  /** The sheets that would be made: how many, and the first of them. */
  count: number;
  sheets: { name: string; size: number; sources: string }[];
  /** What was measured, and of which the files give the uncertainty. */
  fields: (Field | "amount")[];
  filed: string[];
  optionalColumns: string[];
}

function tableOf(
  { table, columns, decimal, rows, faults }: NonNullable<Resolution["understood"]>,
  leftOut: LeftOut[],
): TableReview {
  const lost = new Set(leftOut.map(({ line }) => line));
  const shown = rows.filter((row) => faults.get(row)?.reason !== NO_MEASUREMENT || lost.has(row.line));
  const later = shown.slice(MOST_ROWS).filter((row) => faults.has(row));
  return {
    columns: columns.map((column, k) => {
      const { text, below, made } = table.headings[k];
      const idle = !column.role && !!made && [MADE.block, MADE.blockTitle].includes(text);
      return {
        ...column,
        unit: asPrinted(column.unit),
        heading: `${text} ${below}`.trim().slice(0, 60) || `column ${k + 1}`,
        made,
        idle,
      };
    }),
    rows: [...shown.slice(0, MOST_ROWS), ...later.slice(0, MOST_ROWS)].map((row) => ({
      line: row.line,
      cells: columns.map((_, k) => textOf(row.cells[k]).slice(0, 60)),
      out: faults.get(row)?.cells ?? [],
      reason: faults.get(row)?.reason,
    })),
    size: shown.length,
    decimal,
  };
}

function partOf({ source, liquid }: Part, { studies, questions, notes, leftOut, understood }: Resolution): PartReview {
  const systems = studies.length
    ? studies.map(({ components }) => components)
    : [splitComponents(liquid).map((name) => ({ name }))];
  const components = systems.flatMap((own) => own.map((component, k) => ({ component, place: k + 1 })));
  return {
    source,
    liquid,
    questions,
    notes,
    table: understood && tableOf(understood, leftOut),
    leftOut: leftOut.slice(0, MOST_LEFT_OUT),
    leftOutCount: leftOut.length,
    components: groupBy(components, ({ component, place }) => component.name || String(place))
      .slice(0, 3 * MOST_LISTED)
      .map(([{ component, place }]) => ({
        name: component.name,
        place,
        M: massOf(component),
        isReference: !!referenceFor(component.name),
      })),
  };
}

export function reviewOf(parts: Part[], resolutions: Resolution[], datasets: Dataset[]): Review {
  const studies = datasets.map(({ study }) => study);
  const fields = (["T", "p", ...MEASURED] as const).filter((field) => studies.some(({ points }) => has(points, field)));
  return {
    parts: parts.map((part, k) => partOf(part, resolutions[k])),
    count: studies.length,
    sheets: studies
      .slice(0, MOST_LISTED)
      .map((study) => ({ name: nameOf(study), size: study.points.length, sources: study.source })),
    fields: studies.some(({ amounts }) => amounts.length) ? [...fields, "amount"] : fields,
    filed: [...new Set(studies.flatMap(({ uncertainties }) => Object.keys(uncertainties)))],
    optionalColumns: [...new Set(studies.slice(0, 50).flatMap(optionalColumnsFor))],
  };
}
