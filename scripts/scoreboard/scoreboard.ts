// The accuracy page, its plots, each function's line on accuracy, and the coefficients of ESTIMATE_BA.
import { type Model, MODELS } from "../../src/fluids/comparison";
import { mean, median } from "../../src/numerics/statistics";
import type { Feature } from "../../src/physics/estimate-ba";
import { DISPLAY, titled } from "../../src/units/display";
import { parseUnit } from "../../src/units/unit";
import { type Generated, markdownTable } from "../generated";
import { ALL_FEATURES, domainOf, leaveOut, type Prediction, samples, train } from "./estimate";
import { isAdmitted } from "./liquids";
import { parityPlot } from "./parity";
import {
  asScored,
  type Drift,
  errorOf,
  meanError,
  parachorDrifts,
  type Score,
  type Scored,
  scoreModel,
  scoresOf,
} from "./scores";

const QUANTITIES: Record<Model["quantity"], string> = {
  BA: "B/A",
  dc_dp: "The pressure coefficient",
  dc_dT: "The temperature slope",
  c: "The speed of sound",
};
const TRUTHS = [
  { measured: true, title: "Against measurements" },
  { measured: false, title: "Against equations of state" },
];

const percent = (fraction: number, digits = 1): string => `${(100 * fraction).toFixed(digits)}%`;
const familiesOf = (items: { family: string }[]): string[] => [...new Set(items.map(({ family }) => family))].sort();
const inFamily = <T extends { family: string }>(items: T[], family: string): T[] =>
  items.filter((item) => item.family === family);
const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function familyTable(scores: Score[], measured: boolean): string | undefined {
  const columns = scores.map(({ results }) => results.filter((result) => result.measured === measured));
  const cell = (results: Scored[]): string =>
    results.length ? `${percent(meanError(results))} (${results.length})` : "";
  if (!columns.flat().length) return undefined;
  return markdownTable(
    ["Family", ...scores.map(({ name }) => name)],
    [
      ["**all**", ...columns.map(cell)],
      ...familiesOf(columns.flat()).map((family) => [
        family,
        ...columns.map((results) => cell(inFamily(results, family))),
      ]),
    ],
  );
}

/** The figures that the estimate is judged by. */
export function judgeEstimate(): {
  ours: Prediction[];
  rivals: { name: string; theirs: number; ours: number; count: number }[];
  coverage: number;
} {
  const admitted = samples().filter(isAdmitted);
  const ours = leaveOut(admitted, ({ fluid }) => fluid);
  const rules = MODELS.filter(({ quantity, name }) => quantity === "BA" && name !== "ESTIMATE_BA").map((model) =>
    scoreModel(model, admitted),
  );
  const constant = { name: "one fitted constant", results: asScored(leaveOut(admitted, ({ fluid }) => fluid, [])) };
  const rivals = [constant, ...rules].map(({ name, results }) => {
    const same = ours.filter(({ sample }) => results.some(({ fluid }) => fluid === sample.fluid));
    return { name, theirs: meanError(results), ours: meanError(asScored(same)), count: results.length };
  });
  return {
    ours,
    rivals,
    coverage: mean(ours.map(({ sample, BA, u }) => Number(Math.abs(BA - sample.truth) <= 2 * u * BA))),
  };
}

function estimateSection(): string {
  const [all, { ours, rivals, coverage }] = [samples(), judgeEstimate()];
  const admitted = all.filter(isAdmitted);
  const { intercept, terms, u } = train(admitted);
  const row = (
    name: string,
    tested: typeof all,
    by: "fluid" | "family",
    candidates?: Feature[],
    fitted?: typeof all,
  ): (string | number)[] => {
    const [own, constant] = [candidates, []].map((terms) =>
      asScored(leaveOut(tested, (sample) => sample[by], terms, fitted)),
    );
    return [name, own.length, percent(meanError(own)), percent(median(own.map(errorOf))), percent(meanError(constant))];
  };
  const sloped = admitted.filter(({ input }) => input.dc_dT !== undefined);
  const misses = asScored(ours).filter((result) => errorOf(result) > 0.18);
  return `## ESTIMATE_BA

ln(B/A) = ${intercept}${terms.map(({ feature, coefficient }) => ` ${coefficient < 0 ? "−" : "+"} ${Math.abs(coefficient)} × ${feature}`).join("")}, with a standard uncertainty of ${percent(u, 0)}.
The candidate terms and their rationale are in \`src/physics/estimate-ba.ts\`; grueneisen is Mαc²/Cp, which says how much compression heats the liquid.
Terms are added one at a time, up to three, inside every left-out fit. Kuczera's n is no candidate, so \`dc_dT\` only serves to refuse unusual liquids.
It was struck out after its left-out error was seen, which flatters every figure here but the row that includes it.

**Admission.** A liquid is fitted if it has a measured B/A, or an equation of state published in 2000 or later. The rule does not look at B/A.

${markdownTable(
  ["Left out", "Liquids", "Mean error", "Median error", "Mean error of one constant"],
  [
    row("one liquid at a time", admitted, "fluid"),
    row("one family at a time", admitted, "family"),
    row("one liquid at a time, of those with dc/dT", sloped, "fluid", undefined, sloped),
    row("the same, with Kuczera's n as a candidate", sloped, "fluid", ALL_FEATURES, sloped),
    row("one liquid at a time, admitted or not", all, "fluid"),
    row(
      "one liquid at a time, measured truth only",
      admitted.filter(({ measured }) => measured),
      "fluid",
    ),
  ],
)}

Twice the standard uncertainty covers ${percent(coverage)} of the admitted liquids, each left out.

${markdownTable(
  ["Rival", "Liquids", "Its mean error", "ESTIMATE_BA on the same liquids"],
  rivals.map(({ name, theirs, ours, count }) => [name, count, percent(theirs, 2), percent(ours, 2)]),
)}

**It gains clearly on the published rules, but is not shown to beat a constant near 10.** The misses above 18% are ${misses.map(({ fluid, truth }) => `${fluid.name} (${truth.toFixed(1)})`).join(", ")}.
Most of those values come from an equation of state and may be its artefacts. They stay in, because dropping liquids for their B/A would flatter the score.`;
}

