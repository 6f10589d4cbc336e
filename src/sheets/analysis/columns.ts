// What the analyses share: columns that know their quantity and their uncertainty.
import { type Dataset, type Field, FIELDS, has, nameOf, type Row } from "../../import/dataset";
import type { Resolution } from "../../import/rows";
import { DISPLAY, type Displayed, titled } from "../../units/display";
import { fromSI, parseUnit, toSI } from "../../units/unit";
import { call, type Expression, fixed, type Reference } from "../expression";
import { headingOf } from "../headings";
import { LOOKS, SCIENTIFIC, Sheet } from "../sheet";
import { type Column, type Heading, Table } from "../table";

/** A quantity in SI. Its uncertainty is 0 if it counts as exact, and undefined if it cannot be stated. */
export interface Term {
  si: Expression;
  u?: Expression;
}

export type Known = Column & Term;

export interface Options {
  /** Standard uncertainties in SI, beside or in place of the file's. */
  uncertainties?: Partial<Record<Field, number>>;
  /** A pure liquid's constants in SI, where the reference fluids have none or the user knows better. */
  constants?: Partial<Record<"M" | "Vc" | "Cp", number>>;
  /** What the reading of the file inferred and left out, to be kept with the results. */
  remarks?: Pick<Resolution, "notes" | "leftOut">;
}

export interface Analysis {
  name: string;
  sheet: Sheet;
  /** Each row in SI, under the names of FLUID_PROP's properties. */
  records(): Record<string, number | string>[];
}

export const exact = (si: Expression): Term => ({ si, u: 0 });

const measuredHeading = (field: Field): Heading =>
  headingOf(field, field === "p" || field === "sigma" || field === "V_excess" ? "lab" : "si");

/** A sheet under construction: its title, its block of inputs, and its tables. */
export class Workspace {
  readonly sheet: Sheet;
  readonly uncertainties: Partial<Record<Field, Reference>> = {};
  private readonly tables: ResultTable[] = [];

  constructor(
    readonly dataset: Dataset,
    private readonly options: Options,
  ) {
    this.sheet = new Sheet(nameOf(dataset))
      .line(nameOf(dataset), LOOKS.title)
      .line(`Measurements: ${dataset.source}. Blue cells are inputs; the notes are below the results.`)
      .gap();
  }

  get withUncertainty(): boolean {
    return Object.keys(this.uncertainties).length > 0;
  }

  /** A doubt about the results, which stands under the title as well as first among the notes. */
  warn(text: string): void {
    const { sheet } = this;
    sheet.notes.unshift(text);
    sheet.put(2, 0, [[`${sheet.values[2]?.[0] ?? ""} ${text}`.trim()]], { look: LOOKS.warning });
  }

  /** One labelled input, which the user may overwrite. */
  input(label: string, entry: Expression, origin: string): Reference {
    const { sheet } = this;
    const row = sheet.next;
    sheet.put(row, 0, [[label]]);
    sheet.put(row, 2, [[`  ${origin}`]], { look: LOOKS.note });
    sheet.widen(0, label.length + 1);
    if (typeof entry === "object" && entry) sheet.formula(row, 1, entry, { look: LOOKS.input });
    else sheet.put(row, 1, [[entry]], { look: LOOKS.input });
    return fixed(row, 1);
  }

  /** Ends the block of inputs with the instruments' uncertainties. */
  closeInputs(fields: Field[]): void {
    for (const field of fields.filter(
      (field) => has(this.dataset.rows, field) || this.options.uncertainties?.[field],
    )) {
      const given = this.options.uncertainties?.[field];
      const u = given ?? this.dataset.uncertainties[field];
      const { symbol, si } = DISPLAY[field];
      if (u)
        this.uncertainties[field] = this.input(
          titled(`u(${symbol})`, si),
          u,
          `standard uncertainty, ${given ? "as you gave it" : "from the file"}`,
        );
    }
    if (this.withUncertainty) {
      this.sheet.notes.push(
        "Columns u are standard uncertainties (k = 1) from the inputs above and the scatter about the fits. An input with no u counts as exact, inputs count as independent, and no model's own error is included.",
      );
    }
    this.sheet.gap();
  }

  /** A table of the rows' measurements, to which results can be added. */
  table(rows: Row[]): ResultTable {
    const table = new ResultTable(this, rows);
    this.tables.push(table);
    return table;
  }

