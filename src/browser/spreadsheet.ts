// Univer, with SonoProp's functions in it.
import { type IWorkbookData, LocaleType, LogLevel, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { CalculationMode, type FWorkbook, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { Messages, registerFunctions } from "./functions";
import { shortenResults } from "./general-format";

export function createSpreadsheet(
  container: HTMLElement,
  darkMode: boolean,
  saved?: IWorkbookData,
): { api: FUniver; book: FWorkbook; messages: Messages } {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    darkMode,
    logLevel: LogLevel.ERROR,
  });
  const preset = UniverSheetsCorePreset({
    container,
    ribbonType: "simple",
    // Spilled cells and the errors' messages are not saved, so everything is worked out again on opening.
    formula: { initialFormulaComputing: CalculationMode.FORCED },
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
  });
  for (const plugin of preset.plugins) {
    const [type, options] = Array.isArray(plugin) ? plugin : [plugin];
    univer.registerPlugin(type, options);
  }
  const api = FUniver.newAPI(univer);
  const book = api.createWorkbook(saved ?? { id: "sonoprop", name: "SonoProp" });
  const messages = new Messages();
  registerFunctions(univer.__getInjector(), messages);
  shortenResults(univer.__getInjector());
  return { api, book, messages };
}
