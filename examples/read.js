import { readdirSync, readFileSync } from "node:fs";

/** The examples of one file, as in `examplesIn("baldwin")`. Each has that name as its `file`. */
export const examplesIn = (file) =>
  JSON.parse(readFileSync(new URL(`${file}.json`, import.meta.url), "utf8")).map((one) => ({ ...one, file }));

export const allExamples = () =>
  readdirSync(new URL(".", import.meta.url))
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => examplesIn(name.replace(/\.json$/, "")));
