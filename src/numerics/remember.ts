import { attempt, Refusal } from "./refusal";

/** Keeps the last result or refusal of a pure function, so that a spill repeats no costly step. */
export function remember<Args extends unknown[], T>(compute: (...args: Args) => T): (...args: Args) => T {
  let lastArgs: Args | undefined;
  let last: T | Refusal;
  return (...args) => {
    let same = lastArgs?.length === args.length;
    for (let i = 0; same && i < args.length; i++) same = args[i] === lastArgs![i];
    if (!same) {
      last = attempt(() => compute(...args));
      lastArgs = args;
    }
    if (last instanceof Refusal) throw last;
    return last;
  };
}
