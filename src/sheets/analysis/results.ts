// A table whose columns know their quantity and their uncertainty.
import { Refusal } from "../../numerics/refusal";
import type { Values } from "../calculator";
import { call, columnsIn, type Expression, fixed, over, slice, type Value } from "../expression";
import { type Look, LOOKS } from "../sheet";
import { type Column, fromUnit, type Heading, Table, toUnit } from "../table";
import type { Page } from "./page";
import { guarded, type Rows, type Term } from "./terms";

/** A column, which as a term is its own cells. */
export interface Known extends Column, Term {
  short?: string;
  /** The column of its uncertainty. */
  spread?: Column;
}

export type Terms = Term | undefined | (Term | undefined)[];

export interface ResultHeading extends Heading {
  /** Its name in its uncertainty's heading, in notes and in a summary, if the full one is long. */
  short?: string;
  /** The terms are in the heading's unit already, and not in SI. */
  inUnit?: boolean;
  /** Rows that get no answer need no note. */
  quiet?: boolean;
}

/** Beyond this many runs of answers, a column is one formula, with errors in the gaps. */
const MOST_RUNS = 100;

/** Neighbouring rows that one formula answers. */
interface Run extends Rows {
  expression: Expression;
  /** Its results, from the `offset`th on. */
  results: Values;
  offset: number;
  term: Term;
}

/** One more digit than the value's. */
function spreadHeading({ name, short = name, unit, format = "0" }: ResultHeading): Heading {
  const finer = format.includes("E") ? "0.0E+00" : `${format}${format === "0" ? "." : ""}0`;
  return { name: `u(${short})`, unit, format: finer };
}

/** Writes the values down a column from `row`. A cell stays as it is where its value is undefined. */
function writeColumn(cells: Value[][], column: number, row: number, values: ArrayLike<Value | undefined>): void {
  for (let i = 0; i < values.length; i++) {
    const own = (cells[row + i] ??= []);
    const value = values[i];
    if (value !== undefined) own[column] = value;
  }
}

/** Where the numbers stand, counted from `first`. */
function placesOfNumbers(numbers: Float64Array, first: number): number[] {
  const places: number[] = [];
  for (let i = 0; i < numbers.length; i++) if (!Number.isNaN(numbers[i])) places.push(first + i);
  return places;
}

export class Results extends Table {
  /** Every column but those of uncertainties. */
  readonly known: Known[] = [];
  /** For each column of results, the columns of values that it rests on, other than the first, which is T. */
  private readonly sources = new Map<number, Set<number>>();

  constructor(
    private readonly page: Page,
    rows: number,
  ) {
    super(page.sheet, rows, true);
  }

  get all(): Rows {
    return { row: this.top, rows: this.rows };
  }

  /** A column of values, in the heading's unit. */
  given(heading: Heading, values: (number | string | undefined)[], look?: Look, u?: Expression): Known {
    const column = this.head(heading, look);
    writeColumn(this.sheet.values, column.cells.column, this.top, values);
    return this.keep({ ...column, u });
  }

  /**
   * A column of results, and one of their uncertainties if they have any. The first term that answers a row fills it.
   * A row with no answer stays empty, and a note gives the reason, unless that is a blank input.
   */
  result(heading: ResultHeading, terms: Terms): Known | undefined {
    const convert = (value: Expression): Expression => (heading.inUnit ? value : toUnit(value, heading.unit));
    const [answered, refusals] = [new Uint8Array(this.rows), new Map<number, Refusal>()];
    const runs = [terms]
      .flat()
      .flatMap((term) =>
        term ? this.runsOf(term, convert(term.si), term.within ?? this.all, answered, refusals) : [],
      );
    const reasons = [...refusals].filter(([i]) => !answered[i]);
    if (reasons.length && !heading.quiet) this.sayWhyNot(heading, reasons[0][1], runs.length && reasons.length);
    const column = this.place(heading, runs);
    if (!column) return undefined;
    const inputs = runs.flatMap(({ expression }) => columnsIn(expression).map((input) => input.column));
    this.sources.set(column.cells.column, new Set(inputs.flatMap((k) => [...(this.sources.get(k) ?? (k ? [k] : []))])));

    answered.fill(0);
    const spread = this.place(
      spreadHeading(heading),
      runs.flatMap((run) =>
        run.term.u === undefined ? [] : this.runsOf(run.term, convert(run.term.u), run, answered),
      ),
    );
    const isPartlyExact = runs.some(({ row, rows }) =>
      answered.subarray(row - this.top, row - this.top + rows).includes(0),
    );
    const u = spread && (isPartlyExact ? fromUnit(call("IF_BLANK", spread.cells, 0), spread.unit) : spread.si);
    return this.keep({ ...column, short: heading.short, spread, u });
  }

  /** A column with a term for each row. */
  byRow(heading: ResultHeading, terms: (Term | undefined)[]): Known | undefined {
    return this.result(
      heading,
      terms.map((term, i) => term && { ...term, within: { row: this.top + i, rows: 1 } }),
    );
  }

