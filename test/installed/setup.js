import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeTarballs } from "../../scripts/packages/pack.js";

/** Makes a folder outside the checkout, with the tarballs in it. */
export default async function setup({ provide }) {
  const outside = mkdtempSync(join(tmpdir(), "exactwave-installed-"));
  await writeTarballs(join(outside, "tarballs"));
  provide("outside", outside);
  return () => rmSync(outside, { recursive: true });
}
