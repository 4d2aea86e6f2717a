import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { cardsOf, equationBox, linkTo, mathsIn, solve, solved, useSite, seriousFindings } from "./site.js";

const { open } = useSite();
const BURGERS = "u_t + u u_x = u_xx";
/** It outlasts any test, since it has over a thousand solutions and no structure that the solver could use. */
const ENDLESS = [
  "a^6 + b c d + e f = 1",
  "b^5 + a c e + d = 2",
  "c^4 + a b f + e = 3",
  "d^3 + a f + b c = 5",
  "e^2 + a b + c d = 7",
  "f^2 + a c + b e = 11",
].join("\n");

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const button = (page, name) => page.getByRole("button", { name, exact: true });

describe("the box", () => {
  test("opens on KdV, solved, with its options closed", async () => {
    const page = await solved(await open());
    await expect.poll(() => cardsOf(page).count()).toBe(3);
    const card = cardsOf(page).first();
    expect(await card.innerText()).toMatch(/Solitary wave[^]*Proved by exact substitution/);
    expect(await mathsIn(card)).toContain("u = a + 2 k^{2} \\operatorname{sech}^{2}(\\xi)");
    expect(await page.getByLabel("method").count()).toBe(0);

    await card.getByText("Other forms").click();
    await expect.poll(() => mathsIn(card)).toContain("csch");
    await card.getByText("Steps").click();
    await card.getByText("Write out and prove").waitFor();
  });

  test.each([
    ["\\frac{\\partial u}{\\partial t} + u u_x = \\nu u_{xx}"],
    ["D[u[x,t],t] + u[x,t] D[u[x,t],x] == \\[Nu] D[u[x,t],{x,2}]"],
    ["# Burgers\nu_t + u u_x\n  = ν u_xx"],
  ])("shows %j as it is read, before it is solved", async (text) => {
    const page = await open();
    await equationBox(page).fill(text);
    await expect.poll(() => mathsIn(page.locator(".reading"))).toContain("u_{t} + u u_{x} = \\nu u_{xx}");
  });

  test("marks the place of a typing error, and recovers", async () => {
    const page = await open();
    await solve(page, "u_t + (u u_x = 0");
    expect(await page.getByRole("alert").innerText()).toContain("never closed");
    expect(await page.locator("mark").innerText()).toBe("(");
    await solved(await solve(page, BURGERS));
    await expect.poll(() => page.getByRole("alert").count()).toBe(0);
  });

  const MARKUP = '<img src=x onerror="alert(1)"><script>alert(2)</script>\\href{javascript:alert(3)}{u}';
  test.each([
    ["as an equation", linkTo(MARKUP)],
    ["as a comment", linkTo(`${BURGERS} # ${MARKUP}`)],
    ["as a value", linkTo(BURGERS, { method: MARKUP })],
    ["as an option's name", linkTo(BURGERS, { [MARKUP]: "1" })],
  ])("markup %s stays text", async (_, link) => {
    const page = await open(link);
    await page.locator(".fault, .whole").first().waitFor();
    expect((await equationBox(page).inputValue()) + (await page.locator("main").innerText())).toContain("<img src=x");
    expect(await page.locator("main :is(img, script, a)").count()).toBe(0);
  });

  test("the gallery is searched, and solves what is chosen", async () => {
    const page = await open();
    await button(page, "Examples").click();
    await page.getByLabel("Search the examples").fill("schroedinger defocusing");
    await expect.poll(() => page.getByRole("listitem").count()).toBe(1);
    await page.getByRole("listitem").click();
    await expect.poll(() => equationBox(page).inputValue()).toContain("q_xx");
    await expect.poll(() => page.locator(".results").innerText()).toContain("complex, bounded");
  });
});

describe("commands", () => {
  test.each([
    ["Verify", "This is a solution"],
    ["Bilinear form and solitons", "D_{x}^{4}"],
    ["Series", "O\\left(x^{9}\\right)"],
    ["Closed form", "Proved against the equation and the initial values"],
    ["Algebraic system", "y = 2"],
  ])("%s solves its example", async (title, expected) => {
    const page = await solved(await open());
    await page.getByRole("radio", { name: title }).check();
    await expect.poll(() => page.locator(".results").textContent()).toContain(expected);
  });

  test("the user's equation stays when the command changes", async () => {
    const page = await solved(await open(linkTo(BURGERS, { method: "tanh" })));
    await page.getByRole("radio", { name: "Verify" }).check();
    await page.getByLabel("Formula to check").fill("u = tanh(x)");
    await button(page, "Verify").click();
    await expect.poll(() => page.locator(".results").innerText()).toContain("not a solution");
  });

  test("options reach the search and the command line", async () => {
    const page = await solved(await open());
    await page.getByText("Options").click();
    await page.getByLabel("method", { exact: true }).fill("cn");
    await page.getByLabel("real", { exact: true }).check();
    await button(page, "Solve").click();
    await page.getByText("Searched: cn.").waitFor();
    const command = 'exactwave solve --method cn --real "u_t + 6 u u_x + u_xxx = 0"';
    await expect.poll(() => page.locator(".command-line code").innerText()).toBe(command);
  });
});

