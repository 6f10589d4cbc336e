// Installs what is missing and rebuilds what is stale. It needs only Node, so that it runs in a fresh clone.
import { execFileSync, execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const json = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {});
// `npm pack --json` reads this script's standard output too, so all that is said goes to standard error.
const stdio = ["ignore", 2, 2];
const node = (...args) => execFileSync(process.execPath, args, { stdio });

function fingerprint(...paths) {
  const hash = createHash("sha256");
  const visit = (path) => {
    if (statSync(path).isDirectory()) for (const name of readdirSync(path).sort()) visit(join(path, name));
    else hash.update(path).update(readFileSync(path));
  };
  paths.forEach(visit);
  return hash.digest("hex");
}

function install() {
  const { dependencies, devDependencies } = json("package.json");
  const { packages = {} } = json("package-lock.json");
  const isCurrent = (folder) =>
    existsSync(folder) && (!packages[folder] || json(`${folder}/package.json`).version === packages[folder].version);
  if (Object.keys({ ...dependencies, ...devDependencies }).every((name) => isCurrent(`node_modules/${name}`))) return;
  console.error("Installing what SonoProp needs. This happens once.");
  execSync("npm ci --ignore-scripts --include=dev --global=false --no-audit --no-fund --loglevel=error", { stdio });
}

function build({ url, namespace }) {
  const STAMP = "node_modules/.sonoprop-build.json";
  const built = ["dist/browser.js", "lib/cli.js"].every((path) => existsSync(path)) ? json(STAMP) : {};
  const bundles = fingerprint(
    "src",
    "samples",
    "package.json",
    "webpack.config.js",
    "tsconfig.json",
    "node_modules/.package-lock.json",
  );
  const site = [bundles, fingerprint("docs", "assets", "manifest.xml", "scripts/site.ts"), url, namespace].join(" ");
  if (built.bundles !== bundles) {
    console.error("Building SonoProp. This takes about a minute, once.");
    writeFileSync(STAMP, "{}");
    node("node_modules/webpack/bin/webpack.js", "--stats", "errors-warnings");
    node("node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json");
    chmodSync("lib/cli.js", 0o755);
  }
  if (built.site !== site) node("--import", "tsx", "scripts/site.ts", "dist", url, namespace);
  writeFileSync(STAMP, JSON.stringify({ bundles, site }));
}

try {
  const options = {
    url: { type: "string", default: "https://localhost:3000" },
    namespace: { type: "string", default: "" },
  };
  const { values } = parseArgs({ options });
  if (!/^https:\/\/[^\s"<>&?#$]+$/.test(values.url))
    throw new Error("--url must be an HTTPS address such as https://example.org/sonoprop.");
  if (!/^([A-Za-z][A-Za-z\d_]*)?$/.test(values.namespace))
    throw new Error("--namespace must be a letter, then letters, digits or underscores.");
  install();
  build(values);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
