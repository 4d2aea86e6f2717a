import type { Coefficients, Expr, Problem } from "@exactwave/expr-core";
import { gcd, Poly, Ratio } from "@exactwave/polynomial";
import { integerValue } from "./calculus.ts";
import type { Change } from "./ode.ts";
import { CIRCULAR, EXPONENTIAL, holdsAny, type Locate, nodesIn, outOfReach } from "./survey.ts";

type Call = Extract<Expr, { kind: "call" }>;

const HINT =
  "An unknown may stand in sin, cos, exp, sinh and their like as whole multiples of one angle, such as sin(u) and sin(2 u).";

/** The g of which every value is an integer multiple, if they are all rational multiples of the first. */
export function commonMeasure(values: readonly Ratio[]): Ratio | undefined {
  const ratios = values.map((value) => value.div(values[0]));
  if (ratios.some((ratio) => ratio.variables.length > 0)) return undefined;
  const below = ratios.reduce(
    (all, { denominator }) => Ratio.of(all.mul(denominator), gcd(all, denominator)).numerator,
    Poly.one,
  );
  const above = ratios.reduce((all, { numerator }) => gcd(all, numerator), Poly.zero);
  const measure = values[0].mul(Ratio.of(above, below));
  return measure.numerator.leadingInteger < 0n ? measure.neg() : measure;
}

/** The b of an argument b u, for one unknown u. */
export function multipleOfUnknown(
  node: Call,
  problem: Problem,
  coefficients: Coefficients,
  locate: Locate,
): { name: string; multiple: Ratio } {
  const factors = node.args[0].kind === "product" ? node.args[0].factors : node.args;
  const moving = factors.filter((factor) => holdsAny(factor, problem.functions));
  if (moving.length !== 1 || moving[0].kind !== "symbol")
    throw outOfReach(node, "is not a function of a multiple of one unknown", HINT, locate);
  const constants = factors.filter((factor) => factor !== moving[0]);
  return {
    name: moving[0].name,
    multiple: constants.reduce((all, factor) => all.mul(coefficients.toRatio(factor)), Ratio.one),
  };
}

/** The changes of variable that make sines and exponentials of the unknowns rational. */
export function transcendentalChanges(
  problem: Problem,
  coefficients: Coefficients,
  locate: Locate,
  otherAngle = false,
): Map<string, Change> {
  const uses = nodesIn(problem)
    .filter((node) => node.kind === "call")
    .filter((node) => [...CIRCULAR, ...EXPONENTIAL].includes(node.name) && holdsAny(node, problem.functions))
    .map((node) => ({ node, ...multipleOfUnknown(node, problem, coefficients, locate) }));
  const changes = new Map<string, Change>();
  for (const name of new Set(uses.map((use) => use.name))) {
    const own = uses.filter((use) => use.name === name);
    const isCircular = CIRCULAR.includes(own[0].node.name);
    const angle = commonMeasure(own.map((use) => use.multiple));
    if (!angle || own.some((use) => CIRCULAR.includes(use.node.name) !== isCircular)) {
      throw outOfReach(
        own[own.length - 1].node,
        `and the other functions of ${name} have no common change of variable`,
        HINT,
        locate,
      );
    }
    for (const symbol of angle.variables) coefficients.frozen.add(symbol);
    // With one harmonic, the tangent of a quarter of the angle is still an elliptic function of order two, and it
    // stays finite across a whole turn: the kink is 4 atan(exp). With more, only that of half the angle is.
    const isSimple =
      own.length === 1 && !nodesIn(problem).some((node) => node.kind === "power" && node.base === own[0].node);
    changes.set(
      name,
      isCircular
        ? { kind: "atan", scale: Ratio.constant(isSimple !== otherAngle ? 4 : 2).div(angle) }
        : { kind: "log", scale: angle.pow(-1) },
    );
  }
  return changes;
}

/** A circular or exponential function of `multiple * u`, as a rational function of the profile v. */
export function rationalValue(
  name: string,
  multiple: Ratio,
  change: { kind: "log" | "atan"; scale: Ratio },
  v: Ratio,
): Ratio {
  const count = integerValue(multiple.mul(change.scale)) ?? 0;
  let [even, odd] = [Ratio.one, Ratio.zero];
  if (change.kind === "log") {
    if (name === "exp") return v.pow(count);
    const half = Ratio.constant(1, 2);
    [even, odd] = [v.pow(count).add(v.pow(-count)).mul(half), v.pow(count).sub(v.pow(-count)).mul(half)];
  } else {
    // cos + I sin of n atan(v) is (1 + I v)^n / (1 + v^2)^(n / 2), and n is even.
    for (let n = 0; n < Math.abs(count); n++) [even, odd] = [even.sub(odd.mul(v)), odd.add(even.mul(v))];
    const size = Ratio.one.add(v.pow(2)).pow(Math.abs(count) / 2);
    [even, odd] = [even.div(size), (count < 0 ? odd.neg() : odd).div(size)];
  }
  const [above, below] = {
    sin: [odd, Ratio.one],
    cos: [even, Ratio.one],
    tan: [odd, even],
    cot: [even, odd],
    sec: [Ratio.one, even],
  }[name.slice(0, 3)] ?? [Ratio.one, odd];
  return above.div(below);
}
