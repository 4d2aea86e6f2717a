// Serves the built site on localhost, and starts a browser for it.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("There is no chromium on PATH. Install it, or name another Chrome in CHROMIUM.");
  return found;
}

export async function startSite() {
  // A deep path shows that the site can be hosted under any.
  const server = await preview({
    root: fileURLToPath(new URL("..", import.meta.url)),
    configFile: false,
    appType: "mpa",
    base: "/some/where/",
    preview: { host: "127.0.0.1", port: 0 },
    logLevel: "silent",
  });
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
  const stop = () => Promise.all([browser.close(), server.close()]);
  return { url: server.resolvedUrls.local[0], browser, stop };
}
