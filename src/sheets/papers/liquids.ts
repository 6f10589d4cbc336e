// The three papers' liquid tables: their inputs as values and their results as live formulas.
import { SOURCES } from "../../functions/sources";
import { call, deviation, whole } from "../expression";
import { headingOf, percent, pureNumber } from "../headings";
import { LOOKS, Sheet } from "../sheet";
import { addChart, type Column, type Heading, seriesOf, Table } from "../table";
import tables from "./tables.json";

/** Starts a paper's sheet, with its liquids in the first column. */
export function paperTable(
  name: string,
  title: string,
  source: string,
  rows: { liquid: string }[],
): { table: Table; liquid: Column } {
  const sheet = new Sheet(name)
    .line(title, LOOKS.title)
    .line(`Source: ${source}`)
    .line("Blue cells are inputs: change one and the results follow.")
    .gap();
  const table = new Table(sheet, rows.length, false);
  return {
    table,
    liquid: table.values(
      { name: "liquid" },
      rows.map(({ liquid }) => liquid),
    ),
  };
}

/** Marks the cells of the named liquids, and says why below the table. */
export function flag(table: Table, columns: Column[], reasons: Record<string, string>): void {
  const { sheet, top, rows } = table;
  for (const [liquid, reason] of Object.entries(reasons)) {
    const row = top + sheet.values.slice(top, top + rows).findIndex((cells) => cells[0] === liquid);
    for (const { cells } of columns) sheet.styles.push({ ...cells, row, rows: 1, look: LOOKS.flagged });
    sheet.notes.push(`Misprint, ${liquid} (shaded): ${reason}`);
  }
}

/** The mean absolute deviation, under each of these columns. */
function meanRow({ sheet, top, rows }: Table, columns: Column[]): void {
  sheet.put(top + rows, 0, [["mean |deviation|"]], { look: LOOKS.heading });
  sheet.widen(0, 18);
  for (const { cells, format } of columns)
    sheet.formula(top + rows, cells.column, call("AVERAGE", call("ABS", whole(cells))), {
      look: LOOKS.heading,
      format,
    });
}

export function pressureCoefficientSheet(): Sheet {
  const rows = tables.pressure;
  const { table } = paperTable(
    "Pressure coefficient",
    "Pressure coefficient of the speed of sound, (1/c) ∂c/∂p",
    SOURCES.pressure,
    rows,
  );
  const coefficient = (name: string): Heading => ({ name, unit: "10⁻⁵/at", format: "0.0" });
  const kappa_T = table.values(
    { name: "κT", unit: "10⁻⁶/at", format: "0.0" },
    rows.map((row) => row.kappa_T),
  );
  const n = table.values(
    pureNumber("n", 2),
    rows.map((row) => row.n),
  );
  const computed = table.require(coefficient("computed"), call("DWDP_COEF", n.si, kappa_T.si));
  const printed = table.values(
    coefficient("printed"),
    rows.map((row) => row.printed),
    false,
  );
  const measured = table.values(
    coefficient("measured"),
    rows.map((row) => row.measured),
    false,
  );
  meanRow(
    table,
    [computed, printed].map((column) =>
      table.require(percent(`${column.name} vs measured`), deviation(column.cells, measured.cells)),
    ),
  );
  const reason = "the printed result does not follow from the printed inputs.";
  flag(table, [printed], { chloroform: reason, acetone: reason, toluene: reason });
  table.sheet.notes.push(
    "The unit at is the technical atmosphere, 98,066.5 Pa. The paper prints the exponent of κT as 6 for −6.",
  );
  table.sheet.placeNotes();
  return table.sheet;
}

export function parachorSheet(): Sheet {
  const rows = tables.parachor;
  const { table } = paperTable(
    "Parachor exponent",
    "Exponent of the parachor, from the repulsion exponent",
    SOURCES.parachor,
    rows,
  );
  const n = table.values(
    pureNumber("n", 2),
    rows.map((row) => row.n),
  );
  const computed = table.require(pureNumber("x computed", 3), call("PARACHOR_X", n.si));
  const printed = table.values(
    pureNumber("x printed", 2),
    rows.map((row) => row.printed),
    false,
  );
  meanRow(table, [table.require(percent("computed vs printed"), deviation(computed.cells, printed.cells))]);
  flag(table, [printed], { cyclohexane: "the printed x does not follow from the printed n." });
  table.sheet.notes.push("The paper gives no measured x. Sugden's exponent is 4, and Sippel's 3.8.");
  table.sheet.placeNotes();
  return table.sheet;
}

export function freeVolumeSheet(): Sheet {
  const rows = tables.freeVolume;
  const { table } = paperTable(
    "Free volume",
    "B/A and the slopes of the speed of sound, by free-volume theory",
    SOURCES.freeVolume,
    rows,
  );
  const input = (key: keyof Omit<(typeof rows)[number], "liquid" | "printed" | "measured">): Column =>
    table.values(
      headingOf(key, "si"),
      rows.map((row) => row[key]),
    );
  const inputs = (["T", "c", "density", "alpha", "Cp", "M", "Vc"] as const).map((key) => input(key).si);
  const results = (key: "BA" | "dc_dT" | "dc_dp", fn: string): Column[] => {
    const heading = (kind: string): Heading => ({
      ...headingOf(key, "lab"),
      name: `${headingOf(key, "lab").name} ${kind}`,
      format: "0.00",
    });
    const computed = table.require(heading("computed"), call(fn, ...inputs));
    const [printed, measured] = (["printed", "measured"] as const).map((kind) =>
      table.values(
        heading(kind),
        rows.map((row) => row[kind][key]),
        false,
      ),
    );
    return [
      computed,
      printed,
      measured,
      table.require(percent("computed vs measured"), deviation(computed.cells, measured.cells)),
    ];
  };
  const groups = [results("BA", "FREEVOL_BA"), results("dc_dT", "FREEVOL_DCDT"), results("dc_dp", "FREEVOL_DCDP")];
  table.values(
    headingOf("T", "si", "measured at"),
    rows.map((row) => row.measured.T),
    false,
  );
  const full = table.require(
    headingOf("BA", "si", "B/A full equation"),
    call("FREEVOL_BA", ...inputs, input("Tc").si, input("pc").si),
  );
  meanRow(
    table,
    groups.map((group) => group[3]),
  );
  flag(
    table,
    groups.map((group) => group[1]),
    { "carbon tetrachloride": "the printed results contradict the printed inputs and each other." },
  );
  const { sheet } = table;
  sheet.notes.push(
    "The paper's results come out only if the pc term of its eq. 10 is dropped, which is what the functions do without Tc and pc. The last column keeps it.",
    "The inputs are the paper's, and some are dated: its Cp for cyclohexane is 178.2 J/(mol K), where today's is 154.4.",
  );
  sheet.placeNotes();
  const [computed, , measured] = groups[0];
  addChart(sheet, "B/A by free-volume theory", measured, computed, [
    ...seriesOf("as published", measured, computed),
    ...seriesOf("full equation", measured, full),
  ]);
  return sheet;
}
