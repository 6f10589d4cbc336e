import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

type CellFunction = (...inputs: unknown[]) => unknown[][];

/** The functions as Excel gets them, from dist/functions.js. */
export function builtFunctions(): Record<string, CellFunction> {
  const functions: Record<string, CellFunction> = {};
  class CellError {
    constructor(
      readonly code: string,
      readonly message?: string,
    ) {}
  }
  Object.assign(globalThis, {
    CustomFunctions: { associate: (id: string, fn: CellFunction) => (functions[id] = fn), Error: CellError },
  });
  runInThisContext(readFileSync("dist/functions.js", "utf8"));
  return functions;
}

/** The fastest of several runs, in ms. */
export function time(work: () => unknown, runs = 7): number {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    gc!();
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** The bytes that a result keeps alive. */
export function memory(work: () => unknown): number {
  gc!();
  const before = process.memoryUsage().heapUsed;
  const kept = [work()];
  gc!();
  const after = process.memoryUsage().heapUsed;
  kept.pop();
  return after - before;
}

/** Timing errors would flatter a function, so every result must be a number. */
export function numbers(grid: unknown[][]): unknown[][] {
  const odd = grid.find(([value]) => typeof value !== "number");
  if (odd) throw new Error(`The benchmark got ${JSON.stringify(odd)}.`);
  return grid;
}

export function report(what: string, ratio: number, goal: string, detail = ""): void {
  console.log(`${what.padEnd(66)}${ratio.toFixed(2).padStart(8)}   ${goal.padEnd(12)}${detail}`);
}
