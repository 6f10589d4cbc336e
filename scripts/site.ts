// Adds to the bundles what depends on the site's address: tsx scripts/site.ts FOLDER URL [NAMESPACE]
import katex from "katex";
import { Marked } from "marked";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import project from "../package.json";
import { metadata } from "../src/functions/metadata";

const [folder, address, namespace = ""] = process.argv.slice(2);
const url = address.replace(/\/+$/, "");
const read = (path: string): string => readFileSync(path, "utf8");
const write = (path: string, text: string): void => writeFileSync(join(folder, path), text);

function manifest(): string {
  const own = read("manifest.xml")
    .replaceAll("https://localhost:3000", url)
    .replace(/<Version>.*</, `<Version>${project.version}.0<`);
  if (!namespace) return own;
  return own
    .replace("</Metadata>", '</Metadata>\n            <Namespace resid="Functions.Namespace"/>')
    .replace(
      "<bt:ShortStrings>",
      `<bt:ShortStrings>\n        <bt:String id="Functions.Namespace" DefaultValue="${namespace.toUpperCase()}"/>`,
    );
}

const markdown = new Marked({
  renderer: {
    code: ({ text, lang }) => lang === "math" && katex.renderToString(text, { displayMode: true, output: "mathml" }),
    heading({ tokens, text, depth }) {
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replace(/ /g, "-");
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

function manual(): void {
  cpSync("docs/images", join(folder, "docs/images"), { recursive: true });
  const pages = readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => ({ file: name.replace(/md$/, "html"), text: read(join("docs", name)) }))
    .map((page) => ({ ...page, title: /^# (.*)/.exec(page.text)![1] }));
  const links = pages.map(({ file, title }) => `<a href="${file}">${title}</a>`).join(" · ");
  for (const { file, text, title } of pages) {
    const body = markdown.parse(text, { async: false }).replace(/href="([\w-]+)\.md/g, 'href="$1.html');
    write(
      `docs/${file}`,
      `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · SonoProp</title><link rel="icon" href="../assets/icon-32.png"><link rel="stylesheet" href="../assets/manual.css">
<nav><a href="../index.html">Workbook</a> · <a href="../manifest.xml" download>Manifest</a> · ${links}</nav><main>${body}</main></html>\n`,
    );
  }
}

cpSync("assets", join(folder, "assets"), { recursive: true });
write("index.html", read("src/browser/index.html"));
write(
  "taskpane.html",
  read("src/taskpane/taskpane.html").replace('data-namespace=""', `data-namespace="${namespace.toUpperCase()}"`),
);
write("functions.json", JSON.stringify(metadata(url), null, 1));
write("manifest.xml", manifest());
manual();
