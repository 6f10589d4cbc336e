// A sheet that is built in the order of the work, and put in the order of reading at the end.
import { Calculator } from "../calculator";
import { type Area, mapReferences } from "../expression";
import { mapAreas, Sheet } from "../sheet";

const PARTS = [
  "banner",
  "title",
  "warnings",
  "summary",
  "inputs",
  "points",
  "details",
  "notes",
  "curves",
  "residuals",
] as const;
export type Part = (typeof PARTS)[number];

/** Where an area is once the parts are in order. */
export type Move = <A extends Pick<Area, "row">>(area: A) => A;

export class Page {
  readonly sheet: Sheet;
  readonly calculator: Calculator;
  private readonly starts: { part: Part; row: number }[] = [];

  constructor(name: string) {
    this.sheet = new Sheet(name);
    this.calculator = new Calculator(this.sheet.values);
  }

  /** The sheet, on which what is placed or reserved next belongs to `part`. */
  open(part: Part): Sheet {
    this.starts.push({ part, row: this.sheet.next });
    return this.sheet;
  }

  has(part: Part): boolean {
    return this.starts.some((start) => start.part === part);
  }

  /** Puts the parts in order, with their formulas, styles and charts. */
  arrange(): Move {
    const { sheet, starts } = this;
    const blocks = starts.map(({ part, row }, k) => ({ part, row, end: starts[k + 1]?.row ?? sheet.next }));
    const places = placesOf(
      PARTS.flatMap((part) => blocks.filter((block) => block.part === part)),
      sheet.next,
    );
    const move: Move = (area) => ({ ...area, row: places[area.row] });

    sheet.values.splice(0).forEach((cells, row) => (sheet.values[places[row]] = cells));
    replaceEach(sheet.formulas, (formula) => move({ ...formula, expression: mapReferences(formula.expression, move) }));
    replaceEach(sheet.styles, move);
    replaceEach(sheet.charts, (chart) => mapAreas(chart, move));
    return move;
  }
}

/** Where each row comes, if the blocks follow one another in this order. */
function placesOf(blocks: { row: number; end: number }[], rows: number): Int32Array {
  const places = new Int32Array(rows);
  let next = 0;
  for (const { row, end } of blocks) for (let i = row; i < end; i++) places[i] = next++;
  return places;
}

function replaceEach<T>(items: T[], change: (item: T) => T): void {
  items.forEach((item, k) => (items[k] = change(item)));
}
