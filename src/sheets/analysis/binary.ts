// A binary mixture against composition, one table for each temperature and pressure.
import { fluidProperty } from "../../fluids/properties";
import { agreesWith, type Dataset, referenceFor, type Row, withPressures } from "../../import/dataset";
import { attempt, quote, Refusal, show } from "../../numerics/refusal";
import { clusters, countLevels } from "../../numerics/statistics";
import { ATMOSPHERE } from "../../physics/constants";
import { isAmbient, SAME_PRESSURE, SAME_TEMPERATURE } from "../../physics/measured-series";
import { MIXING_RULES } from "../../physics/mixture";
import { DISPLAY } from "../../units/display";
import { call, compute, type Expression, fixed, type Reference, whole } from "../expression";
import { headingOf } from "../headings";
import { LOOKS } from "../sheet";
import { addChart, type Column, labelOf, seriesOf, Table } from "../table";
import { type Analysis, exact, type Known, type Options, type ResultTable, type Term, Workspace } from "./columns";

/** More states than this are not a study at a few temperatures. */
export const MOST_STATES = 200;

/** A Redlich-Kister report of six terms, with its title, header and rms. */
const REPORT_ROWS = 9;

const PURE = ["c", "density", "alpha", "Cp", "M"] as const;

const fractionOf = (row: Row): number => row.x1 ?? row.w1!;

const hasMixtureDensity = (rows: Row[]): boolean =>
  rows.some((row) => row.density !== undefined && fractionOf(row) % 1 !== 0);

/** Rows with a density or an excess volume come first, so that each result covers one run of rows. */
export function statesOf(rows: Row[]): Row[][] {
  const order = (group: Row[]): Row[] => {
    const field = hasMixtureDensity(group) ? "density" : "V_excess";
    const key = (row: Row): number => Number(row[field] === undefined);
    return group.sort((a, b) => key(a) - key(b) || fractionOf(a) - fractionOf(b));
  };
  return clusters(rows, ({ p = ATMOSPHERE }) => p, SAME_PRESSURE).flatMap((isobar) =>
    clusters(isobar, ({ T }) => T, SAME_TEMPERATURE).map(order),
  );
}

const stateName = ([{ T, p = ATMOSPHERE }]: Row[]): string =>
  `${show(T, 5)} K${!isAmbient({ p }) ? `, ${show(p / 1e6, 4)} MPa` : ""}`;

/** Names in the wrong order would swap the molar masses, and give excess properties that look right. */
function checkIdentity(workspace: Workspace, name: string, k: number): void {
  const pure = workspace.dataset.rows.filter((row) => fractionOf(row) === 1 - k);
  if (pure.some((row) => [agreesWith(name, row, "density"), agreesWith(name, row, "c")].includes(false))) {
    workspace.warn(
      `Check the liquids' names and their order: pure component ${k + 1} is more than 2% from the reference for ${referenceFor(name)!.name}.`,
    );
  }
}

/** Fills in a component's row c, density, alpha, Cp, M for each state: measured if it can be, and otherwise looked up. */
function addComponent(pures: Table, T: Column, k: number, name: string, states: Row[][], tables: ResultTable[]): void {
  const fluid = referenceFor(name);
  const { sheet } = pures;
  const borrowed = new Set<string>();
  const columns: Partial<Record<string, Column>> = {};
  const onePressure =
    countLevels(
      states.map(([{ p = ATMOSPHERE }]) => p),
      SAME_PRESSURE,
    ) === 1;
  for (const key of PURE) {
    const measured = states.map((rows, s): Expression | undefined => {
      const at =
        key === "alpha" || key === "M"
          ? -1
          : rows.findIndex((row) => fractionOf(row) === 1 - k && row[key] !== undefined);
      return at < 0 ? undefined : fixed(tables[s].top + at, tables[s].measured[key as "c"]!.cells.column);
    });
    const canFit = key === "alpha" && onePressure && states.length >= 3 && !borrowed.has("density");
    const entries = states.map(([{ T: at, p }], s): Expression | undefined => {
      if (measured[s]) return measured[s];
      const fit =
        canFit &&
        call(
          "DENSITY_FIT",
          "alpha",
          fixed(pures.top + s, T.cells.column),
          whole(T.cells),
          whole(columns.density!.cells),
        );
      if (fit && typeof compute(fit, sheet.values)[0][0] === "number") return fit;
      if (!fluid || attempt(() => fluidProperty(fluid, key, at, p)) instanceof Refusal) return undefined;
      borrowed.add(key);
      return call("FLUID_PROP", fluid.name, key, ...(key === "M" ? [] : [T.si, p ?? null]));
    });
    columns[key] = pures.each(headingOf(key, "si", `${DISPLAY[key].symbol}${k + 1}`), entries);
    const missing = states.filter((_, s) => !entries[s]).map(stateName);
    const adds =
      key === "alpha" || key === "Cp"
        ? "the excess compressibility and the ideal c"
        : key === "c"
          ? "the mixing rules"
          : "the excess volume and the mixing rules";
    if (missing.length)
      sheet.notes.push(
        `${key} of ${name ? quote(name) : `component ${k + 1}`}${missing.length < states.length ? ` at ${missing.join(", ")}` : ""} would add ${adds}.`,
      );
  }
  if (borrowed.size)
    sheet.notes.push(
      `For ${fluid!.name}, ${[...borrowed].join(", ")} ${borrowed.size > 1 ? "are" : "is"} looked up, and can be overwritten. FLUID_SOURCE gives the citations.`,
    );
  if (borrowed.has("density") && states.some(hasMixtureDensity))
    sheet.notes.push(
      `The density of pure ${fluid!.name} is not your own, and an error of 0.1 kg/m³ in it shifts the excess volume by about 0.005 cm³/mol.`,
    );
}

