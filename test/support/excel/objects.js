// The part of Excel's object model that SonoProp may use, under the names that office.js sends. Anything else is refused.
/* global StandInSheet, isFailure */
/* exported workbookObject */
const refuse = (code, message = code) => {
  throw Object.assign(new Error(message), { code });
};

/** An object whose listed properties can be set, each to the given type or one of the given values. */
function settable(record, kinds, others = {}) {
  const setter = (name, kind) => (value) => {
    if (Array.isArray(kind) ? !kind.includes(value) : typeof value !== kind)
      refuse("InvalidArgument", `${name} = ${value}`);
    record(name, value);
  };
  return {
    set: Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, setter(name, kind)])),
    ...others,
  };
}

function rangeObject(excel, sheet, area) {
  const { row, column, rows, columns } = area;
  if (![row, column, rows - 1, columns - 1].every((index) => Number.isInteger(index) && index >= 0))
    refuse("InvalidArgument");
  const map = (f) =>
    Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => f(row + i, column + j, i, j)));
  const edit = (entryAt) => {
    if (sheet.protected) refuse("AccessDenied");
    map((r, c, i, j) => entryAt(i, j) !== null && sheet.type(r, c, entryAt(i, j)));
    excel.changed(sheet);
  };
  const checked = (grid) =>
    grid.length === rows && grid.every((cells) => cells.length === columns)
      ? grid
      : refuse("InvalidArgument", "The array does not match the range.");
  const write = (grid) => checked(grid) && edit((i, j) => grid[i][j]);
  const shown = (r, c) => {
    if (sheet.busy && sheet.formulas.has(`${r},${c}`)) return "#BUSY!";
    return isFailure(sheet.get(r, c)) ? sheet.get(r, c).code : (sheet.get(r, c) ?? "");
  };
  const format = (name, value) => sheet.formats.push({ ...area, name, value });
  return {
    area,
    load: {
      RowIndex: () => row,
      ColumnIndex: () => column,
      RowCount: () => rows,
      ColumnCount: () => columns,
      Values: () => map(shown),
      Formulas: () =>
        map(
          (r, c) => sheet.formulas.get(`${r},${c}`)?.text ?? (sheet.cells.get(`${r},${c}`)?.spilled ? "" : shown(r, c)),
        ),
    },
    set: { Values: write, Formulas: write, NumberFormat: (grid) => format("NumberFormat", checked(grid)[0][0]) },
    get: {
      Format: () =>
        settable(
          format,
          { WrapText: "boolean", HorizontalAlignment: ["Right"], ColumnWidth: "number" },
          {
            get: {
              Font: () => settable(format, { Bold: "boolean", Size: "number", Color: "string" }),
              Fill: () => settable((_, value) => format("Fill", value), { Color: "string" }),
            },
          },
        ),
    },
    call: {
      _KeepReference() {},
      // office.js splits a large array into blocks of rows with these three.
      _ValidateArraySize: (...size) => String(size) === String([rows, columns]) || refuse("InvalidArgument"),
      GetRow: (k) => rangeObject(excel, sheet, { ...area, row: row + k, rows: 1 }),
      GetBoundingRect: ({ area: last }) => rangeObject(excel, sheet, { ...area, rows: last.row + last.rows - row }),
      Clear: (what) => (what === "Contents" ? edit(() => "") : refuse("InvalidArgument")),
      GetUsedRangeOrNullObject() {
        const used = [...sheet.cells.keys()]
          .map((key) => key.split(",").map(Number))
          .filter(([r, c]) => r >= row && r < row + rows && c >= column && c < column + columns);
        if (!used.length) return null;
        const [[top, bottom], [left, right]] = [0, 1].map((k) =>
          [Math.min, Math.max].map((pick) => pick(...used.map((place) => place[k]))),
        );
        return rangeObject(excel, sheet, { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 });
      },
    },
  };
}

function chartObject(sheet, type, source, by) {
  if (type !== "XYScatter" || by !== "Columns") refuse("InvalidArgument");
  const chart = { series: [{ y: source.area }] };
  sheet.charts.push(chart);
  const titled = (key) => ({ get: { Title: () => settable((_, text) => (chart[key] = text), { Text: "string" }) } });
  const seriesObject = (series) =>
    settable(
      (name, value) => (series[name] = value),
      { Name: "string", ChartType: ["XYScatterLinesNoMarkers"] },
      {
        call: { SetXAxisValues: ({ area }) => void (series.x = area), SetValues: ({ area }) => void (series.y = area) },
      },
    );
  return {
    get: {
      ...titled("title").get,
      Axes: () => ({ get: { CategoryAxis: () => titled("xLabel"), ValueAxis: () => titled("yLabel") } }),
      Legend: () => settable((_, visible) => (chart.legend = visible), { Visible: "boolean" }),
      Series: () => ({
        call: {
          GetItemAt: (k) => seriesObject(chart.series[k]),
          Add: () => seriesObject(chart.series[chart.series.push({}) - 1]),
        },
      }),
    },
    call: { SetPosition: ({ area }) => void (chart.at = area) },
  };
}

function sheetObject(excel, sheet) {
  const range = (row, column, rows = 1, columns = 1) => rangeObject(excel, sheet, { row, column, rows, columns });
  return {
    load: { Name: () => sheet.name },
    get: {
      Protection: () => ({ load: { Protected: () => sheet.protected } }),
      Charts: () => ({ call: { Add: (...args) => chartObject(sheet, ...args) } }),
    },
    call: {
      GetRangeByIndexes: range,
      GetCell: range,
      Activate: () =>
        void (excel.active !== sheet && excel.select(sheet.name, { row: 0, column: 0, rows: 1, columns: 1 })),
      Delete() {
        excel.sheets.splice(excel.sheets.indexOf(sheet), 1);
        if (excel.active === sheet) excel.active = excel.sheets[0];
      },
    },
  };
}

function workbookObject(excel) {
  const worksheets = {
    item: (name) => sheetObject(excel, excel.sheet(name) ?? refuse("ItemNotFound")),
    load: { Items: () => excel.sheets.map(({ name }) => ({ Name: name, Id: name })) },
    call: {
      GetActiveWorksheet: () => sheetObject(excel, excel.active),
      Add(name) {
        if (excel.structureProtected) refuse("AccessDenied");
        if (excel.sheet(name)) refuse("ItemAlreadyExists");
        if (!name || name.length > 31 || /[\\/?*[\]:]|^'|'$|^history$/i.test(name))
          refuse("InvalidArgument", `Illegal sheet name ${name}`);
        excel.sheets.push(new StandInSheet(name, excel.invoke));
        return worksheets.item(name);
      },
    },
  };
  return {
    get: { Worksheets: () => worksheets },
    call: { GetSelectedRange: () => rangeObject(excel, excel.active, excel.selection), _RemoveReference() {} },
  };
}
