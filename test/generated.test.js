import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { reference } from "../scripts/docs/reference";
import { scoreboard } from "../scripts/scoreboard/scoreboard";

test.each([
  ["scoreboard", scoreboard],
  ["docs", reference],
])("what `npm run %s` writes is not stale", (_, generate) => {
  for (const [path, text] of Object.entries(generate())) expect(readFileSync(path, "utf8"), path).toBe(text);
});

test("every link between the pages leads somewhere", () => {
  for (const page of [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ]) {
    for (const [, target] of readFileSync(page, "utf8").matchAll(/\]\(([\w./-]+\.\w+)[#)]/g))
      expect(existsSync(join(dirname(page), target)), `${page}: ${target}`).toBe(true);
  }
});
