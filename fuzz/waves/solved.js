import { solve } from "@exactwave/engine";
import { asJson } from "../../packages/engine/test/run.js";
import { formsOf } from "./holds.js";
import { judgeOf } from "./judge.js";

/** The JSON report of `solve` with no options. It throws if any form of any family is numerically false. */
export function solveAndJudge(equations, roles, draw) {
  const report = asJson(solve(equations, roles));
  const judge = judgeOf(equations, roles);
  const wrong = formsOf(report.solutions).find((family) => judge(family, draw, 2) === "false");
  if (wrong) throw new Error(`a wrong solution, ${JSON.stringify(wrong)}`);
  return report;
}

/** Runs `action`, and adds the equations to whatever it throws. */
export function about(equations, action) {
  try {
    return action();
  } catch (fault) {
    throw new Error(`${fault.message}; the equations were ${JSON.stringify(equations)}`, { cause: fault });
  }
}
