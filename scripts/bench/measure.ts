import { randomLcg } from "d3-random";
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { runInThisContext } from "node:vm";
import { median } from "../../src/numerics/statistics";

type CellFunction = (...inputs: unknown[]) => unknown[][];

export const random = randomLcg(1);

export const column = (rows: number, low: number, high: number): number[][] =>
  Array.from({ length: rows }, () => [low + (high - low) * random()]);

const functions: Record<string, CellFunction> = {};

/** The functions as Excel gets them, from dist/functions.js. */
export function builtFunctions(): Record<string, CellFunction> {
  if ("CustomFunctions" in globalThis) return functions;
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

/** A module as one script, as the product has it. tsx's loader adds a cost to each import's use and to each closure. */
export function bundled<Exports>(path: string): Exports {
  const options = { bundle: true, write: false, platform: "node", packages: "external", target: "es2020" } as const;
  const [{ text }] = buildSync({ entryPoints: [path], ...options }).outputFiles;
  const module = { exports: {} as Exports };
  runInThisContext(`(module, require) => {${text}}`, path)(module, createRequire(resolve(path)));
  return module.exports;
}

/** In ms. The clock also counts other programs, and processor time the collector's threads, so the lesser is taken. */
function cost(work: () => unknown): number {
  gc!();
  const [start, used] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(used);
  return Math.min(performance.now() - start, (user + system) / 1000);
}

/** The fastest run of each rival, in ms. They take turns, so that a slow spell does not fall on one alone. */
export function race(rivals: (() => unknown)[], runs = 7): number[] {
  const rounds = Array.from({ length: runs }, () => rivals.map(cost));
  return rivals.map((_, k) => Math.min(...rounds.map((round) => round[k])));
}

/** The fastest of several runs, in ms. */
export const time = (work: () => unknown, runs = 7): number => race([work], runs)[0];

function liveBytes(): number {
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function freed(work: () => unknown): number {
  const kept = [work()];
  const held = liveBytes();
  kept.pop();
  return held - liveBytes();
}

/**
 * The bytes that are freed when a result is let go. What the work leaves in a cache, or evicts, does not count.
 * The engine itself may hold on to a result for a while, and free it with the next, so it is the median of five tries.
 */
export const memory = (work: () => unknown): number => median(Array.from({ length: 5 }, () => freed(work)));

/** Timing errors would flatter a function, so every result must be a number. */
export function numbers(grid: unknown[][]): unknown[][] {
  // It is timed with the work, so it is the plainest loop.
  for (let i = 0; i < grid.length; i++)
    if (typeof grid[i][0] !== "number") throw new Error(`The benchmark got ${JSON.stringify(grid[i])}.`);
  return grid;
}

export function report(what: string, ratio: number, goal: string, detail = ""): void {
  console.log(`${what.padEnd(66)}${ratio.toFixed(2).padStart(8)}   ${goal.padEnd(12)}${detail}`);
}