describe("long work", () => {
  const endless = () => open(linkTo(ENDLESS, { command: "algebraic" }));

  test("shows its progress, leaves the box alive, and is cancelled", async () => {
    const page = await endless();
    await page.getByText("1 s: solving the system").waitFor();
    await equationBox(page).fill("z^2 = 7");
    await expect.poll(() => mathsIn(page.locator(".reading"))).toContain("z^{2} = 7");
    const workers = page.workers().length;
    await button(page, "Cancel").click();
    await page.locator(".notice").waitFor();
    await expect.poll(() => page.workers().length).toBe(workers - 1);
  });

  test("gives way to a newer problem, and cannot answer later", async () => {
    const page = await endless();
    await page.getByText("solving the system").waitFor();
    let ended = 0;
    for (const worker of page.workers()) worker.on("close", () => ended++);
    await solved(await solve(page, "z = 7"));
    expect(await mathsIn(cardsOf(page))).toContain("z = 7");
    await expect.poll(() => ended).toBe(1);
  });
});

test("a family is copied and downloaded in each format", async () => {
  const page = await solved(await open());
  const signs = {
    LaTeX: "\\operatorname{cn}",
    Maple: "JacobiCN(",
    Mathematica: "JacobiCN[",
    GiNaC: "JacobiCN(",
    SymPy: "from sympy",
    JSON: '"schema": 1',
  };
  for (const [label, sign] of Object.entries(signs)) {
    await page.getByLabel("Format of solution 2").selectOption({ label });
    await button(page, "Copy solution 2").click();
    await expect.poll(() => clipboard(page)).toContain(sign);
  }
  expect(JSON.parse(await clipboard(page)).solutions).toHaveLength(1);

  await page.getByLabel("Format of solution 2").selectOption("latex");
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Download solution 2").click()]);
  expect(file.suggestedFilename()).toBe("solution-2.tex");
  expect(readFileSync(await file.path(), "utf8")).toMatch(/^\\documentclass/);
});

describe("links", () => {
  test("back, forward, reload and sharing keep the problem", async () => {
    const page = await solved(await open());
    const shows = (one, kind) =>
      expect.poll(() => cardsOf(one).allInnerTexts()).toContainEqual(expect.stringContaining(kind));
    await shows(await solve(page, BURGERS), "Front");
    await page.goBack();
    await shows(page, "Solitary wave");
    await page.goForward();
    await shows(page, "Front");
    await page.reload();
    await shows(page, "Front");
    const shared = await open(new URL(page.url()).hash);
    await shows(shared, "Front");
    expect(await equationBox(shared).inputValue()).toBe(BURGERS);
  });

  test.each([
    ["damaged", "#v=1&check=00000000&command=solve&text=u_t+%2B+u_x"],
    ["too long", linkTo("u".repeat(40_000))],
  ])("one that is %s gets a message, and the page still works", async (cause, link) => {
    const page = await open(link);
    expect(await page.getByRole("alert").innerText()).toContain(cause);
    await solved(await solve(page, BURGERS));
  });
});

describe("looks", () => {
  const LONG = linkTo("u_t + a u u_x + b u_xxx + c u_xxxxx = 0");

  test.each([
    ["light", 1280],
    ["dark", 390],
  ])("%s, at %i pixels: nothing overflows, and axe finds nothing serious", async (colorScheme, width) => {
    const page = await solved(
      await open(LONG, { colorScheme, viewport: { width, height: 1600 }, reducedMotion: "reduce" }),
    );
    await page.locator(".picture canvas").first().waitFor();
    for (const hasText of ["Options", "Other form", "Steps"])
      await page.locator("summary", { hasText }).first().click();
    await page.getByText("Write out and prove").waitFor();
    await equationBox(page).fill("u_t + (");
    await page.getByRole("alert").waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

    await button(page, "Examples").click();
    await page.getByRole("listitem").first().waitFor();
    expect(await seriousFindings(page)).toEqual([]);
  });

  test("the keyboard alone solves an equation", async () => {
    const page = await solved(await open());
    for (const key of ["Tab", "Tab", "Control+a"]) await page.keyboard.press(key);
    await page.keyboard.type(`${BURGERS}\n`);
    await page.getByRole("heading", { name: /Front/ }).waitFor();
  });
});

test("all the JavaScript is under 400 kB gzipped", () => {
  const folder = new URL("../dist/assets/", import.meta.url);
  const scripts = readdirSync(folder).filter((name) => name.endsWith(".js"));
  expect(scripts).not.toEqual([]);
  expect(scripts.reduce((sum, name) => sum + gzipSync(readFileSync(new URL(name, folder))).length, 0)).toBeLessThan(
    400_000,
  );
});
