import { type Dataset, has } from "../../import/dataset";
import { analyseBinary, MOST_STATES, statesOf } from "./binary";
import { type Analysis, type Options, Workspace } from "./columns";
import { analysePure } from "./pure";

export type { Analysis, Options };

/** A sheet with the measurements, and live formulas for all that they allow. */
export function analyse(dataset: Dataset, options: Options = {}): Analysis {
  const { rows, components } = dataset;
  const rowsOnly = (reason: string): Analysis => {
    const workspace = new Workspace(dataset, options);
    workspace.table(rows);
    workspace.sheet.notes.push(`Only the measurements are shown: ${reason}`);
    return workspace.finish();
  };
  const extra = rows.find((row) => row.extra)?.extra;
  if (extra || components.length > 2) {
    const found = components.length > 2 ? `${components.length} components` : Object.keys(extra!).join(", ");
    return rowsOnly(
      `SonoProp analyses pure liquids, and binary mixtures by mole or mass fraction, and this system has ${found}.`,
    );
  }
  const fraction = (["x1", "w1"] as const).find((field) => has(rows, field));
  if (!fraction)
    return components.length === 1
      ? analysePure(dataset, options)
      : rowsOnly("a mixture needs a column of mole or mass fractions.");
  if (rows.some((row) => row[fraction] === undefined))
    return rowsOnly("some rows give a mole fraction and others do not.");
  const states = statesOf(rows);
  if (states.length > MOST_STATES)
    return rowsOnly(
      `a mixture is analysed at up to ${MOST_STATES} temperatures and pressures, and this has ${states.length}.`,
    );
  return analyseBinary(dataset, states, options);
}