function parachorSection(drifts: Drift[]): string {
  const row = (name: string, chosen: Drift[]): (string | number)[] => [
    name,
    chosen.length,
    ...(["sugden", "own"] as const).map((x) => percent(median(chosen.map((drift) => drift[x])), 3)),
    chosen.filter(({ own, sugden }) => own < sugden).length,
  ];
  const tables = TRUTHS.map(({ measured, title }) => {
    const chosen = drifts.filter((drift) => drift.measured === measured);
    const rows = [row("**all**", chosen), ...familiesOf(chosen).map((family) => row(family, inFamily(chosen, family)))];
    return `### ${title}\n\n${markdownTable(["Family", "Liquids", "x = 4", "x(n)", "Steadier with x(n)"], rows)}`;
  });
  return `## Does x(n) steady the parachor?\n\nMedian change of the parachor over 10 K.\n\n${tables.join("\n\n")}`;
}

function accuracyLine({ name, results }: Score, baseline: Score): string {
  const byFamily = familiesOf(results).map((family) => ({ family, error: meanError(inFamily(results, family)) }));
  const [worst] = byFamily.sort((a, b) => b.error - a.error);
  const same = baseline.results.filter((other) =>
    results.some(({ fluid, measured }) => fluid === other.fluid && measured === other.measured),
  );
  const variant = name.includes(",") ? ` (${name.split(", ")[1]})` : "";
  return `Mean error${variant} ${percent(meanError(results), 0)} in ${results.length} comparisons, where a constant has ${percent(meanError(same), 0)}; worst for ${worst.family}, ${percent(worst.error, 0)}.`;
}

export function scoreboard(): Generated {
  const files: Generated = {};
  const help: Record<string, string> = {};
  const typical: Record<string, number> = {};
  const sections = Object.entries(QUANTITIES).map(([key, title]) => {
    const quantity = key as Model["quantity"];
    const scores = scoresOf(quantity);
    const { symbol, lab } = DISPLAY[quantity];
    files[`docs/images/parity-${quantity}.svg`] = parityPlot(
      scores.slice(0, -1),
      titled(symbol, lab),
      1 / parseUnit(lab || "1").scale,
    );
    for (const score of scores.slice(0, -1)) {
      typical[`${quantity}: ${score.name}`] = Number(meanError(score.results).toPrecision(2));
      if (score.formula)
        help[score.formula] = `${help[score.formula] ?? ""} ${accuracyLine(score, scores[scores.length - 1])}`.trim();
    }
    const tables = TRUTHS.flatMap(({ measured, title }) => {
      const table = familyTable(scores, measured);
      return table ? [`### ${title}\n\n${table}`] : [];
    });
    return [`## ${title}`, `![Parity plots of ${symbol}](images/parity-${quantity}.svg)`, ...tables].join("\n\n");
  });
  const drifts = parachorDrifts();
  help.PARACHOR_X = `The parachor is steadier over temperature with this x than with 4 in ${drifts.filter(({ own, sugden }) => own < sugden).length} of ${drifts.length} liquids.`;
  const admitted = samples().filter(isAdmitted);
  return {
    ...files,
    "src/physics/estimate-ba.json": json({ domain: domainOf(admitted), model: train(admitted) }),
    "src/functions/accuracy.json": json({ help, typical }),
    "docs/accuracy.md": `# Accuracy

<!-- Written by \`npm run scoreboard\`. -->

Every model is scored on every organic reference liquid that has its inputs, at 1 atm and as near to 25 °C as the data allow (253 to 333 K).
A cell gives the mean absolute error and, in brackets, the number of liquids; a model that refuses a liquid is not scored on it.
Truth from measurements (filled points) is kept apart from truth derived from an equation of state (open points). An equation is fitted to c, not to its derivatives, so its B/A can be off by itself.
Families are assigned by a rule on formula and name. [Uncertainty](uncertainty.md) covers the errors that come from your own inputs.

${[estimateSection(), ...sections, parachorSection(drifts)].join("\n\n")}
`,
  };
}
