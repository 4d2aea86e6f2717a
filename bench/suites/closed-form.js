import { examplesIn } from "../../examples/read.js";

export const title = "the closed forms of Navickas, Bikulciene and Ragulskis (2010), with their proofs";

export function cases() {
  const examples = examplesIn("navickas");
  return examples.map(({ name, args, equations }) => ({
    name,
    args: ["closed-form", ...args, "--", ...equations],
    target: { ratio: 25, megabytes: 300 },
  }));
}
