// A rectangle of cells, row by row in one flat buffer. An array for each row would cost more than most formulas do.
import type { Cell } from "./cells";

const BLANK_ROW: never[] = [];

/** From this many rows, a column that starts with a number is taken to be one of numbers. */
const TALL = 1000;

/** The least and the greatest of a block's cells. Both are NaN unless every cell is a number. */
export type Span = [low: number, high: number];

/** As `extent` does for lists. A loop that has met both kinds is three times slower. */
function spanOf(numbers: Float64Array): Span {
  let low = Infinity;
  let high = -Infinity;
  for (let k = 0; k < numbers.length; k++) {
    if (numbers[k] < low) low = numbers[k];
    if (numbers[k] > high) high = numbers[k];
  }
  return [low, high];
}

/** Copies a column if it holds only numbers. A loop that has met text is slower, and `?.` would box each number. */
function copyNumbers(grid: Cell[][], row: number, column: number, numbers: Float64Array): boolean {
  for (let i = 0; i < numbers.length; i++) {
    const cells = grid[row + i];
    if (cells === undefined) return false;
    const cell = cells[column];
    if (typeof cell !== "number" || cell !== cell) return false;
    numbers[i] = cell;
  }
  return true;
}

/** V8 learns that rows from an array literal live long, and then makes them in its old space at three times the cost. */
const rowOf = (...cells: number[]): number[] => cells;

/** More rows than this outgrow its young space, and then the old one is the quicker. */
const YOUNG_ROWS = 200_000;

function columnOf(numbers: Float64Array): number[][] {
  const grid = new Array<number[]>(numbers.length);
  if (grid.length > YOUNG_ROWS) for (let i = 0; i < grid.length; i++) grid[i] = [numbers[i]];
  else for (let i = 0; i < grid.length; i++) grid[i] = rowOf(numbers[i]);
  return grid;
}

export class Block<Content extends Cell = Cell> {
  /** While one block lives, an engine keeps the code that it compiled for them. */
  static readonly EMPTY = new Block(0, 0);

  /** NaN where a cell holds no number. */
  readonly numbers: Float64Array;
  /** What those cells hold, unless they are blank. */
  readonly others = new Map<number, Content>();
  /** How many cells hold no number. */
  gaps = 0;
  private knownSpan?: Span = undefined;

  /** Each cell is 0 until it is set, and is set once. */
  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    this.numbers = new Float64Array(rows * columns);
  }

  /** All of a grid, or an area of it. */
  static of<Content extends Cell>(
    grid: Content[][],
    { row = 0, column = 0, rows = grid.length, columns = grid[0]?.length ?? 0 } = {},
  ): Block<Content> {
    const block = new Block<Content>(rows, columns);
    const { numbers } = block;
    const isTall = columns === 1 && rows >= TALL && typeof grid[row]?.[column] === "number";
    if (isTall && copyNumbers(grid, row, column, numbers)) return block;
    for (let j = 0; j < columns; j++) {
      for (let i = 0, k = j; i < rows; i++, k += columns) {
        const cell = (grid[row + i] ?? BLANK_ROW)[column + j];
        if (typeof cell === "number" && cell === cell) numbers[k] = cell;
        else block.set(k, cell ?? null);
      }
    }
    return block;
  }

  get size(): number {
    return this.numbers.length;
  }

  /** It is worked out once, so the block must be complete. */
  get span(): Span {
    return (this.knownSpan ??= this.gaps ? [NaN, NaN] : spanOf(this.numbers));
  }

  /** The kth cell, counted along the rows. A blank is null. */
  at(k: number): Content | number | null {
    const number = this.numbers[k];
    return number === number ? number : (this.others.get(k) ?? null);
  }

  set(k: number, cell: Content | number | null): void {
    if (typeof cell === "number" && cell === cell) this.numbers[k] = cell;
    else {
      this.numbers[k] = NaN;
      this.gaps++;
      if (cell !== null) this.others.set(k, cell as Content);
    }
  }

  /** The cells of its rows from `from` up to `to`, in one list. */
  list(from = 0, to = this.rows): (Content | number | null)[] {
    const cells = new Array<Content | number | null>((to - from) * this.columns);
    for (let k = 0; k < cells.length; k++) cells[k] = this.at(from * this.columns + k);
    return cells;
  }

  column(j: number): Block<Content> {
    const column = new Block<Content>(this.rows, 1);
    for (let i = 0; i < this.rows; i++) column.set(i, this.at(i * this.columns + j));
    return column;
  }

  /** As rows of cells. `other` says what stands for each cell that holds no number. */
  toGrid(): (Content | number | null)[][];
  toGrid<Other>(other: (cell: Content) => Other): (Other | number)[][];
  toGrid(other?: (cell: Content) => unknown): unknown[][] {
    const { rows, columns, numbers } = this;
    const rowAt = (_: unknown, i: number): number[] => Array.from(numbers.subarray(i * columns, (i + 1) * columns));
    const grid: unknown[][] = columns === 1 ? columnOf(numbers) : Array.from({ length: rows }, rowAt);
    if (!this.gaps) return grid;
    for (let k = 0; k < numbers.length; k++) {
      if (numbers[k] === numbers[k]) continue;
      const cell = this.others.get(k) ?? null;
      grid[Math.floor(k / columns)][k % columns] = other && cell !== null ? other(cell) : cell;
    }
    return grid;
  }
}
