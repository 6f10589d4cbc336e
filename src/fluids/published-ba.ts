import { show, unavailable } from "../numerics/refusal";
import data from "./data/published-ba.json";
import type { Fluid } from "./fluid";
import type { PublishedBA } from "./records";

export const PUBLISHED_BA: PublishedBA[] = data.values;

/** A published value stands for states this near, in K and Pa. */
const NEAR = { T: 5.01, p: 1e6 };

export const describePublished = ({ BA, u, T, p, source, doubt }: PublishedBA): string =>
  `${BA}${u ? ` ± ${u}` : ""} at ${show(T)} K${p > NEAR.p ? ` and ${show(p / 1e6)} MPa` : ""} (${source}${doubt ? `; doubtful: ${doubt}` : ""})`;

export function publishedFor({ cas, name }: Fluid): PublishedBA[] {
  const values = PUBLISHED_BA.filter((value) => cas && value.cas === cas);
  if (!values.length) throw unavailable(`There is no published B/A for ${name}.`);
  return values;
}

/** The nearest value that is not doubtful. Among equals: one with a stated uncertainty, the smallest, then the first listed. */
export function nearestPublished(fluid: Fluid, T: number, p: number): PublishedBA {
  const gap = (value: PublishedBA): number => Math.round(Math.abs(value.T - T) * 100);
  const all = publishedFor(fluid).sort((a, b) => gap(a) - gap(b) || (a.u ?? 1) - (b.u ?? 1));
  const found = all.find((value) => !value.doubt && Math.abs(value.T - T) <= NEAR.T && Math.abs(value.p - p) <= NEAR.p);
  if (found) return found;
  throw unavailable(
    `No trusted B/A for ${fluid.name} is within 5 K and 1 MPa of that state. The nearest is ${describePublished(all[0])}.`,
  );
}
