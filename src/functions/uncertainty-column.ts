// The linear law of propagation for every row of a table.
import { combine, contributions, STEP } from "../numerics/propagation";
import { invalid } from "../numerics/refusal";
import { integers } from "../numerics/statistics";
import { Block } from "./block";
import { type Cell, isBlank, type Result } from "./cells";
import type { Args, Parameter, SheetFunction } from "./define";
import { evaluateBlock } from "./evaluate";
import { inputsOf } from "./uncertainty";

/** An argument of the function, and its uncertainty. */
export interface Pair {
  x?: Block;
  u?: Block;
}

const RAW: Parameter<Cell> = { takes: "cell", about: "", optional: true, read: (cell) => cell ?? "" };

/** For a block that is known to hold only numbers. */
const BARE: Parameter<Cell> = {
  takes: "cell",
  about: "",
  read: Object.assign((cell: Cell) => cell, { keeps: () => true }),
};

/** A row of several numbers, such as a pure liquid's, may be one range or one argument for each. */
function oneEach(fn: SheetFunction, pairs: Pair[]): Pair[] {
  const parameters = Object.values(fn.parameters);
  if (pairs.length > parameters.length) return pairs;
  return pairs.flatMap(({ x, u }, k) => {
    if (!x || parameters[k].takes !== "row") return [{ x, u }];
    const isExact = !u || u.list().every((cell) => isBlank(cell) || cell === 0);
    if (!isExact && u.columns !== x.columns)
      throw invalid(`u${k + 1} must have ${x.columns} columns, as x${k + 1} has.`);
    return integers(0, x.columns - 1).map((j) => ({ x: x.column(j), u: isExact ? undefined : u.column(j) }));
  });
}

/** Reads every cell afresh, so it takes units, percentages, lists and blanks. */
function general(fn: SheetFunction, pairs: Pair[]): [SheetFunction, unknown[]] {
  const parameters = Object.fromEntries(pairs.flatMap((_, k) => [`x${k + 1}`, `u${k + 1}`].map((name) => [name, RAW])));
  const compute = (cells: Args): number => {
    const [values, spreads] = ["x", "u"].map((kind) => pairs.map((_, k) => cells[`${kind}${k + 1}`] as Cell));
    const { x, u, f } = inputsOf(fn, values, spreads);
    return Number.isFinite(f(x)) ? combine(contributions(f, x, u)) : NaN;
  };
  return [{ ...fn, parameters, compute }, pairs.flatMap(({ x, u }) => [x, u])];
}

/** An input in every row, one step up or down. */
function stepped(x: Block, u: Block, { rows, columns }: Block, step: number): Block {
  const moved = new Block(rows, columns);
  const [xStride, uStride] = [Number(x.size > 1), Number(u.size > 1)];
  for (let k = 0; k < moved.numbers.length; k++) {
    const value = x.numbers[k * xStride];
    moved.numbers[k] = value + step * (Math.abs(value) || u.numbers[k * uStride] || 1);
  }
  return moved;
}

/** Adds the square of what one input contributes to each result. `at` works them out with that input replaced. */
function addVariance(variance: Block<Result>, x: Block, u: Block, at: (moved: Block) => Block): void {
  const [above, below] = [stepped(x, u, variance, STEP), stepped(x, u, variance, -STEP)];
  const [high, low, { numbers }] = [at(above).numbers, at(below).numbers, variance];
  const uStride = Number(u.size > 1);
  for (let k = 0; k < numbers.length; k++) {
    const part = ((high[k] - low[k]) / (above.numbers[k] - below.numbers[k])) * u.numbers[k * uStride];
    numbers[k] += part * part;
  }
}

/** The same for bare numbers, many times faster, by moving a whole column at once. Undefined if any row is refused. */
function direct(fn: SheetFunction, pairs: Pair[]): Block<Result> | undefined {
  const own = Object.entries(fn.parameters);
  const blocks = pairs.flatMap(({ x, u }) => [x ?? [], u ?? []].flat());
  const { rows, columns } = blocks.reduce((most, block) => (block.size > most.size ? block : most));
  const isPlain = ({ x, u }: Pair, k: number): boolean => {
    const { takes, quantity, optional } = own[k]?.[1] ?? {};
    // In an optional argument, a 0 can stand for a blank.
    if (takes !== "cell" || !quantity || !x || (optional && x.numbers.includes(0))) return false;
    return !x.gaps && (!u || u.span[0] >= 0);
  };
  const fits = (block: Block): boolean => block.size === 1 || (block.rows === rows && block.columns === columns);
  const inputs = pairs.map(({ x }) => x);
  if (!pairs.every(isPlain) || !blocks.every(fits) || evaluateBlock(fn, inputs).others.size) return undefined;

  // The inputs have just passed, and a step must be free to leave their plausible range.
  const parameters = Object.fromEntries(own.map(([name, { optional }]) => [name, { ...BARE, optional }]));
  const variance = new Block<Result>(rows, columns);
  pairs.forEach(({ x, u }, k) => {
    const at = (moved: Block): Block =>
      evaluateBlock({ ...fn, parameters }, Object.assign([...inputs], { [k]: moved }));
    if (x && u && u.span[1] > 0) addVariance(variance, x, u, at);
  });
  const { numbers } = variance;
  for (let k = 0; k < numbers.length; k++) {
    if (!Number.isFinite(numbers[k])) return undefined;
    numbers[k] = Math.sqrt(numbers[k]);
  }
  return variance;
}

export function uncertaintyColumn(fn: SheetFunction, given: Pair[]): Block<Result> {
  const pairs = oneEach(fn, given);
  // The general way explains a refusal, and differences on one side at the edge of a model.
  return direct(fn, pairs) ?? evaluateBlock(...general(fn, pairs));
}