  numberAt({ cells }: Column, row: number): number | undefined {
    const value = this.sheet.values[row]?.[cells.column];
    return typeof value === "number" ? value : undefined;
  }

  /** The numbers in some rows of a column, with NaN where there is none. */
  numbersOf({ cells }: Column, { row, rows }: Rows = this.all): Float64Array {
    return this.page.calculator.argument(cells).numbers.subarray(row - cells.row, row - cells.row + rows);
  }

  /** Which of the rows have a number in the column. */
  filledRows(column: Column, rows: Rows = this.all): number[] {
    return placesOfNumbers(this.numbersOf(column, rows), rows.row);
  }

  countFilled(column: Column, rows: Rows = this.all): number {
    return this.page.calculator.argument(column.cells).gaps ? this.filledRows(column, rows).length : rows.rows;
  }

  /** One cell of a column as a term, in SI unless `inUnit`. It is undefined if the cell is empty. */
  cellOf(known: Known | undefined, row: number, inUnit = false): Term | undefined {
    const here = (column?: Column): Expression | undefined =>
      column && this.numberAt(column, row) !== undefined
        ? over(inUnit ? column.cells : column.si, { row, rows: 1 })
        : undefined;
    const si = here(known);
    return si === undefined ? undefined : { si, u: known?.spread ? here(known.spread) : inUnit ? undefined : known?.u };
  }

  /**
   * Some rows of a column as a whole series, in SI unless `inUnit`. Clearing a measurement is how a user drops a point,
   * so a result counts as blank where one that it rests on is.
   */
  series(column: Column, rows: Rows = this.all, inUnit = false): Expression {
    const filled = this.filledRows(column, rows);
    const sources = [...(this.sources.get(column.cells.column) ?? [])]
      .map((k) => this.columns[k])
      .filter((source) => filled.every((row) => this.numberAt(source, row) !== undefined));
    const value = inUnit ? column.cells : column.si;
    const own = filled.length < rows.rows ? guarded(column.cells, value) : value;
    return over(
      sources.reduce((inner, source) => guarded(source.cells, inner), own),
      rows,
    );
  }

  private keep(known: Known): Known {
    this.known.push(known);
    return known;
  }

  private head({ name, unit, format }: Heading, look?: Look): Column {
    const area = fixed(this.top, this.columns.length, this.rows);
    this.sheet.styles.push({ ...area, format, look });
    return this.add({ name, unit, format }, area);
  }

  private place(heading: Heading, runs: Run[]): Column | undefined {
    if (!runs.length) return undefined;
    const column = this.head(heading);
    const { values, formulas, styles } = this.sheet;
    for (const { row, rows, expression, results, offset, term } of runs) {
      const area = fixed(row, column.cells.column, rows);
      const isWhole = rows === results.size && !results.gaps;
      writeColumn(values, area.column, row, isWhole ? results.numbers : results.list(offset, offset + rows));
      if (isWhole) this.page.calculator.keep(area, results);
      formulas.push({ ...area, expression });
      if (term.marked) styles.push({ ...area, look: LOOKS.flagged });
    }
    return column;
  }

  private sayWhyNot({ name, short = name }: ResultHeading, { message }: Refusal, count: number): void {
    if (this.sheet.notes.some((note) => note.endsWith(message))) return;
    this.sheet.note(`No ${short}${count ? ` in ${count} ${count > 1 ? "rows" : "row"}` : ""}: ${message}`);
  }

  /** Marks the rows that a formula answers for the first time, and keeps its refusals of rows that have their inputs. */
  private runsOf(
    term: Term,
    given: Expression,
    { row, rows }: Rows,
    answered: Uint8Array,
    refusals?: Map<number, Refusal>,
  ): Run[] {
    if (!rows) return [];
    // A formula with no column in it would not spill.
    const formula = rows > 1 && !columnsIn(given).length ? guarded(this.columns[0].cells, given) : given;
    const inputs = columnsIn(formula).map(({ column }) => column);
    const results = this.page.calculator.valuesOf(slice(formula, row, rows));
    const first = row - this.top;
    const isOpen = !answered.subarray(first, first + rows).includes(1);
    const isWhole = results.rows === rows && !results.gaps && isOpen;
    const spans: [from: number, to: number][] = isWhole ? [[0, rows]] : [];
    for (let i = 0; i < rows && !isWhole; i++) {
      if (answered[first + i]) continue;
      const value = results.at(i < results.rows ? i : 0);
      if (typeof value === "number" || (value === "" && !inputs.length)) {
        const last = spans[spans.length - 1];
        if (last?.[1] === i) last[1]++;
        else spans.push([i, i + 1]);
      } else if (value instanceof Refusal && inputs.every((k) => typeof this.sheet.values[row + i][k] === "number"))
        refusals?.set(first + i, value);
    }
    if (spans.length > MOST_RUNS && isOpen) spans.splice(0, spans.length, [spans[0][0], spans[spans.length - 1][1]]);
    return spans.map(([from, to]) => {
      answered.fill(1, first + from, first + to);
      const own = { row: row + from, rows: to - from };
      return { ...own, term, expression: slice(formula, own.row, own.rows), results, offset: from };
    });
  }
}
