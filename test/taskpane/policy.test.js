import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the pane's security policy admits the frame in which Office.js vouches for a web host, and no other", () => {
  const page = readFileSync("src/taskpane/taskpane.html", "utf8");
  const library = readFileSync("node_modules/@microsoft/office-js/dist/excel-web-16.00.js", "utf8");
  // Office.js takes that frame from the folder that it was itself loaded from.
  expect(library.includes('getOfficeJsBasePath()+"AgaveErrorUX/index.html#"')).toBe(true);
  const { origin } = new URL(/<script src="([^"]*\/office\.js)"/.exec(page)[1]);
  expect(/frame-src ([^;"]*)/.exec(page)?.[1]).toBe(origin);
});
