// `sonoprop`: the browser workbook.
import type { AddressInfo } from "node:net";
import { serve } from "./server";

async function isSonoProp(port: number): Promise<boolean> {
  const response = await fetch(`http://127.0.0.1:${port}/functions.json`, {
    method: "HEAD",
    redirect: "manual",
    signal: AbortSignal.timeout(1000),
  }).catch(() => undefined);
  return response?.headers.get("server") === "SonoProp";
}

/** A browser keeps saved work for each port, so a SonoProp that already has the port is reused. */
async function addressOf(folder: string, wanted: number): Promise<string> {
  for (let port = wanted; port < wanted + 20; port++) {
    const server = await serve(folder, port);
    if (!server && !(await isSonoProp(port))) continue;
    const url = `http://localhost:${(server?.address() as AddressInfo | undefined)?.port ?? port}/`;
    if (port !== wanted)
      console.log(`Port ${wanted} is busy. Work that you saved there stays there, and does not show on port ${port}.`);
    console.log(server ? `SonoProp is at ${url}\nPress Ctrl+C to stop.` : `SonoProp is already running at ${url}`);
    return url;
  }
  throw new Error(`Ports ${wanted} to ${wanted + 19} are all busy. Choose another with --port.`);
}

export async function startWorkbook(folder: string, { port, open }: { port: number; open: boolean }): Promise<void> {
  const url = await addressOf(folder, port);
  if (open && process.stdout.isTTY)
    await (await import("open")).default(url).catch(() => console.log("Open that address in your browser."));
}
