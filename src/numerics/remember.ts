import { attempt, Refusal } from "./refusal";

/** Keeps the last result or refusal of a pure function, so that a spill repeats no costly step. */
export function remember<Args extends unknown[], T>(compute: (...args: Args) => T): (...args: Args) => T {
  let lastArgs: Args | undefined;
  let last: T | Refusal;
  let isRefused = false;
  const renew = (...args: Args): void => {
    last = attempt(() => compute(...args));
    isRefused = last instanceof Refusal;
    lastArgs = args;
  };
  // Its arguments are only passed on, so that a call which repeats the last makes no list of them.
  return (...args) => {
    let same = lastArgs?.length === args.length;
    for (let i = 0; same && i < args.length; i++) same = args[i] === lastArgs![i];
    if (!same) renew(...args);
    if (isRefused) throw last;
    return last as T;
  };
}
