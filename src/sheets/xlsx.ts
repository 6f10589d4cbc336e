import writeWorkbook from "write-excel-file/universal";
import { type Look, plain, type Sheet, sheetName } from "./sheet";

/** An xlsx file of the sheets' values, formats and widths. Text is stored as text, so nothing in it can run. */
export async function toXlsx(sheets: Sheet[]): Promise<Blob> {
  const names: string[] = [];
  const tabs = sheets.map((sheet) => {
    const data = Array.from(sheet.values, (cells = []) =>
      Array.from(cells, (cell) => {
        const value = plain(cell);
        if (value === null) return null;
        // XML has no way to hold most control characters.
        return typeof value === "number"
          ? { value, type: Number }
          : { value: value.replace(/(?![\t\n])\p{Cc}/gu, " "), type: String };
      }),
    );
    for (const { row, column, rows, columns, look = {} as Look, format } of sheet.styles) {
      const style = {
        fontWeight: look.bold ? "bold" : undefined,
        fontSize: look.size,
        textColor: look.color,
        backgroundColor: look.fill,
        wrap: look.wrap,
        align: look.right && "right",
      };
      const set = Object.fromEntries(Object.entries(style).filter(([, value]) => value));
      for (const cells of data.slice(row, row + rows)) {
        for (const cell of cells.slice(column, column + columns))
          if (cell) Object.assign(cell, set, format && cell.type === Number && { format });
      }
    }
    names.push(sheetName(sheet.name, names));
    return { sheet: names[names.length - 1], data, columns: Array.from(sheet.widths, (width = 11) => ({ width })) };
  });
  return writeWorkbook(tabs).toBlob();
}
