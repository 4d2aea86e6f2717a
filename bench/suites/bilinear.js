import { examplesIn } from "../../examples/read.js";

export const title = "the bilinear forms of Table 1 in Yang and Ruan (2009), and five KdV solitons, with their proofs";

export function cases() {
  const examples = examplesIn("yang");
  const forms = examples
    .filter(({ tags = [] }) => tags.includes("table-1"))
    .map(({ name, equations }) => ({
      name,
      args: ["bilinear", "--", ...equations],
      target: { ratio: 6, megabytes: 300 },
    }));
  const args = ["bilinear", "--solitons", "5", "u_t + 6*u*u_x + u_xxx = 0"];
  return [...forms, { name: "kdv-5-solitons", args, target: { ratio: 25, megabytes: 300 } }];
}
