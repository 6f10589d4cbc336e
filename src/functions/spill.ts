// The loop that every spill runs. Storing a number under a name that is only known at run time costs ten times a
// line of physics, so the arguments that are plain numbers are getters, which read their columns at one cursor.
import { invalid, messageOf, Refusal, unavailable } from "../numerics/refusal";
import { Block } from "./block";
import type { Result } from "./cells";
import type { Args, SheetFunction } from "./define";

const cursor = { columns: [] as Float64Array[], k: 0 };

const SLOTS = Array.from({ length: 32 }, (_, slot) => ({
  enumerable: true,
  get: (): number => cursor.columns[slot][cursor.k],
}));

/** An engine drops the code that it compiled for a shape of object when the last such object is collected. */
const shapes = new Map<string, Args>();

/** The pane holds two copies of this code. If both put getters on plain objects, V8 would make the second's slow. */
const BASE = {};

/** Arguments of which these take their values from `spill`, with room for the others. */
export function argsWith(names: string[], others: string[]): Args {
  const make = (): Args => {
    const args = names.reduce<Args>(
      (some, name, slot) => Object.defineProperty(some, name, SLOTS[slot]),
      Object.create(BASE),
    );
    for (const name of others) args[name] = undefined;
    return args;
  };
  const key = `${names} ${others}`;
  if (!shapes.has(key)) shapes.set(key, make());
  return make();
}

export const asRefusal = (error: unknown): Refusal =>
  error instanceof Refusal
    ? error
    : invalid(`SonoProp could not compute this (${messageOf(error)}). Please report it.`);

const NOT_FINITE = unavailable("These inputs give no finite result. Check their sizes and units.");
const ONE_TABLE = invalid("This gives a table, so it cannot spill over a range as well. Give single cells.");

const finite = (result: Result): Result =>
  typeof result === "number" && !Number.isFinite(result) ? NOT_FINITE : result;

/** Fills `results`, or gives the function's own table. `numbers` follow the names of `argsWith`; `read` sets the rest. */
export function spill(
  { compute }: SheetFunction,
  args: Args,
  numbers: Float64Array[],
  read: ((k: number) => void) | undefined,
  results: Block<Result>,
): Block<Result> {
  // A function may run another's spill in the middle of its own.
  const outer = { ...cursor };
  const { numbers: out } = results;
  cursor.columns = numbers;
  try {
    for (let k = 0; k < out.length; k++) {
      let result: ReturnType<typeof compute>;
      cursor.k = k;
      try {
        read?.(k);
        result = compute(args);
      } catch (error) {
        result = asRefusal(error);
      }
      if (typeof result === "number" && result - result === 0) out[k] = result;
      else if (typeof result !== "object" || result instanceof Refusal) results.set(k, finite(result));
      else if (results.size > 1) throw ONE_TABLE;
      else return result instanceof Block ? result : Block.of(result.map((cells) => cells.map(finite)));
    }
    return results;
  } finally {
    Object.assign(cursor, outer);
  }
}
