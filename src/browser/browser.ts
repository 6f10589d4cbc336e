// The entry of the browser workbook.
import { CommandType } from "@univerjs/core";
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { messageOf } from "../numerics/refusal";
import { welcomeSheet } from "../sheets/examples";
import { address } from "../sheets/expression";
import { Sheet } from "../sheets/sheet";
import { toXlsx } from "../sheets/xlsx";
import { download } from "../taskpane/download";
import { mountPane, SYSTEM_DARK } from "../taskpane/pane";
import { writeSheet } from "../taskpane/transfer";
import "./browser.css";
import type { Messages } from "./functions";
import { createSpreadsheet } from "./spreadsheet";
import { load, save, soleTab } from "./storage";
import { contentAt, univerWorkbook } from "./univer-workbook";

const SAVE_DELAY_MS = 400;

const element = (id: string): HTMLElement => document.getElementById(id)!;

function warn(text = "", unread?: unknown): void {
  element("warning").hidden = !text;
  element("warning-text").textContent = text;
  element("rescue").hidden = unread === undefined;
  element("rescue").onclick = () => download("sonoprop-saved.json", new Blob([JSON.stringify(unread)]));
}

/** Returns what to call after each change. */
function autosave(book: FWorkbook): () => void {
  let [timer, edits, saved, failed] = [0, 0, 0, false];
  async function flush(): Promise<void> {
    const saving = edits;
    try {
      await save(book.save());
      saved = saving;
      if (failed) warn();
      failed = false;
    } catch (error) {
      failed = true;
      warn(
        `Your latest changes could not be saved (${messageOf(error) || "the browser's storage is full"}). Download the workbook as .xlsx, or delete a large sheet.`,
      );
    }
    element("saved").textContent = failed ? "Not saved" : saved === edits ? "Saved in this browser" : "Saving…";
  }
  addEventListener("beforeunload", (event) => {
    if (saved === edits) return;
    void flush();
    event.preventDefault();
  });
  return () => {
    edits++;
    element("saved").textContent = "Saving…";
    clearTimeout(timer);
    timer = window.setTimeout(flush, SAVE_DELAY_MS);
  };
}

function explainSelectedCell(book: FWorkbook, messages: Messages): void {
  const sheet = book.getActiveSheet();
  const { actualRow: row = 0, actualColumn: column = 0 } = sheet.getSelection()?.getCurrentCell() ?? {};
  const content = contentAt(sheet, row, column);
  const message = typeof content === "string" && messages.at(sheet.getSheetId(), row, column, content);
  element("message").textContent = message
    ? `${address({ row, column, rows: 1, columns: 1 })} ${content} ${message}`
    : "";
}

function valuesOf(book: FWorkbook): Sheet[] {
  return book.getSheets().map((source) => {
    const sheet = new Sheet(source.getSheetName());
    const model = source.getSheet();
    // A spill can reach past the last cell that holds anything of its own.
    for (let row = 0; row < model.getRowCount(); row++) {
      for (let column = 0; column < model.getColumnCount(); column++) {
        const content = contentAt(source, row, column);
        if (content !== null) sheet.put(row, column, [[content]]);
      }
    }
    for (let column = 0; column < sheet.width; column++)
      sheet.widen(column, Math.round(model.getColumnWidth(column) / 7));
    return sheet;
  });
}

async function start(): Promise<void> {
  await soleTab(() => warn("SonoProp is open in another tab. Close that one, and your workbook opens here."));
  const { workbook: saved, warning, unread, maySave } = await load();
  warn(warning, unread);
  const { api, book, messages } = createSpreadsheet(element("grid"), SYSTEM_DARK.matches, saved);
  SYSTEM_DARK.addEventListener("change", ({ matches }) => api.toggleDarkMode(matches));
  const workbook = univerWorkbook(api, book);
  const changed = maySave ? autosave(book) : undefined;
  let frame = 0;
  api.addEvent(api.Event.CommandExecuted, ({ type, id }) => {
    if (type === CommandType.MUTATION && id.startsWith("sheet.")) changed?.();
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => explainSelectedCell(book, messages));
  });
  if (!saved) {
    const [blank] = await workbook.sheetNames();
    await writeSheet(workbook, welcomeSheet());
    await workbook.removeSheet(blank);
  }
  element("download").onclick = () =>
    toXlsx(valuesOf(book)).then(
      (file) => download("sonoprop.xlsx", file),
      (error) => warn(`The download failed: ${messageOf(error)}`),
    );
  mountPane(element("pane"), workbook);
  // For scripting from the browser's console.
  Object.assign(window, { sonoprop: { workbook, univer: api } });
}

start().catch((error) => warn(`The workbook could not be opened (${messageOf(error)}). What was saved is untouched.`));
