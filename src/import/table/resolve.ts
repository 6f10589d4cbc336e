// From a tidy table to studies, with what was left out and what must be asked.
import { attempt, quote, Refusal } from "../../numerics/refusal";
import { QUANTITIES, readQuantity } from "../../units/quantities";
import { groupBy } from "../group";
import type { Study } from "../study";
import { type Answers, readColumns, type Reading, titleOf, twinOf } from "./columns";
import { findDividers } from "./dividers";
import { filledDown } from "./fill";
import { MADE } from "./header";
import { fits } from "./headings";
import { readEntry, textOf } from "./numbers";
import { type Fault, NO_MEASUREMENT, readRows, type Sample, shown } from "./rows";
import { type Naming, studiesOf } from "./studies";
import type { LeftOut, Row, Table } from "./tidy";
import { isMeasured, isQuantity, meaningOf } from "./vocabulary";

export interface Resolution {
  studies: Study[];
  /** Nothing is analysed until these are answered. */
  questions: string[];
  notes: string[];
  leftOut: LeftOut[];
  /** How a table was understood, for a preview. */
  understood?: Reading & { rows: Row[]; faults: Map<Row, Fault> };
}

function questionsOf(reading: Reading): string[] {
  const { table, columns, decimal } = reading;
  const questions = columns.flatMap(({ role, unit }, k) => {
    if (!isQuantity(role) || role === "composition") return [];
    const twin = twinOf(reading, k);
    if (twin >= 0)
      return `Both ${titleOf(table, twin)} and ${titleOf(table, k)} (columns ${twin + 1} and ${k + 1}) look like ${meaningOf(role)}. Which should be left out?`;
    if (fits(unit, role)) return [];
    const fault = unit ? `has ${quote(unit)}, which is not one` : "gives none";
    return `What is the unit of ${titleOf(table, k)}? Column ${k + 1} ${fault} for ${meaningOf(role)}.`;
  });
  if (!columns.some(({ role }) => isMeasured(role))) {
    const listed = [...columns.keys()].slice(0, 12).map((k) => `${k + 1} ${quote(table.headings[k].text)}`);
    const hasHeadings = table.headings.some(({ text }) => text);
    questions.push(
      `Which columns hold the speed of sound or the density?${hasHeadings ? ` The columns are ${listed.join(", ")}.` : ""}`,
    );
  }
  if (!decimal) questions.push("Does the comma in numbers such as 1,326 mark decimals or thousands?");
  return questions;
}

/** One entry for each line of the file. A blank cell of a wide table is no loss. */
function rowsLeftOut(reading: Reading, samples: Sample[], faults: Map<Row, Fault>): LeftOut[] {
  const kept = new Set(faults.size ? samples.map(({ row }) => row.line) : []);
  const lost = [...faults].filter(([{ line }, { reason }]) => reason && (reason !== NO_MEASUREMENT || !kept.has(line)));
  return groupBy(lost, ([{ line }]) => String(line)).map((own) => {
    const [row, { reason }] = own.find(([, fault]) => fault.reason !== NO_MEASUREMENT) ?? own[0];
    return { line: row.line, reason: `${kept.has(row.line) ? "in part, " : ""}${reason}: ${shown(reading, row)}` };
  });
}

function titlesLeftOut({ table, columns }: Reading, samples: Sample[]): LeftOut[] {
  const k = table.headings.findIndex(({ made, text }) => made && text === MADE.blockTitle);
  const inUse = new Set(columns[k]?.role ? samples.map(({ row }) => row.cells[k]) : []);
  return table.blockTitles.flatMap(({ title, ...leftOut }) => (inUse.has(title) ? [] : leftOut));
}

function remarksOnCells(reading: Reading, samples: Sample[], faults: Fault[]): Pick<Resolution, "notes" | "questions"> {
  const { table, columns } = reading;
  const [notes, questions]: string[][] = [[], []];
  for (const [k, { role, unit, coverage }] of columns.entries()) {
    if (!isQuantity(role)) continue;
    const own = faults.filter(({ cells }) => cells.includes(k));
    const blank = own.filter(({ reason }) => !reason).length;
    if (blank) notes.push(`Cells of ${titleOf(table, k)} that hold no measurement, and are taken as blank: ${blank}.`);
    const impossible = own.filter((fault) => fault.impossible).length;
    if (impossible && impossible > samples.filter(({ row }) => row.cells[k] !== undefined).length)
      questions.push(
        `Is ${titleOf(table, k)} (column ${k + 1}) really in ${unit || "fractions of 1"}? Most of its values would be impossible.`,
      );
    if (coverage === 2) notes.push(`${titleOf(table, k)} is read as an expanded uncertainty, with k = 2.`);
    if (!coverage && samples.slice(0, 200).some(({ row }) => readEntry(row.cells[k], reading.decimal ?? ".")?.u))
      notes.push(`The uncertainties within the cells of ${titleOf(table, k)} are read as standard ones (k = 1).`);
  }
  return { notes, questions };
}

function columnsLeftOut({ table, columns }: Reading): string[] {
  const titles = table.headings.flatMap(({ text, made }, k) =>
    columns[k].role ||
    (made && [MADE.block, MADE.blockTitle].includes(text)) ||
    !table.rows.some(({ cells }) => textOf(cells[k]))
      ? []
      : titleOf(table, k),
  );
  return titles.length ? [`Columns left out: ${[...new Set(titles)].join(", ")}.`] : [];
}

/** Gives the user's temperature to the samples that have none in a column of the file, and asks if there is none. */
function giveTemperature({ table, columns }: Reading, samples: Sample[], text = ""): string[] {
  const isInFile = columns.some(({ role, coverage }, k) => role === "T" && !coverage && !table.headings[k].made);
  const isVaried = samples.some(({ values }) => values.T !== samples[0].values.T);
  const open = samples.filter(({ values }) => values.T === undefined || (text && !isInFile && !isVaried));
  if (!open.length) return [];
  if (!text.trim()) return ["At what temperature was this measured? No column or title says."];
  const T = attempt(() => readQuantity(text, "The temperature", QUANTITIES.liquidTemperature));
  if (T instanceof Refusal) return [T.message];
  for (const { values } of open) values.T = T;
  return [];
}

export function resolveTable(table: Table, answers: Answers, naming: Naming): Resolution {
  const reading = readColumns(table, answers);
  const rows = filledDown(reading);
  const questions = questionsOf(reading);
  const { samples, faults } = readRows(reading, questions.length ? [] : rows);
  const cells = remarksOnCells(reading, samples, [...faults.values()]);
  questions.push(...cells.questions, ...giveTemperature(reading, samples, answers.temperature));
  if (!samples.length && !questions.length)
    questions.push("No row has both a temperature and a measurement. Are the columns read correctly?");
  if (!questions.length) questions.push(...findDividers(reading, samples));
  const studies = questions.length ? [] : attempt(() => studiesOf(reading, samples, naming));
  return {
    studies: studies instanceof Refusal ? [] : studies,
    questions: studies instanceof Refusal ? [studies.message] : questions,
    notes: [...new Set([...table.notes, ...reading.notes, ...cells.notes, ...columnsLeftOut(reading)])],
    leftOut: [...table.leftOut, ...titlesLeftOut(reading, samples), ...rowsLeftOut(reading, samples, faults)].sort(
      (a, b) => a.line - b.line,
    ),
    understood: { ...reading, rows, faults },
  };
}
