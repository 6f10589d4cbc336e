// The Workbook of Excel. Everything here is in ExcelApi 1.7, which every Excel with a shared runtime has.
import { invalid } from "../numerics/refusal";
import type { Area } from "../sheets/expression";
import type { Chart } from "../sheets/sheet";
import type { Content, Workbook } from "./workbook";

/** The width of a digit in the default font, roughly. */
const POINTS_A_CHARACTER = 6;
const CHART = { rows: 18, columns: 7 };

const EXPLAINED: Record<string, string> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  AccessDenied: "The sheet or the workbook is protected. Unprotect it on the Review tab, then try again.",
  ItemAlreadyExists: "A sheet of that name appeared just now. Try again.",
  InvalidSelection: "Select one block of cells, not a chart or several blocks.",
};

async function run<T>(batch: (context: Excel.RequestContext) => T | Promise<T>): Promise<T> {
  try {
    return await Excel.run(async (context) => batch(context));
  } catch (error) {
    const { code, message } = error as OfficeExtension.Error;
    throw invalid(EXPLAINED[code] ?? `Excel reported: ${message}`);
  }
}

const onSheet = <T>(
  name: string,
  batch: (sheet: Excel.Worksheet, context: Excel.RequestContext) => T | Promise<T>,
): Promise<T> => run((context) => batch(context.workbook.worksheets.getItem(name), context));

const rangeOf = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

/** Excel reads a written string as if it were typed. A leading apostrophe keeps "=1+1" and "71-43-2" as text. */
const asTyped = (cell: Content): Content => (typeof cell === "string" ? `'${cell}` : cell);

function addChart(sheet: Excel.Worksheet, { title, xLabel, yLabel, series }: Chart, row: number, column: number): void {
  const chart = sheet.charts.add("XYScatter", rangeOf(sheet, series[0].y), "Columns");
  series.forEach(({ name, x, y, line }, k) => {
    const drawn = k ? chart.series.add(name) : chart.series.getItemAt(0);
    drawn.name = name;
    drawn.setXAxisValues(rangeOf(sheet, x));
    drawn.setValues(rangeOf(sheet, y));
    if (line) drawn.chartType = "XYScatterLinesNoMarkers";
  });
  chart.title.text = title;
  chart.axes.categoryAxis.title.text = xLabel;
  chart.axes.valueAxis.title.text = yLabel;
  chart.legend.visible = series.length > 1;
  chart.setPosition(sheet.getCell(row, column), sheet.getCell(row + CHART.rows - 2, column + CHART.columns - 1));
}

export function officeWorkbook(namespace: string): Workbook {
  const { host, platform, version } = Office.context.diagnostics;
  return {
    host: `${host} on ${platform}, version ${version}`,
    prefix: namespace && `${namespace}.`,
    sheetNames: () =>
      run(async (context) => {
        const sheets = context.workbook.worksheets.load("items/name");
        await context.sync();
        return sheets.items.map(({ name }) => name);
      }),
    addSheet: (name) => run((context) => void context.workbook.worksheets.add(name)),
    removeSheet: (name) => onSheet(name, (sheet) => sheet.delete()),
    cursor: () =>
      run(async (context) => {
        const range = context.workbook.getSelectedRange().load("rowIndex,columnIndex");
        const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
        await context.sync();
        return { sheet: sheet.name, row: range.rowIndex, column: range.columnIndex };
      }),
    selection: () =>
      run(async (context) => {
        const used = context.workbook
          .getSelectedRange()
          .getUsedRangeOrNullObject(true)
          .load("rowIndex,columnIndex,rowCount,columnCount");
        const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
        await context.sync();
        if (used.isNullObject) return undefined;
        return {
          sheet: sheet.name,
          area: { row: used.rowIndex, column: used.columnIndex, rows: used.rowCount, columns: used.columnCount },
        };
      }),
    async isFree(name, area) {
      const { locked, cells } = await onSheet(name, async (sheet, context) => {
        const [protection, range] = [sheet.protection.load("protected"), rangeOf(sheet, area).load("formulas,values")];
        await context.sync();
        return { locked: protection.protected, cells: [...range.formulas, ...range.values].flat() };
      });
      if (locked) throw invalid(EXPLAINED.AccessDenied);
      return cells.every((cell) => cell === "");
    },
    read: (name, area) =>
      onSheet(name, async (sheet, context) => {
        const range = rangeOf(sheet, area).load("values");
        await context.sync();
        return range.values.map((row) =>
          row.map((cell): Content => (typeof cell === "number" ? cell : String(cell) || null)),
        );
      }),
    write: ({ sheet: name, row, column }, cells) =>
      onSheet(name, (sheet) => {
        rangeOf(sheet, { row, column, rows: cells.length, columns: cells[0].length }).values = cells.map((own) =>
          own.map(asTyped),
        );
      }),
    writeFormulas: (name, formulas) =>
      onSheet(name, (sheet) => {
        for (const { row, column, text } of formulas) sheet.getCell(row, column).formulas = [[text]];
      }),
    format: (name, styles, widths) =>
      onSheet(name, (sheet) => {
        for (const { look = {}, format, ...area } of styles) {
          const range = rangeOf(sheet, area);
          if (format) range.numberFormat = Array(area.rows).fill(Array(area.columns).fill(format));
          if (look.bold) range.format.font.bold = true;
          if (look.size) range.format.font.size = look.size;
          if (look.color) range.format.font.color = look.color;
          if (look.fill) range.format.fill.color = look.fill;
          if (look.right) range.format.horizontalAlignment = "Right";
          if (look.wrap) range.format.wrapText = true;
        }
        widths.forEach((width, column) => (sheet.getCell(0, column).format.columnWidth = width * POINTS_A_CHARACTER));
      }),
    addCharts: ({ sheet: name, row, column }, charts) =>
      onSheet(name, (sheet) => charts.forEach((chart, k) => addChart(sheet, chart, row + k * CHART.rows, column))),
    clear: (name, area) => onSheet(name, (sheet) => rangeOf(sheet, area).clear("Contents")),
    show: (name) => onSheet(name, (sheet) => sheet.activate()),
  };
}
