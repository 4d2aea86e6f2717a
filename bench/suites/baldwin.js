import { examplesIn } from "../../examples/read.js";

export const title = "the examples of Table 3 in Baldwin et al. (2004), with their proofs";

export function cases() {
  const examples = examplesIn("baldwin");
  return examples
    .filter(({ name, tags = [] }) => name === "kdv" || tags.includes("table-3"))
    .map(({ name, command, args = [], equations }) => ({
      name,
      args: [command, ...args, "--", ...equations],
      // KdV by tanh is so small that it measures start-up.
      target: { ratio: name === "kdv" ? 4 : 25, megabytes: 300 },
    }));
}
