// Kuśmirek-Ochrymiuk and Leble's two figures for carbon dioxide, and a table of potentials.
import { findFluid } from "../../fluids/catalogue";
import { SOURCES } from "../../functions/sources";
import { integers } from "../../numerics/statistics";
import { R } from "../../physics/constants";
import { call, type Expression, fixed, type Reference } from "../expression";
import { headingOf, pureNumber } from "../headings";
import { LOOKS, SCIENTIFIC, Sheet } from "../sheet";
import { addChart, type Heading, seriesOf, Table } from "../table";
import potentials from "./potentials.json";

const GAS = "carbon dioxide";

/** One row of inputs, and a reference to them. */
function inputRow(sheet: Sheet, label: string, values: number[], remark: string, format: string): Reference {
  const row = sheet.next;
  sheet.put(row, 0, [[label]]);
  sheet.put(row, 5, [[remark]], { look: LOOKS.note });
  sheet.widen(0, label.length + 1);
  return sheet.put(row, 1, [values], { look: LOOKS.input, format });
}

function figure(
  name: string,
  title: string,
  x: Heading,
  xs: number[],
  state: (x: Expression) => [Expression, Expression],
): Sheet {
  const sheet = new Sheet(name)
    .line(title, LOOKS.title)
    .line(`Source: ${SOURCES.virial}. It prints no parameters; each row says where its own come from.`)
    .gap();
  const gas = findFluid(GAS);
  const [Tc, pc] = [gas.constant("Tc"), gas.constant("pc")];
  const { squareWell, vibrations: modes } = potentials.carbonDioxide;
  const M = inputRow(sheet, "M (kg/mol)", [gas.constant("M")], "from the reference equation", "0.0000000");
  const dof = inputRow(sheet, "dof", [5], "a linear molecule", "0");
  const vibrations = inputRow(
    sheet,
    "vibrations (K)",
    modes,
    "fitted to the reference equation's ideal-gas Cv, 250 to 700 K",
    "0",
  );
  const lennardJones = potentials.table.find((row) => row.gas === GAS && row.model === "Lennard-Jones")!;
  const models: [string, number[], string][] = [
    ["hard sphere", squareWell.slice(0, 1), "diameter (m): the square well's core"],
    ["square well", squareWell, "diameter (m), ε/k (K), width: fitted to measured B(T)"],
    [
      "Lennard-Jones",
      [lennardJones.diameter / 1e10, lennardJones.epsilon_k],
      "diameter (m), ε/k (K): Antonenko and Rykov's Table 2, from B(T)",
    ],
    [
      "van der Waals",
      [(27 * (R * Tc) ** 2) / (64 * pc), (R * Tc) / (8 * pc)],
      "a (Pa m⁶/mol²), b (m³/mol): from Tc and pc",
    ],
  ];
  const parameters = models.map(([model, values, remark]) => inputRow(sheet, model, values, remark, SCIENTIFIC));

  const table = new Table(sheet.gap(), xs.length, false);
  const along = table.values(x, xs);
  const [T, p] = state(along.si);
  const curves = [
    table.require(headingOf("c", "si", "reference"), call("FLUID_PROP", GAS, "c", T, p)),
    ...models.map(([model], k) =>
      table.require(
        headingOf("c", "si", model),
        call("VIRIAL_SPEED", T, p, M, dof, fixed(parameters[k].row, 0), parameters[k], vibrations),
      ),
    ),
  ];
  if (curves.some(({ cells }) => cells.rows < xs.length)) {
    sheet.notes.push(
      "A column ends where its series, cut off after B, has no real density or speed of sound, as the paper observes.",
    );
  }
  sheet.placeNotes();
  addChart(
    sheet,
    title,
    x,
    headingOf("c", "si"),
    curves.flatMap((curve) => seriesOf(curve.name, along, curve, true)),
  );
  return sheet;
}

export const isobarSheet = (): Sheet =>
  figure(
    "CO2 at 1 atm",
    "Speed of sound in carbon dioxide at 1 atm",
    headingOf("T", "si"),
    integers(0, 18).map((k) => 250 + 25 * k),
    (T) => [T, "1 atm"],
  );

export const isothermSheet = (): Sheet =>
  figure(
    "CO2 at 50 °C",
    "Speed of sound in carbon dioxide at 50 °C",
    { name: "p", unit: "atm", format: "0" },
    [1, ...integers(1, 24).map((k) => 5 * k)],
    (p) => ["50 °C", p],
  );

export function potentialsSheet(): Sheet {
  const rows = potentials.table;
  const sheet = new Sheet("Potentials")
    .line("Parameters of pair potentials", LOOKS.title)
    .line(`Measured B(T): ${potentials.source}`)
    .gap();
  const table = new Table(sheet, rows.length, false);
  const gas = table.values(
    { name: "gas" },
    rows.map((row) => row.gas),
  );
  const model = table.values(
    { name: "model" },
    rows.map((row) => row.model),
  );
  const diameter = table.values(
    { name: "diameter", unit: "m", format: SCIENTIFIC },
    rows.map((row) => row.diameter / 1e10),
  );
  table.values(
    { name: "ε/k", unit: "K", format: "0.0" },
    rows.map((row) => row.epsilon_k),
  );
  table.values(
    pureNumber("width", 3),
    rows.map((row) => row.width),
  );
  const own = rows.map((row, i) => fixed(table.top + i, diameter.cells.column, 1, row.width ? 3 : 2));
  table.each(
    { name: "B at 300 K", unit: "cm³/mol", format: "0.0" },
    own.map((parameters) => call("VIRIAL_B", 300, model.cells, parameters)),
  );
  table.each(
    headingOf("Tc", "si"),
    rows.map(() => call("FLUID_PROP", gas.cells, "Tc")),
  );
  table.values(
    { name: "origin" },
    rows.map((row) => row.origin),
  );
  return sheet;
}
