// The entry of the pane in Excel.
import { officeWorkbook } from "./office-workbook";
import { mountPane } from "./pane";

/** Undefined where the host does not say. */
function officeIsDark(): boolean | undefined {
  try {
    const background = Office.context.officeTheme?.bodyBackgroundColor;
    return background ? parseInt(background.slice(-4, -2), 16) < 128 : undefined;
  } catch {
    // In some hosts the theme's getter throws.
    return undefined;
  }
}

const root = document.getElementById("pane")!;

function start({ host }: { host: Office.HostType }): void {
  if (host !== Office.HostType.Excel)
    root.textContent = "This page is SonoProp's task pane, and runs inside Excel. The browser workbook is index.html.";
  else if (!Office.context.requirements.isSetSupported("ExcelApi", "1.7"))
    root.textContent = "This Excel is too old for SonoProp, which needs Microsoft 365, or Excel 2021 or later.";
  else mountPane(root, officeWorkbook(root.dataset.namespace ?? ""), officeIsDark());
}

if (typeof Office === "undefined")
  root.textContent = "Office.js could not be loaded from Microsoft. Check the connection, then reload the add-in.";
else void Office.onReady(start);
