// Registers the functions with Univer. Subclassing keeps blanks, skipped arguments and text as they are.
import type { Injector } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { FUNCTIONS } from "../functions/catalogue";
import type { Cell, Grid, Result } from "../functions/cells";
import { describeParameter, formatLiteral, type SheetFunction } from "../functions/define";
import { evaluate } from "../functions/evaluate";
import { Refusal } from "../numerics/refusal";

/** Univer keeps only an error's code in the cell, so the messages are kept here: by formula, then by place in its spill. */
export class Messages {
  private readonly formulas = new Map<string, { sheet: string; row: number; column: number; results: Result[][] }>();

  record(sheet: string, row: number, column: number, results: Result[][]): void {
    const key = `${sheet} ${row} ${column}`;
    this.formulas.delete(key);
    if (results.some((cells) => cells.some((cell) => cell instanceof Refusal)))
      this.formulas.set(key, { sheet, row, column, results });
  }

  at(sheet: string, row: number, column: number, code: string): string | undefined {
    return [...this.formulas.values()]
      .map((own) => (own.sheet === sheet ? own.results[row - own.row]?.[column - own.column] : undefined))
      .reverse()
      .find((result): result is Refusal => result instanceof Refusal && result.code === code)?.message;
  }
}

function cellOf(value: BaseValueObject | null | undefined | void): Cell {
  if (!value || value.isNull()) return null;
  return value instanceof ErrorValueObject
    ? { code: value.getErrorType(), message: value.getErrorContent() }
    : value.getValue();
}

/** A reference arrives as an array, so a bare null is a skipped argument. */
function gridOf(value: BaseValueObject): Grid | null {
  if (!(value instanceof ArrayValueObject)) return value.isNull() ? null : [[cellOf(value)]];
  return Array.from({ length: value.getRowCount() }, (_, i) =>
    Array.from({ length: value.getColumnCount() }, (_, j) => cellOf(value.get(i, j))),
  );
}

function valueOf(result: Result): BaseValueObject {
  if (result instanceof Refusal) return ErrorValueObject.create(result.code as ErrorType, result.message);
  return typeof result === "number" ? NumberValueObject.create(result) : StringValueObject.create(result);
}

class Executor extends BaseFunction {
  constructor(
    private readonly fn: SheetFunction,
    private readonly messages: Messages,
  ) {
    super(fn.name);
  }

  override calculate(...inputs: BaseValueObject[]): BaseValueObject {
    const results = evaluate(this.fn, inputs.map(gridOf), (refusal) => refusal);
    this.messages.record(this.subUnitId ?? "", this.row, this.column, results);
    const calculateValueList = results.map((cells) => cells.map(valueOf));
    const [rowCount, columnCount] = [results.length, results[0].length];
    if (rowCount * columnCount === 1) return calculateValueList[0][0];
    return ArrayValueObject.create({
      calculateValueList,
      rowCount,
      columnCount,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

export function registerFunctions(injector: Injector, messages: Messages): void {
  injector.get(IFunctionService).registerExecutors(...FUNCTIONS.map((fn) => new Executor(fn, messages)));
  injector.get(IDescriptionService).registerDescriptions(
    FUNCTIONS.map(({ name, summary, parameters, example }) => ({
      functionName: name,
      functionType: FunctionType.User,
      description: summary,
      abstract: summary,
      functionParameter: Object.entries(parameters).map(([key, parameter], k) => ({
        name: key,
        detail: describeParameter(parameter),
        example: formatLiteral(example.args[k] ?? null),
        require: Number(!parameter.optional),
        repeat: 0,
      })),
    })),
  );
}
