// The stand-in Excel's cells, and just enough of a formula engine for generated sheets. Loaded in the page.
/* exported StandInSheet */
const failure = (code, message) => ({ type: "CustomFunctionError", code, message });
const isFailure = (value) => value?.code !== undefined;

class StandInSheet {
  cells = new Map();
  formulas = new Map();
  formats = [];
  charts = [];
  protected = false;
  /** Calculations that are waiting or running. */
  busy = 0;

  constructor(name, invoke) {
    Object.assign(this, { name, invoke });
  }

  get(row, column) {
    return this.cells.get(`${row},${column}`)?.value ?? null;
  }

  /** Takes what is written as Excel takes typing: a sign starts a formula, and digits become numbers or dates. */
  type(row, column, entry) {
    const key = `${row},${column}`;
    this.formulas.delete(key);
    let value = entry;
    if (typeof entry === "string") {
      if (entry.startsWith("'")) value = entry.slice(1);
      else if (/^[=+-]/.test(entry)) this.formulas.set(key, { row, column, text: entry });
      else if (/^[\d.e]+$/.test(entry)) value = Number(entry);
      else if (/^\d+-\d+-\d+$/.test(entry)) value = 45000;
    }
    if (value === "") this.cells.delete(key);
    else this.cells.set(key, { value });
  }

  /** Works out all formulas at once, again and again until nothing changes. */
  async calculate() {
    for (let before, after = ""; before !== after;) {
      const formulas = [...this.formulas];
      const grids = await Promise.all(formulas.map(([, { text }]) => this.parse(text.replace(/^=/, ""))()));
      for (const [key, cell] of this.cells) if (cell.spilled) this.cells.delete(key);
      for (const [k, [key, { row, column }]] of formulas.entries()) {
        if (!this.formulas.has(key)) continue;
        const places = grids[k].flatMap((values, i) => values.map((value, j) => [`${row + i},${column + j}`, value]));
        if (places.slice(1).some(([place]) => this.cells.has(place)))
          this.cells.set(key, { value: failure("#SPILL!") });
        else for (const [place, value] of places) this.cells.set(place, { value: value ?? 0, spilled: place !== key });
      }
      [before, after] = [after, JSON.stringify(grids)];
    }
  }

  /** Returns a function that gives the formula's grid of values. */
  parse(text) {
    const tokens = text.match(
      /"(?:[^"]|"")*"|\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|[A-Z_.]+\(|[\d.]+(?:E[-+]?\d+)?|\S/gi,
    );
    const take = (token) => tokens[0] === token && tokens.shift();
    const combine = (grids, apply) => {
      const rows = Math.max(...grids.map((grid) => grid.length));
      return Array.from({ length: rows }, (_, i) => [apply(...grids.map((grid) => grid[i % grid.length][0]))]);
    };
    const arithmetic = (apply) => (a, b) =>
      [a, b].find(isFailure) ?? (Number.isFinite(apply(+a, +b)) ? apply(+a, +b) : failure("#DIV/0!"));
    const levels = [
      { "=": (a, b) => (a ?? "") === b },
      { "+": arithmetic((a, b) => a + b), "-": arithmetic((a, b) => a - b) },
      { "*": arithmetic((a, b) => a * b), "/": arithmetic((a, b) => a / b) },
      { "^": arithmetic((a, b) => a ** b) },
    ];
    const builtIn = {
      IF: (...grids) => combine(grids, (test, yes, no) => (test ? yes : no)),
      ABS: (grid) => combine([grid], (value) => (isFailure(value) ? value : Math.abs(value))),
      AVERAGE: (grid) => [[grid.flat().find(isFailure) ?? grid.flat().reduce((a, b) => a + b) / grid.length]],
    };
    const constant = () =>
      take("-")
        ? -constant()
        : tokens[0][0] === '"'
          ? tokens.shift().slice(1, -1).replaceAll('""', '"')
          : Number(tokens.shift());
    const atom = () => {
      if (take("(")) return [expression(), take(")")][0];
      if (take("{")) {
        const grid = [[constant()]];
        while (!take("}")) {
          if (tokens.shift() === ";") grid.push([]);
          grid.at(-1).push(constant());
        }
        return () => grid;
      }
      if (/^[A-Z].*\($/i.test(tokens[0])) {
        const [name, args] = [tokens.shift().slice(0, -1), []];
        do args.push(/^[,)]$/.test(tokens[0]) ? () => null : expression());
        while (take(","));
        take(")");
        return async () => {
          const grids = await Promise.all(args.map((arg) => arg()));
          return builtIn[name]?.(...grids) ?? this.invoke(name, grids);
        };
      }
      if (!/^\$?[A-Z]/.test(tokens[0])) {
        const value = constant();
        return () => [[value]];
      }
      const [[top, left], [bottom, right] = [top, left]] = [...tokens.shift().matchAll(/([A-Z]+)\$?(\d+)/g)].map(
        ([, letters, digits]) => [
          digits - 1,
          [...letters].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1,
        ],
      );
      return () =>
        Array.from({ length: bottom - top + 1 }, (_, i) =>
          Array.from({ length: right - left + 1 }, (_, j) => this.get(top + i, left + j)),
        );
    };
    const expression = (level = 0) => {
      if (level === levels.length) return atom();
      let node = expression(level + 1);
      while (levels[level][tokens[0]]) {
        const [left, apply, right] = [node, levels[level][tokens.shift()], expression(level + 1)];
        node = async () => combine(await Promise.all([left(), right()]), apply);
      }
      return node;
    };
    const root = expression();
    if (tokens.length) throw new Error(`The stand-in cannot parse ${text}`);
    return root;
  }
}
