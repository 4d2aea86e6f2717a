import { startSite } from "../../apps/demo/e2e/browser.js";
import { median } from "../harness.js";
import { figure, printRow } from "../timing.js";

export const title = "the site in headless Chromium, from localhost and without a graphics card";

const TARGET_MILLISECONDS = 16;
const KDV = "u_t + 6 u u_x + u_xxx = 0";
const ANIMATIONS = {
  "KdV, three families": { command: "solve", text: KDV },
  "NLS, complex": { command: "solve", text: "I q_t + q_xx + 2 |q|^2 q = 0" },
  "KdV, four solitons": { command: "bilinear", text: KDV, solitons: 4 },
};

/** Runs in the page: when its first formula, and the first of a solution, were put in it. */
function watchFormulas() {
  const appears = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => document.querySelector(selector) && resolve(performance.now()));
      observer.observe(document, { childList: true, subtree: true });
    });
  window.formulas = Promise.all([appears(".katex"), appears(".card .katex")]);
}

/** Each in a new context, so with nothing cached. */
async function opening({ browser, url }) {
  const runs = [];
  for (let run = 0; run < 7; run++) {
    const page = await browser.newPage();
    await page.addInitScript(watchFormulas);
    await page.goto(url);
    runs.push(await page.evaluate(() => window.formulas));
    await page.close();
  }
  return [0, 1].map((which) => median(runs.map((times) => times[which])));
}

/** Runs in the page: for each frame, the time from its start until its scripts, layout and paint were done. */
async function frameTimes() {
  const times = [];
  const { port1, port2 } = new MessageChannel();
  for (const start = performance.now(); times.length < 300;) {
    const begun = await new Promise(requestAnimationFrame);
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    times.push({ work: performance.now() - begun, at: begun - start });
  }
  return times;
}

async function animation({ browser, url }, problem) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1600 } });
  await page.goto(`${url}#${new URLSearchParams({ v: 1, ...problem })}`);
  await page.locator(".picture canvas").first().waitFor();
  await page.waitForTimeout(2000);
  const frames = await page.evaluate(frameTimes);
  await page.close();
  const work = frames.map((frame) => frame.work).sort((a, b) => a - b);
  return {
    typical: median(work),
    slow: work[Math.floor(0.95 * work.length)],
    rate: (1000 * frames.length) / frames.at(-1).at,
  };
}

export async function run() {
  const site = await startSite();
  try {
    const [formula, solution] = await opening(site);
    printRow("opening to the first formula", [figure(formula)], "ms");
    printRow("opening to the first solution", [figure(solution)], "ms\n");
    printRow("frame time", ["median ms", "95% ms", "a second"]);
    let isMet = true;
    for (const [name, problem] of Object.entries(ANIMATIONS)) {
      const { typical, slow, rate } = await animation(site, problem);
      isMet &&= slow < TARGET_MILLISECONDS;
      printRow(name, [typical, slow, rate].map(figure), slow < TARGET_MILLISECONDS ? "ok" : "MISSED");
    }
    return isMet;
  } finally {
    await site.stop();
  }
}
