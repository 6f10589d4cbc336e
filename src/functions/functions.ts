// The entry of dist/functions.js: registers every function with Excel, at once on load.
import type { Refusal } from "../numerics/refusal";
import { remember } from "../numerics/remember";
import { FUNCTIONS } from "./catalogue";
import { evaluate } from "./evaluate";

const WITH_MESSAGE = ["#VALUE!", "#N/A"];
const WITHOUT_MESSAGE = ["#DIV/0!", "#NUM!", "#NULL!", "#NAME?", "#REF!"];

const toError = remember(({ code, message }: Refusal): CustomFunctions.Error => {
  if (WITHOUT_MESSAGE.includes(code)) return new CustomFunctions.Error(code as CustomFunctions.ErrorCode);
  return new CustomFunctions.Error(
    (WITH_MESSAGE.includes(code) ? code : "#VALUE!") as CustomFunctions.ErrorCode,
    message,
  );
});

/** Excel appends an invocation object to the arguments. Every real argument is a matrix, or null if omitted. */
const isInvocation = (input: unknown): boolean =>
  typeof input === "object" && input !== null && !Array.isArray(input) && !("code" in input);

for (const fn of FUNCTIONS) {
  const call = (...inputs: unknown[]): unknown =>
    evaluate(fn, isInvocation(inputs[inputs.length - 1]) ? inputs.slice(0, -1) : inputs, toError);
  CustomFunctions.associate(fn.name, call);
}
