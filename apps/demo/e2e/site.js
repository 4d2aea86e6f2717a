import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { startSite } from "./browser.js";

/** A link as a person would write it, without the checksum. */
export const linkTo = (text, { command = "solve", ...options } = {}) =>
  `#${new URLSearchParams({ v: 1, command, text, ...options })}`;

/** What axe-core finds serious or critical on the page as it stands. */
export async function seriousFindings(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

/** Gives `open(link, contextOptions)`. A test fails if its page logs an error, opens a dialog or asks another site. */
export function useSite() {
  let site;
  beforeAll(async () => {
    site = await startSite();
  });
  afterAll(() => site?.stop());

  async function open(link = "", options = {}) {
    const context = await site.browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const page = await context.newPage();
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(site.url) && !/^(blob|data):/.test(url)) faults.push(`a request for ${url}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(site.url + link);
    return page;
  }
  return { open };
}

export const equationBox = (page) => page.getByLabel("Equation, or a system");
export const cardsOf = (page) => page.getByRole("article");

/** The LaTeX behind the MathML of every formula in a part of the page. */
export const mathsIn = async (part) => (await part.locator("math annotation").allTextContents()).join("\n");

export async function solve(page, text) {
  await equationBox(page).fill(text);
  await equationBox(page).press("Enter");
  return page;
}

export async function solved(page) {
  await page.getByText("The whole result").waitFor();
  return page;
}
