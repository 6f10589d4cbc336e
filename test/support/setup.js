import { existsSync } from "node:fs";
import { findBrowser } from "./browser";

/** What may be missing on a developer's computer, but never under CI. */
export default function setup({ provide }) {
  const need = (name, found, absence) => {
    if (!found && process.env.CI) throw new Error(absence);
    if (!found) console.warn(`${absence} The tests that need it are skipped.`);
    provide(name, found ?? "");
  };
  const measurements = process.env.SONOPROP_MEASUREMENTS ?? "../shared/data";
  need("browser", findBrowser(), "No Chromium was found or could be downloaded; set CHROMIUM to its path.");
  need(
    "measurements",
    existsSync(measurements) ? measurements : undefined,
    `The published measurement files are not in ${measurements}.`,
  );
}
