import { findFluid, searchFluids } from "../../fluids/catalogue";
import type { Fluid, Pressure, Saturated, Temperature } from "../../fluids/fluid";
import { PLAIN_NAMES } from "../../fluids/property-names";
import { fluidProperty, fluidSource, fluidUncertainty, PROPERTIES, type Property } from "../../fluids/properties";
import { attempt, invalid, quote, Refusal, unavailable } from "../../numerics/refusal";
import { remember } from "../../numerics/remember";
import { ATMOSPHERE } from "../../physics/constants";
import { DISPLAY, titled } from "../../units/display";
import { QUANTITIES } from "../../units/quantities";
import { contentOf, isBlank, type Result } from "../cells";
import { defineFunction, type Family, type Parameter } from "../define";
import { checkSize } from "../evaluate";
import { type CellParameter, choice, entriesOf, numeric, optional, p, text } from "../parameters";

export const fluid = text("name, synonym, CAS number or formula", findFluid);
export const fluidTemperature = numeric(QUANTITIES.temperature, "temperature");

/** A property, or with the prefix u_ its standard uncertainty. */
interface Asked {
  property: Property;
  uncertainty: boolean;
}

const bareProperty = choice("property, such as c, density, alpha, Cp or BA; u_c is the uncertainty of c", PROPERTIES);

const askedBy = remember((given: string, name: string): Asked => {
  const word = given.replace(/^u[_\s]+/i, "");
  const plain = PLAIN_NAMES.get(word.toLowerCase().replace(/[\s_-]+/g, " "));
  return { property: plain ?? bareProperty.read(word, name, {}), uncertainty: word !== given };
});

const property: CellParameter<Asked> = { ...text(bareProperty.about, askedBy), choices: PROPERTIES };

const answer = (fluid: Fluid, { property, uncertainty }: Asked, T?: Temperature, p?: Pressure): Result =>
  (uncertainty ? fluidUncertainty : fluidProperty)(fluid, property, T, p);

/** A temperature or a pressure, for which a side of the saturation line may stand. */
function orSaturated(parameter: CellParameter<number>): CellParameter<number | Saturated> {
  const read: CellParameter<number | Saturated>["read"] = (cell, name, args) => {
    const side = typeof cell === "string" && /^\s*sat(?:urated)?[\s._]+(liquid|vapou?r)\s*$/i.exec(cell);
    if (!side) return parameter.read(cell, name, args);
    return side[1].toLowerCase() === "liquid" ? "saturated liquid" : "saturated vapour";
  };
  read.keeps = parameter.read.keeps;
  return { ...parameter, about: `${parameter.about}, or "saturated liquid" or "saturated vapour"`, read };
}

const [temperature, pressure] = [fluidTemperature, p].map(orSaturated);

/** Each cell of a range, read on its own so that a bad one spoils only its row. */
const each = <T>(parameter: CellParameter<T>): Parameter<(T | Refusal)[][]> => ({
  takes: "range",
  about: `${parameter.about}, one or a range`,
  quantity: parameter.quantity,
  read: (range, name, args) => range.map((row) => row.map((cell) => attempt(() => parameter.read(cell, name, args)))),
});

const properties: Parameter<Asked[]> = {
  takes: "range",
  about: "properties, as a range or as text with commas",
  read: (range, name, args) =>
    entriesOf(range)
      .flatMap((cell) => String(contentOf(cell, name)).split(","))
      .map((word) => property.read(word, name, args)),
};

const USUAL: Property[] = ["c", "density", "alpha", "kappa_S", "kappa_T", "Cp", "BA"];

/** Pairs T with p as broadcasting does: a column with a column, or a column with a row for every combination. */
function pairs<A, B>(a: A[][], b: B[][], width: number): [A, B][] {
  const size = (own: number, other: number): number => {
    if (own > 1 && other > 1 && own !== other)
      throw invalid(`T has ${own} cells and p has ${other}. Give ranges of the same size.`);
    return Math.max(own, other);
  };
  const [rows, columns] = [size(a.length, b.length), size(a[0].length, b[0].length)];
  checkSize(rows * columns + 1, width);
  const at = <T>(grid: T[][], k: number): T =>
    grid[Math.floor(k / columns) % grid.length][(k % columns) % grid[0].length];
  return Array.from({ length: rows * columns }, (_, k) => [at(a, k), at(b, k)]);
}

const source = "Each fluid's own publications: see FLUID_SOURCE";