function addResults(
  table: ResultTable,
  rows: Row[],
  pure: Reference[],
  u: Workspace["uncertainties"],
): Record<string, Column | undefined> {
  const { T, c, density, w1, V_excess: reported } = table.measured;
  const { values } = table.sheet;
  const cell = (k: number, key: (typeof PURE)[number]): Term | undefined => {
    const column = pure[k].column + PURE.indexOf(key);
    return typeof values[pure[k].row][column] === "number"
      ? { si: fixed(pure[k].row, column), u: key === "density" ? (u.density ?? 0) : 0 }
      : undefined;
  };
  const both = (...keys: (typeof PURE)[number][]): boolean => keys.every((key) => cell(0, key) && cell(1, key));
  let x1: Known | undefined = table.measured.x1;
  if (!x1 && both("M")) {
    const moles = call("/", w1!.si, cell(0, "M")!.si);
    x1 = table.result(
      "x1",
      headingOf("x1", "si"),
      exact(call("/", moles, call("+", moles, call("/", call("-", 1, w1!.si), cell(1, "M")!.si)))),
    );
  }
  if (!x1) return {};

  const mixed = hasMixtureDensity(rows) ? density : undefined;
  const volume = table.model("V_excess", "V_excess", "EXCESS_VOLUME", [
    x1,
    mixed,
    cell(0, "density"),
    cell(0, "M"),
    cell(1, "density"),
    cell(1, "M"),
  ]);
  if (reported) table.report("V_excess", reported);
  table.model("kappa_S", "kappa_S", "KAPPA_S", [c, mixed]);
  const thermal = both(...PURE);
  const compressibility =
    c && mixed && thermal
      ? table.result("kappa_S_excess", headingOf("kappa_S_excess", "lab"), {
          si: call("EXCESS_KAPPA_S", T.si, x1.si, c.si, mixed.si, ...pure),
        })
      : undefined;
  for (const rule of both("c", "density", "M")
    ? Object.keys(MIXING_RULES).filter((rule) => thermal || rule !== "ideal")
    : []) {
    table.result(`c_${rule.replace(" ", "_")}`, headingOf("c", "si", `c, ${rule}`), {
      si: call("MIXTURE_SPEED", T.si, x1.si, rule, ...pure),
    });
  }
  return { x1, volume: volume ?? reported, compressibility, c };
}

function addRedlichKister({ sheet, top, rows }: Table, x1: Column, y: Column, column: number): void {
  const formula = call("REDLICH_KISTER", whole({ ...y.cells, column: x1.cells.column }), whole(y.cells));
  const results = compute(formula, sheet.values);
  const [[first]] = results;
  if (first instanceof Refusal) return sheet.note(`No Redlich-Kister fit of ${y.name}: ${first.message}`);
  sheet.put(top + rows + 1, column, [[`Redlich-Kister: ${labelOf(y)}`]], { look: LOOKS.heading });
  const area = sheet.formula(top + rows + 2, column, formula, undefined, results);
  sheet.styles.push(
    { ...area, rows: 1, look: LOOKS.header },
    { ...area, row: area.row + 1, rows: REPORT_ROWS - 2, format: y.format },
  );
}

export function analyseBinary(dataset: Dataset, states: Row[][], options: Options): Analysis {
  const workspace = new Workspace(dataset, options);
  const { sheet } = workspace;
  workspace.closeInputs(["x1", "c", "density"]);
  const names = [0, 1].map((k) => (dataset.components.length === 2 ? dataset.components[k] : ""));
  sheet.line(`Pure liquids: 1 is ${names[0] || "not named"}, 2 is ${names[1] || "not named"}`, LOOKS.heading);
  if (!names.every(Boolean))
    sheet.notes.push('Name the liquids as "first + second", and their M and Cp are looked up.');
  const pures = new Table(sheet, states.length, false);
  const T = pures.values(
    headingOf("T", "si"),
    states.map(([row]) => row.T),
  );
  const tables = states.map((rows) => {
    sheet.gap().line(`At ${stateName(rows)}`, LOOKS.heading);
    const table = workspace.table(withPressures(rows));
    sheet.next += REPORT_ROWS + 1;
    return table;
  });
  for (const [k, name] of names.entries()) {
    checkIdentity(workspace, name, k);
    addComponent(pures, T, k, name, states, tables);
  }

  const results = tables.map((table, s) => {
    const pure = [0, 1].map((k) => fixed(pures.top + s, 1 + k * PURE.length, 1, PURE.length));
    const columns = addResults(table, states[s], pure, workspace.uncertainties);
    [columns.volume, columns.compressibility].forEach((y, k) => y && addRedlichKister(table, columns.x1!, y, 5 * k));
    return columns;
  });
  for (const [key, title] of [
    ["volume", "Excess molar volume"],
    ["compressibility", "Excess isentropic compressibility"],
    ["c", "Speed of sound"],
  ]) {
    const series = results.flatMap((columns, s) =>
      columns[key] ? seriesOf(stateName(states[s]), columns.x1!, columns[key]) : [],
    );
    const y = results.find((columns) => columns[key])?.[key];
    if (y) addChart(sheet, title, { name: `x1${names[0] && `, ${names[0]}`}` }, y, series.slice(0, 12));
  }
  return workspace.finish();
}
