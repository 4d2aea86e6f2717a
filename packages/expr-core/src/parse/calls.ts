import { InputError, type Place } from "../input-error.ts";
import { ARITY } from "../tree.ts";
import { type Callee, CALLEE_NAMES, isConstantName } from "../vocabulary.ts";
import { checkOrder } from "../limits.ts";
import { fractionalDerivative, integral } from "./out-of-reach.ts";
import { nodesOf, partsOf, spelledName, type Syntax, type SyntaxOf } from "./syntax.ts";

export const arityOf = (name: Callee): number =>
  name === "sqrt" ? 1 : name === "diff" || name === "int" ? 2 : ARITY[name];

const SAMPLE_ARGUMENTS = ["z", "z, m", "z, g2, g3"];

export function callSyntax(name: Callee, args: readonly Syntax[], place: Place): Syntax {
  if (name === "diff") return diffSyntax(args, place);
  if (name === "int") return integralSyntax(args, place);
  const arity = arityOf(name);
  if (args.length === arity) return { kind: "call", name, args, place };
  throw new InputError("wrong-arity", `${name} takes ${arity} argument${arity > 1 ? "s" : ""}, not ${args.length}`, {
    place,
    hint: `Write ${name}(${SAMPLE_ARGUMENTS[arity - 1]}).`,
  });
}

function integralSyntax(args: readonly Syntax[], place: Place): Syntax {
  const variable = args.length === 2 ? spelledName(args[1]) : undefined;
  if (variable === undefined || isConstantName(variable)) throw integral(place);
  return { kind: "integral", operand: args[0], variable, place };
}

const isWhole = (node: Syntax | undefined): node is SyntaxOf<"number"> =>
  node?.kind === "number" && /^\d+$/.test(node.digits);

/** The size of a formula in numbers alone, such as 10^9; NaN for anything else. */
function valueOf(node: Syntax): number {
  if (node.kind === "number") return Number(node.digits);
  const parts = partsOf(node).map(valueOf);
  if (node.kind === "power") return parts[0] ** parts[1];
  if (node.kind === "product") return parts.reduce((total, part) => total * part);
  return node.kind === "sum" || node.kind === "group" ? parts.reduce((total, part) => total + part) : NaN;
}

/** Refuses what stands where an order would, if it is too high, a fraction or a formula, or a negative whole number. */
function checkWholeOrder(order: Syntax, place: Place): void {
  checkOrder(valueOf(order), place);
  if (order.kind === "negation" && isWhole(order.operand)) throw integral(place);
  const isFraction = (node: Syntax) => node.kind === "reciprocal" || (node.kind === "number" && !isWhole(node));
  if (nodesOf([order]).some((node) => node.kind === "name" || isFraction(node))) throw fractionalDerivative(place);
}

function diffSyntax(args: readonly Syntax[], place: Place): Syntax {
  const hint = "Write diff(u, x), diff(u, x, 2) or diff(u, x, t).";
  if (args.length < 2) throw new InputError("wrong-arity", "diff needs an expression and a variable", { place, hint });
  const variables: string[] = [];
  for (let at = 1; at < args.length; at++) {
    const variable = spelledName(args[at]);
    if (variable === undefined || isConstantName(variable)) {
      if (at > 1 && spelledName(args[at - 1]) !== undefined) checkWholeOrder(args[at], place);
      const message = "diff takes variables, each of which may be followed by a whole number";
      throw new InputError("bad-derivative", message, { place: args[at].place, hint });
    }
    const next = args.at(at + 1);
    const isCount = isWhole(next);
    const order = isCount ? Number(next.digits) : 1;
    checkOrder(variables.length + order, place);
    variables.push(...Array<string>(order).fill(variable));
    if (isCount) at++;
  }
  return { kind: "diff", operand: args[0], variables, place };
}

export function unknownFunction(name: string, place: Place): InputError {
  const near = nearestFunction(name);
  const hint = near ? `Did you mean ${near}?` : `For a product, write ${name}*(...).`;
  return new InputError("unknown-function", `unknown function ${name}`, { place, hint });
}

export function arbitraryFunction(name: string, place: Place): InputError {
  return new InputError(
    "unknown-function",
    `${name}(...) looks like an arbitrary function, which cannot be used here`,
    {
      place,
      hint: `Write its formula instead, or ${name}*(...) for a product.`,
    },
  );
}

function nearestFunction(name: string): string | undefined {
  const typed = name.toLowerCase();
  const variants = (word: string) => [word, ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1))];
  const close = new Set(typed.length > 2 && typed.length < 12 ? variants(typed) : []);
  // Two words are one slip apart if dropping at most one letter from each makes them equal.
  const candidates = CALLEE_NAMES.filter(
    (known) => known.length > 2 && variants(known).some((word) => close.has(word)),
  );
  const letters = (word: string) => Array.from(word).sort().join("");
  return (
    CALLEE_NAMES.find((known) => known === typed) ??
    candidates.find((known) => letters(known) === letters(typed)) ??
    candidates.at(0)
  );
}
