// IUPAC ThermoML, as the NIST TRC archive publishes it.
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { invalid } from "../numerics/refusal";
import {
  type Dataset,
  type Field,
  LIMITS,
  mergeStates,
  referenceFor,
  type Row,
  type Spreads,
  tooManyRows,
  typicalOf,
} from "./dataset";

/** Each known name, its field and the factor to SI. */
const NAMES = new Map<string, [Field, number]>([
  ["Temperature, K", ["T", 1]],
  ["Pressure, kPa", ["p", 1000]],
  ["Mole fraction", ["x1", 1]],
  ["Mass fraction", ["w1", 1]],
  ["Speed of sound, m/s", ["c", 1]],
  ["Mass density, kg/m3", ["density", 1]],
  ["Molar heat capacity at constant pressure, J/K/mol", ["Cp", 1]],
  ["Surface tension liquid-gas, N/m", ["sigma", 1]],
  ["Excess molar volume, m3/mol", ["V_excess", 1]],
]);

/** The nodes at the end of a path of element names, where * is any element. */
function all(node: unknown, path: string): unknown[] {
  const children = (parent: unknown, name: string): unknown[] => {
    if (typeof parent !== "object" || !parent) return [];
    return (name === "*" ? Object.values(parent) : [(parent as Record<string, unknown>)[name] ?? []]).flat();
  };
  return path.split("/").reduce<unknown[]>((nodes, name) => nodes.flatMap((parent) => children(parent, name)), [node]);
}

const text = (node: unknown, path: string): string => all(node, path).find((found) => typeof found === "string") ?? "";
const number = (node: unknown, path: string): number => Number(text(node, path) || NaN);
const idOf = (node: unknown): string => text(node, "RegNum/nOrgNum") || text(node, "nCompIndex");

interface System {
  ids: string[];
  phase: string;
  rows: Row[];
  spreads: Spreads;
}

function readBlock(block: unknown, systems: Map<string, System>, names: Map<string, string>): void {
  const properties = all(block, "Property").filter(
    (property) =>
      NAMES.has(text(property, "Property-MethodID/PropertyGroup/*/ePropName")) &&
      /^(Direct|$)/.test(text(property, "ePresentation")),
  );
  const phase = text(properties[0], "PropPhaseID/ePropPhase").toLowerCase();
  if (!properties.length || /crystal|glass|ideal/.test(phase)) return;
  const variables = new Map(
    all(block, "Variable").map((variable) => [text(variable, "nVarNumber"), all(variable, "VariableID")[0]]),
  );
  const constraints = all(block, "Constraint").map((node) => ({
    id: all(node, "ConstraintID")[0],
    value: number(node, "nConstraintValue"),
  }));
  // Component 1 is the one whose fraction the system's first block gives.
  const first = [...variables.values(), ...constraints.map(({ id }) => id)].map(idOf).find(Boolean);
  const ids = all(block, "Component")
    .map(idOf)
    .sort((a, b) => Number(b === first) - Number(a === first));
  const key = JSON.stringify([[...ids].sort(), phase]);
  const system = systems.get(key) ?? { ids, phase, rows: [], spreads: {} };
  systems.set(key, system);

  for (const point of all(block, "NumValues")) {
    const row: Partial<Row> = {};
    const put = (name: string, of: string, value: number, u = NaN): void => {
      const [field, scale = 1] = NAMES.get(name) ?? [];
      const fraction = field === "x1" || field === "w1";
      if (!Number.isFinite(value)) return;
      if (!field || (fraction && ids.length !== 2))
        row.extra = { ...row.extra, [of ? `${name} of ${names.get(of)}` : name]: value };
      else row[field] = fraction && of !== system.ids[0] ? Number((1 - value).toPrecision(12)) : value * scale;
      if (field && u > 0) (system.spreads[field] ??= []).push(u * scale);
    };
    for (const { id, value } of constraints) put(text(id, "ConstraintType/*"), idOf(id), value);
    for (const node of all(point, "VariableValue")) {
      const id = variables.get(text(node, "nVarNumber"));
      put(
        text(id, "VariableType/*"),
        idOf(id),
        number(node, "nVarValue"),
        number(node, "VarUncertainty/nStdUncertValue"),
      );
    }
    for (const node of all(point, "PropertyValue")) {
      const property = properties.find((candidate) => text(candidate, "nPropNumber") === text(node, "nPropNumber"));
      // An expanded uncertainty in the archive is at 95%.
      const u =
        number(node, "PropUncertainty/nStdUncertValue") ||
        number(node, "CombinedUncertainty/nCombExpandUncertValue") / 2;
      if (property)
        put(text(property, "Property-MethodID/PropertyGroup/*/ePropName"), "", number(node, "nPropValue"), u);
    }
    if (row.T !== undefined) system.rows.push(row as Row);
  }
}

/** A mixture's rows, and its components' own where it has none at the ends. */
function withPureLiquids({ ids, rows }: System, systems: System[]): Row[] {
  const fraction = rows[0].x1 === undefined ? "w1" : "x1";
  if (ids.length !== 2 || rows[0][fraction] === undefined) return rows;
  const temperatures = new Set(rows.map(({ T }) => T));
  return [
    ...rows,
    ...ids.flatMap((id, k) => {
      const present = new Set(rows.flatMap((row) => (row[fraction] === 1 - k && row.density ? [row.T] : [])));
      const own = systems.find((system) => system.ids.join() === id && system.phase === "liquid")?.rows ?? [];
      return own
        .filter(({ T }) => temperatures.has(T) && !present.has(T))
        .map((row) => ({ ...row, [fraction]: 1 - k }));
    }),
  ];
}

export function readThermoML(xml: string, fileName: string): Dataset[] {
  if (/<!(DOCTYPE|ENTITY)/i.test(xml))
    throw invalid(
      "The XML file declares a document type or entities, which can expand without limit. ThermoML needs neither.",
    );
  const fault = XMLValidator.validate(xml);
  if (fault !== true) throw invalid(`The XML file is damaged or cut short at line ${fault.err.line}.`);
  const [report] = all(
    new XMLParser({ removeNSPrefix: true, parseTagValue: false, htmlEntities: true }).parse(xml),
    "DataReport",
  );
  if (!report) throw invalid("This XML file is not ThermoML: it has no DataReport.");
  if (all(report, "PureOrMixtureData/NumValues").length > LIMITS.rows) throw tooManyRows();

  const names = new Map(
    all(report, "Compound").map((compound) => {
      const spellings = all(compound, "sCommonName").map(String);
      return [idOf(compound), spellings.find(referenceFor) ?? spellings[0] ?? text(compound, "sFormulaMolec")];
    }),
  );
  const found = new Map<string, System>();
  for (const block of all(report, "PureOrMixtureData")) readBlock(block, found, names);
  const systems = [...found.values()].filter(({ rows }) => rows.length);
  if (!systems.length)
    throw invalid(
      "The ThermoML file has no speed of sound, density, heat capacity, surface tension or excess volume of a fluid.",
    );
  const doi = text(report, "Citation/sDOI");
  return systems.map((system) => ({
    components: system.ids.map((id) => names.get(id) ?? ""),
    source: doi ? `${fileName}, doi:${doi}` : fileName,
    rows: mergeStates(withPureLiquids(system, systems)),
    phase: /^(liquid|solution.*|)$/.test(system.phase) ? undefined : system.phase,
    uncertainties: typicalOf(system.spreads),
  }));
}