  finish(): Analysis {
    const { sheet, tables, dataset } = this;
    const { notes = [], leftOut = [] } = this.options.remarks ?? {};
    sheet.notes.push(...notes);
    if (leftOut.length)
      sheet.notes.push(
        `Rows of the file left out: ${leftOut.length}.`,
        ...leftOut.slice(0, 10).map(({ line, reason }) => `Row ${line}, ${reason}`),
      );
    sheet.placeNotes();
    return { name: nameOf(dataset), sheet, records: () => tables.flatMap((table) => table.records()) };
  }
}

export class ResultTable extends Table {
  readonly measured: Partial<Record<Field, Known>> & { T: Known };
  /** Later columns of a key fill the gaps of earlier ones. */
  private readonly keyed: [string, Column][] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly data: Row[],
  ) {
    super(workspace.sheet, data.length, true);
    const present = FIELDS.filter((field) => has(data, field)).map((field): [Field, Known] => {
      const heading = measuredHeading(field);
      if (field === "density" && data.some(({ density = Infinity }) => density < 50)) heading.format = SCIENTIFIC;
      const unit = parseUnit(heading.unit || "1");
      const values = data.map((row) =>
        row[field] === undefined ? null : Number(fromSI(row[field], unit).toPrecision(14)),
      );
      const column = this.values(field === "V_excess" ? { ...heading, name: "V excess, reported" } : heading, values);
      this.keyed.push([field === "V_excess" ? "V_excess_reported" : field, column]);
      return [field, { ...column, u: workspace.uncertainties[field] ?? 0 }];
    });
    this.measured = Object.fromEntries(present) as ResultTable["measured"];
    for (const name of new Set(data.flatMap((row) => Object.keys(row.extra ?? {})))) {
      this.values(
        { name },
        data.map((row) => row.extra?.[name]),
      );
    }
  }

  /** Reports a column under a key in the records. */
  report(key: string, column: Column): void {
    this.keyed.push([key, column]);
  }

  /** Adds a result, and beside it its uncertainty if any was given. `key` names it in the records. */
  result(key: string, heading: Heading, { si, u }: Term, limit?: number): Known | undefined {
    const column = this.offer(heading, si, limit);
    if (!column) return undefined;
    this.report(key, column);
    if (!this.workspace.withUncertainty || u === 0) return { ...column, u: 0 };
    const format = heading.format?.includes("E") ? "0.0E+00" : `${heading.format}${heading.format === "0" ? "." : ""}0`;
    const spread =
      u === undefined
        ? undefined
        : this.offer(
            { ...heading, name: `u(${heading.name})`, format },
            u,
            column.cells.row + column.cells.rows - this.top,
          );
    if (spread) this.report(`u_${key}`, spread);
    return { ...column, u: spread?.si };
  }

  /** Adds a function of terms, if they are all there. */
  model(
    key: string,
    heading: Heading | Displayed,
    fn: string,
    terms: (Term | undefined)[],
    limit?: number,
  ): Known | undefined {
    if (!terms.every((term) => term !== undefined)) return undefined;
    const known = terms.every(({ u }) => u !== undefined);
    const propagated = terms.every(({ u }) => u === 0)
      ? 0
      : call("UNCERTAINTY_COLUMN", fn, ...terms.flatMap(({ si, u }) => [si, u ?? 0]));
    const term = { si: call(fn, ...terms.map(({ si }) => si)), u: known ? propagated : undefined };
    return this.result(key, typeof heading === "string" ? headingOf(heading, "lab") : heading, term, limit);
  }

  records(): Record<string, number | string>[] {
    const { phase } = this.workspace.dataset;
    const columns = this.keyed.map(([key, { cells, unit }]) => ({
      key,
      column: cells.column,
      unit: parseUnit(unit && unit !== "%" ? unit : "1"),
    }));
    return this.data.map((row, i) => {
      const record: Record<string, number | string> = { ...row.extra, ...(phase && { phase }) };
      for (const { key, column, unit } of columns) {
        const value = this.sheet.values[this.top + i][column];
        if (typeof value === "number") record[key] ??= Number(toSI(value, unit).toPrecision(14));
      }
      return record;
    });
  }
}
