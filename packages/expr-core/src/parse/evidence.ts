import { InputError } from "../input-error.ts";
import { isConstantName, stemOf } from "../vocabulary.ts";
import { ANY_VARIABLE, POSSIBLE_VARIABLES, splitSubscript, USUAL_VARIABLES } from "./subscripts.ts";
import { headOf, indexedName, nodesOf, partsOf, spelledName, type Syntax, type SyntaxOf } from "./syntax.ts";

// prettier-ignore
const FUNCTION_NAMES = [
  "u", "v", "w", "q", "y", "psi", "phi", "U", "V", "W", "Q", "Y", "Psi", "Phi", "eta", "rho", "theta", "z", "h", "f",
  "r", "p", "n", "g", "H", "F", "N", "P", "E", "S", "R", "T",
];
// prettier-ignore
const CONSTANT_NAMES = [
  "a", "b", "c", "d", "e", "i", "k", "m", "C", "D", "K", "alpha", "beta", "gamma", "delta", "epsilon", "eps", "kappa",
  "lambda", "mu", "nu", "sigma", "omega",
];

export const isFunctionLike = (name: string): boolean => FUNCTION_NAMES.includes(stemOf(name));
export const isConstantLike = (name: string): boolean => CONSTANT_NAMES.includes(stemOf(name));

/** Lower for a name that is more often a function's. An index 0 marks a constant, as in u0. */
export function conventionRank(name: string): number {
  if (isConstantLike(name) || /\D0$/.test(name)) return FUNCTION_NAMES.length + 1;
  return isFunctionLike(name) ? FUNCTION_NAMES.indexOf(stemOf(name)) : FUNCTION_NAMES.length;
}

/** What the notation alone says about the names of a problem. */
export class Evidence {
  readonly nodes: readonly Syntax[];
  /** The variables that were declared, or that stand in diff(...) or under a bracket. */
  readonly namedVariables: readonly string[];
  /** A subscript of these on a function is a derivative. */
  readonly possibleVariables: readonly string[];
  readonly #sureVariables: readonly string[];
  /** The names that stand somewhere with no subscript. */
  readonly bare = new Set<string>();
  /** The nodes that are derivatives whatever their operands turn out to be. */
  readonly derivatives: readonly SyntaxOf<"diff" | "primes" | "subscript">[];

  constructor(sides: readonly Syntax[], declared: readonly string[] | undefined) {
    this.nodes = nodesOf(sides);
    const subscripts = this.nodes.filter((node) => node.kind === "subscript");
    const marked = new Set(subscripts.map((node) => node.operand));
    for (const node of this.nodes) if (node.kind === "name" && !marked.has(node)) this.bare.add(node.name);

    this.namedVariables = declared ?? namedVariables(this.nodes);
    const applied = this.nodes.flatMap((node) =>
      node.kind === "application" && node.args.length > 1 ? node.args : [],
    );
    this.#sureVariables = declared ?? [...this.namedVariables, ...applied, ...USUAL_VARIABLES];
    this.derivatives = this.nodes.filter((node): node is SyntaxOf<"diff" | "primes" | "subscript"> =>
      node.kind === "subscript" ? this.#isSure(node) : node.kind === "diff" || node.kind === "primes",
    );

    const repeated = subscripts.flatMap(({ text }) => /^([A-Za-z])\1+$/.exec(text)?.[1] ?? []);
    const others = this.derivatives.length > 0 ? [...POSSIBLE_VARIABLES, ...repeated] : ANY_VARIABLE;
    this.possibleVariables = declared ?? [...this.#sureVariables, ...others];
  }

  /** The symbol that a node is, or is a derivative of; undefined for anything compound. */
  subjectOf(node: Syntax): string | undefined {
    switch (node.kind) {
      case "name":
        return isConstantName(node.name) ? undefined : node.name;
      case "subscript": {
        const base = this.subjectOf(node.operand);
        return base === undefined || this.#isSure(node) || this.#isLikely(node, base)
          ? base
          : indexedName(base, node.text);
      }
      case "group":
      case "diff":
      case "primes":
      case "application":
        return this.subjectOf(node.operand);
      default:
        return undefined;
    }
  }

  /** Every symbol in a node. */
  symbolsIn(node: Syntax): string[] {
    const subject = this.subjectOf(node);
    return subject === undefined ? partsOf(node).flatMap((part) => this.symbolsIn(part)) : [subject];
  }

  #isSure(node: SyntaxOf<"subscript">): boolean {
    return spelledName(node) === undefined || splitSubscript(node, this.#sureVariables) !== undefined;
  }

  #isLikely(node: SyntaxOf<"subscript">, base: string): boolean {
    const variables = splitSubscript(node, this.possibleVariables);
    return (
      variables !== undefined &&
      (isFunctionLike(base) || this.bare.has(base) || new Set(variables).size < variables.length)
    );
  }
}

/** Unless it is declared, the xx of diff(u, xx) is more likely a slip than a variable. */
function refuseGluedVariables(node: Syntax): void {
  const glued = node.kind === "diff" ? node.variables.find((name) => /^[xyzt]{2,}$/.test(name)) : undefined;
  if (glued === undefined) return;
  throw new InputError("ambiguous", `${glued} could be one variable or several`, {
    place: node.place,
    hint: `Write ${glued.split("").join(", ")}, or name ${glued} in --variables.`,
  });
}

function namedVariables(nodes: readonly Syntax[]): string[] {
  const inDiff = nodes.flatMap((node) =>
    node.kind === "diff" ? node.variables : node.kind === "integral" ? [node.variable] : [],
  );
  nodes.forEach(refuseGluedVariables);
  const underBrackets = nodes.flatMap((node) =>
    node.kind === "subscript" && headOf(node) === undefined
      ? (splitSubscript(node, [...inDiff, ...ANY_VARIABLE]) ?? [])
      : [],
  );
  return [...new Set([...inDiff, ...underBrackets])];
}