export const referenceFluidsFamily: Family = {
  name: "Reference fluids",
  functions: [
    defineFunction({
      name: "FLUID_PROP",
      summary: "A property of a reference fluid at a temperature and pressure.",
      parameters: {
        fluid,
        property,
        T: optional({ ...temperature, about: `${temperature.about}; the constants need none` }),
        p: optional(pressure, "1 atm"),
      },
      returns: "SI, with heat capacities and volumes per mole",
      compute: ({ fluid, property, T, p }) => answer(fluid, property, T, p),
      notes:
        'Outside an equation\'s or a fit\'s range the result is #N/A. B/A from an equation of state is derived, not measured, and a liquid\'s C/A is only indicative. sigma and p_sat are for saturation at T, and T_sat at p. With "saturated liquid" for T, the state is the one that boils at p. Plain names such as "speed of sound" work too.',
      source,
      example: { args: ["water", "c", "20 °C"], result: 1482.346 },
    }),
    defineFunction({
      name: "FLUID_TABLE",
      summary: "A table of a reference fluid's properties over temperatures and pressures.",
      parameters: {
        fluid,
        T: each(temperature),
        p: optional(each(pressure), "1 atm"),
        properties: optional(properties, USUAL.join(", ")),
      },
      returns: "a header row, then T, p and the properties in SI",
      compute({
        fluid,
        T,
        p = [[undefined]],
        properties = USUAL.map((property) => ({ property, uncertainty: false })),
      }) {
        const header = [
          ...(["T", "p"] as const).map((name) => titled(name, DISPLAY[name].si)),
          ...properties.map(({ property, uncertainty }) =>
            titled(`${uncertainty ? "u_" : ""}${property}`, DISPLAY[property].si),
          ),
        ];
        const rows = pairs<Temperature | Refusal, Pressure | Refusal | undefined>(T, p, header.length).map(
          ([T, p]): Result[] => {
            const read = (asked: Asked): Result =>
              T instanceof Refusal ? T : p instanceof Refusal ? p : attempt(() => answer(fluid, asked, T, p));
            const saturation = (property: Property): Result => read({ property, uncertainty: false });
            return [
              typeof T === "string" ? saturation("T_sat") : T,
              typeof p === "string" ? saturation("p_sat") : (p ?? ATMOSPHERE),
              ...properties.map(read),
            ];
          },
        );
        return [header, ...rows];
      },
      notes:
        "A column of T with a row of p gives every combination. Each state is solved once, however many properties are asked for.",
      source,
      example: { args: ["benzene", [[293.15], [303.15]], "1 atm", "c, BA"], key: "101325", result: 1326.2085 },
    }),
    defineFunction({
      name: "FLUID_SOURCE",
      summary: "Where a reference fluid's property comes from: the citation, the kind of value and the data's version.",
      parameters: {
        fluid,
        property: optional(property, "c, or the density where there is no c"),
        T: optional(temperature, "all temperatures"),
        p: optional(pressure, "1 atm with T, and all pressures without"),
      },
      returns: "text",
      compute: ({ fluid, property, T, p }) => {
        const source = fluidSource(fluid, property?.property, T, p);
        return property?.uncertainty && property.property !== "BA_measured"
          ? `${fluid.uncertaintySource(property.property)}. ${source}`
          : source;
      },
      notes:
        "It says whether the value is measured, fitted, extrapolated, or derived from an equation of state. Cite that source beside SonoProp.",
      example: { args: ["water", "c"], result: "Derived from an equation of state: Wagner and Pruß" },
    }),
    defineFunction({
      name: "FLUID_LIST",
      summary: "The reference fluids, with their formulas, CAS numbers and ranges.",
      parameters: {
        filter: optional<string>(
          {
            takes: "cell",
            about: "part of a name, a formula, a kind or a family",
            read: (cell, name) => (isBlank(cell) ? "" : String(contentOf(cell, name))),
          },
          "all",
        ),
      },
      returns: "a table",
      compute({ filter = "" }) {
        const found = searchFluids(filter);
        if (!found.length) throw unavailable(`No fluid matches ${quote(filter)}.`);
        return [
          ["name", "formula", "CAS", "kind", "T min (K)", "T max (K)"],
          ...found.map(({ name, formula = "", cas = "", kind, range }) => [name, formula, cas, kind, ...range]),
        ];
      },
      notes:
        "An equation of state covers a range of T and p. A measured liquid is known at 1 atm, and under pressure where its speed of sound was measured there.",
      example: { args: ["xylene"], key: "p-xylene", result: "C8H10" },
    }),
  ],
};
