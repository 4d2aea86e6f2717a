import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { linkTo, seriousFindings, useSite } from "./site.js";

const { open } = useSite();
const KDV = "u_t + 6 u u_x + u_xxx = 0";
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

async function firstPicture(link, options = { reducedMotion: "reduce" }) {
  const page = await open(link, options);
  const picture = page.locator(".picture").first();
  await picture.scrollIntoViewIfNeeded();
  await picture.locator("canvas").first().waitFor();
  const profile = () =>
    picture
      .locator(".picture-profile canvas")
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  return {
    page,
    picture,
    profile,
    slider: (name) => picture.getByRole("slider", { name, exact: true }),
    button: (name) => picture.getByRole("button", { name, exact: true }),
  };
}

const repaints = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 10; frame++) await new Promise(window.requestAnimationFrame);
  });

/** The number of separate stretches of the horizontal axis over which the curve is drawn. */
const stretches = (picture) =>
  picture.locator(".picture-profile canvas").evaluate((canvas) => {
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const isInked = Array(width).fill(false);
    // Only the curve is blue.
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 3] > 128 && data[at + 2] > data[at] + 60) isInked[(at / 4) % width] = true;
    }
    return isInked.filter((one, column) => one && !isInked[column - 1]).length;
  });

async function savedSvg({ page, button }) {
  const [saved] = await Promise.all([page.waitForEvent("download"), button("Save SVG").click()]);
  return { name: saved.suggestedFilename(), svg: await readFile(await saved.path(), "utf8") };
}

test("a slider changes the plot, by keyboard too, and Reset restores it", async () => {
  const { profile, slider, button } = await firstPicture(linkTo(KDV));
  const first = await profile();
  await slider("k").press("ArrowLeft");
  await eventually(profile).not.toBe(first);
  expect(await slider("k").inputValue()).toBe("0.95");
  await button("Reset").click();
  await eventually(profile).toBe(first);
});

test("after a burst of changes the last one is shown", async () => {
  const { profile, slider } = await firstPicture(linkTo(KDV, { command: "bilinear", solitons: "3" }));
  const first = await profile();
  await slider("k1").fill("0.5");
  await eventually(profile).not.toBe(first);
  await slider("k1").evaluate(async (input) => {
    for (let step = 60; step >= 20; step--) {
      input.value = step / 20;
      input.dispatchEvent(new Event("input"));
      await new Promise((resume) => window.setTimeout(resume));
    }
  });
  await eventually(profile).toBe(first);
});

test("it plays, pauses and plays again", async () => {
  const { page, profile, slider, button } = await firstPicture(linkTo(KDV), {});
  await eventually(profile).not.toBe(await profile());
  await button("Pause").click();
  await button("Play").waitFor();
  const paused = await slider("Time t").inputValue();
  await repaints(page);
  expect(await slider("Time t").inputValue()).toBe(paused);
  await button("Play").click();
  await eventually(() => slider("Time t").inputValue()).not.toBe(paused);
});

test("with reduced motion it waits, and the time slider moves it", async () => {
  const { page, profile, slider, button } = await firstPicture(linkTo(KDV));
  const first = await profile();
  await repaints(page);
  expect([await button("Play").count(), await slider("Time t").inputValue()]).toEqual([1, "0"]);
  await slider("Time t").fill("100");
  await eventually(profile).not.toBe(first);
});

test("it says when the values give no real wave, or no solution", async () => {
  const { picture, slider, button } = await firstPicture(linkTo("u_t + alpha u^2 u_x + u_xxx = 0"));
  const message = () => picture.getByRole("status").textContent();
  expect([await message(), await stretches(picture)]).toEqual(["", 1]);
  await slider("α").fill(`${-(await slider("α").inputValue())}`);
  await eventually(message).toMatch(/^Not real with these values: it needs α/);
  await eventually(() => stretches(picture)).toBe(0);
  await slider("k").fill("0");
  await eventually(message).toMatch(/^Not a solution with these values: it needs k ≠ 0/);
  expect(await button("Save SVG").isDisabled()).toBe(true);
  await button("Reset").click();
  await eventually(message).toBe("");
});

test("a pole is a gap, and an ODE has no time", async () => {
  const { picture, button } = await firstPicture(linkTo("y' = y^2", { command: "closed-form", init: "y(0) = 1" }));
  expect(await stretches(picture)).toBe(2);
  expect([await button("Play").count(), await picture.locator(".picture-map").count()]).toEqual([0, 0]);
});

test("the SVG has the values and the time that are shown", async () => {
  const shown = await firstPicture(linkTo(KDV));
  await shown.slider("k").fill("0.75");
  await shown.slider("Time t").fill("100");
  await eventually(async () => (await savedSvg(shown)).svg).toMatch(/k = 0\.75[^]*>t = [1-9]/);
  const { name, svg } = await savedSvg(shown);
  expect(name).toBe("solution-1.svg");
  expect(svg).toContain(`>t = ${Number(await shown.slider("Time t").getAttribute("aria-valuetext"))}<`);
  expect(svg.match(/class="curve"/g)).toHaveLength(1);
});

test("it follows the colour scheme, fits a phone, and is accessible", async () => {
  const options = { reducedMotion: "reduce", viewport: { width: 390, height: 800 } };
  const { page, picture, profile } = await firstPicture(linkTo(KDV, { command: "bilinear", solitons: "2" }), options);
  const light = await profile();
  await page.emulateMedia({ colorScheme: "dark" });
  await eventually(profile).not.toBe(light);
  expect(await picture.evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  expect(await seriousFindings(page)).toEqual([]);
});
