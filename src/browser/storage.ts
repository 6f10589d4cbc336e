// The workbook in the browser's own storage. docs/architecture.md describes the format.
import type { IWorkbookData } from "@univerjs/core";
import { createStore, get, set } from "idb-keyval";
import { messageOf } from "../numerics/refusal";

const FORMAT = "sonoprop-workbook";
const VERSION = 1;
const KEY = "workbook";

const store = createStore("sonoprop", "workbooks");

export interface Loaded {
  workbook?: IWorkbookData;
  /** What the user must be told. */
  warning?: string;
  /** What was stored and could not be opened. */
  unread?: unknown;
  /** Whether saving would lose nothing. */
  maySave: boolean;
}

function isWorkbook(data: Partial<IWorkbookData> | undefined): data is IWorkbookData {
  const { sheets, sheetOrder } = data ?? {};
  return (
    Array.isArray(sheetOrder) &&
    sheetOrder.length > 0 &&
    sheetOrder.every((id) => typeof sheets?.[id]?.name === "string")
  );
}

export async function load(): Promise<Loaded> {
  let stored: { format?: string; version?: number; workbook?: IWorkbookData } | undefined;
  try {
    stored = await get(KEY, store);
    if (stored === undefined) return { maySave: true };
    if (stored?.format === FORMAT && stored.version! > VERSION) {
      return {
        maySave: false,
        unread: stored,
        warning:
          "A newer SonoProp saved your workbook. It is untouched: update SonoProp to open it. What you do here is not saved.",
      };
    }
    if (stored?.format === FORMAT && stored.version === VERSION && isWorkbook(stored.workbook))
      return { maySave: true, workbook: stored.workbook };
    await set(`damaged ${new Date().toISOString()}`, stored, store);
    return {
      maySave: true,
      unread: stored,
      warning: "The saved workbook is damaged, so this is a new one. The damaged data is kept.",
    };
  } catch (error) {
    return {
      maySave: false,
      unread: stored,
      warning: `The browser's storage cannot be used (${messageOf(error)}), so nothing is saved. Download your work as .xlsx.`,
    };
  }
}

export const save = (workbook: IWorkbookData): Promise<void> =>
  set(KEY, { format: FORMAT, version: VERSION, workbook }, store);

/** Resolves once this tab is the only one with the workbook open, so that no tab saves over another. */
export function soleTab(onWaiting: () => void): Promise<void> {
  // Locks exist on localhost and over HTTPS, which are the only ways that SonoProp is served.
  if (!navigator.locks) return Promise.resolve();
  return new Promise((resolve) => {
    const patience = setTimeout(onWaiting, 300);
    void navigator.locks.request(FORMAT, () => {
      clearTimeout(patience);
      resolve();
      return new Promise(() => {});
    });
  });
}
