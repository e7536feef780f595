import { spawn } from "node:child_process";

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Asks $BROWSER or the system to show an address. Having no browser is worth only a remark. */
export function openBrowser(address: string): void {
  const { BROWSER } = process.env;
  if (BROWSER === "none") return;
  const [program = "xdg-open", ...args] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? []);
  const remark = () => console.error("No browser could be started. Open the address yourself.");
  // Detached, so that Ctrl-C here does not close the browser.
  spawn(program, [...args, address], { stdio: "ignore", detached: true })
    .on("error", remark)
    .on("exit", (status) => status && remark())
    .unref();
}
