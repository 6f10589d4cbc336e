// `sonoprop excel`: serves the add-in over HTTPS and registers it with desktop Excel.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { serve } from "./server";

/** The address in manifest.xml. */
const PORT = 3000;

/** Where desktop Excel looks for add-ins under development, on this platform. */
function desktopExcel(manifest: string): { add(): void; remove(): void } | undefined {
  const mac = join(homedir(), "Library/Containers/com.microsoft.Excel/Data/Documents");
  if (process.platform === "darwin" && existsSync(mac)) {
    const copy = join(mac, "wef/sonoprop.xml");
    const add = (): void => {
      mkdirSync(join(mac, "wef"), { recursive: true });
      copyFileSync(manifest, copy);
    };
    return { add, remove: () => rmSync(copy, { force: true }) };
  }
  if (process.platform !== "win32" || spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status !== 0)
    return undefined;
  const value = [
    "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer",
    "/v",
    /<Id>(.*)<\/Id>/.exec(readFileSync(manifest, "utf8"))![1],
    "/f",
  ];
  return {
    add: () => void execFileSync("reg", ["add", ...value, "/d", manifest]),
    remove: () => void spawnSync("reg", ["delete", ...value]),
  };
}

export async function startExcel(folder: string, { remove }: { remove?: boolean }): Promise<void> {
  const manifest = join(folder, "manifest.xml");
  const desktop = desktopExcel(manifest);
  const certificates = await import("office-addin-dev-certs");
  if (remove) {
    desktop?.remove();
    await certificates.uninstallCaCertificate();
    return console.log("SonoProp is no longer registered with Excel on this computer.");
  }
  console.log("Excel loads add-ins over HTTPS only, so your system may ask you to trust a certificate for localhost.");
  const tls = await certificates.getHttpsServerOptions().catch((error: Error) => {
    throw new Error(
      `The certificate could not be set up: ${error.message.trim()}\nHost the add-in instead (docs/install.md), or use the browser workbook.`,
    );
  });
  if (!(await serve(folder, PORT, tls)))
    throw new Error(`Port ${PORT} is busy, and the add-in's manifest needs it. Stop what uses it, then try again.`);
  desktop?.add();
  console.log(
    desktop
      ? "SonoProp is registered. Restart Excel, then choose Home > Add-ins > SonoProp."
      : `No desktop Excel was found. In Excel on the web, in this computer's browser:
  1. Open https://localhost:${PORT}/manifest.xml once, and accept the certificate if you are asked.
  2. Open a workbook, and choose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in.
  3. Upload ${manifest}`,
  );
  console.log(`The add-in is served at https://localhost:${PORT}/ until you press Ctrl+C.`);
}
