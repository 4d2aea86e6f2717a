import { expect, test } from "vitest";
import { actualUses, documentedOrder, foldersImported, orderFaults } from "./package-order.js";

const order = documentedOrder();
const uses = actualUses();

test("each package uses only those above it in docs/architecture.md", () => {
  expect(orderFaults(order, uses)).toEqual([]);
});

test.each([
  ["packages/polynomial", 'import type { Expr } from "@exactwave/expr-core";', "not above it"],
  ["packages/verifier", 'export { F } from "@exactwave/fexpansion/internal";', "not above it"],
  ["packages/series", 'await import("../../engine/src/solve.ts");', "not above it"],
  ["packages/poly-solver", 'import { parseProblem } from "@exactwave/expr-core";', "must not use packages/expr-core"],
  ["packages/verifier", 'import { solve } from "@exactwave/poly-solver";', "must not use packages/poly-solver"],
  ["packages/new", "", "not in the table"],
])("%s is refused with: %s", (folder, source, fault) => {
  const planted = { [folder]: foldersImported(source, `${folder}/src/planted.ts`) };
  expect(orderFaults(order, planted)).toEqual([expect.stringContaining(fault)]);
});

test("moving the verifier down the table does not let it use a method", () => {
  const moved = [...order.filter((folder) => folder !== "packages/verifier"), "packages/verifier"];
  expect(orderFaults(moved, { "packages/verifier": ["packages/fim"] })).toEqual([
    "packages/verifier must not use packages/fim",
  ]);
});
