import { singular, SINGULAR_IS_MISSING, singularVersion } from "../../scripts/singular.js";
import { importSource } from "../../scripts/source.js";
import { figure, printRow, warmTime } from "../timing.js";

export const title = "arithmetic on random polynomials a, b, c of n terms in 4 variables, beside Singular";

export const obstacle = () => (singularVersion() ? undefined : SINGULAR_IS_MISSING);

const NAMES = ["w", "x", "y", "z"];
const { factor, gcd, Poly, Random } = await importSource(
  "packages/polynomial/src/index.ts",
  "packages/polynomial/src/internal.ts",
);

/** `size` is of our result what `peerSize` is of Singular's, `r`: the two must agree. */
const OPERATIONS = [
  {
    name: "a*b",
    terms: 100,
    operands: (a, b) => [a, b],
    ours: ([f, g]) => f.mul(g).size,
    peer: "poly r = f * g;",
    peerSize: "size(r)",
  },
  {
    name: "gcd(a*c, b*c)",
    terms: 10,
    operands: (a, b, c) => [a.mul(c), b.mul(c)],
    ours: ([f, g]) => gcd(f, g).size,
    peer: "poly r = gcd(f, g);",
    peerSize: "size(r)",
  },
  {
    name: "factor(a*b)",
    terms: 10,
    operands: (a, b) => [a.mul(b), Poly.zero],
    ours: ([f]) => factor(f).factors.length,
    peer: "ideal r = factorize(f, 1);",
    peerSize: "size(r)",
  },
];

/** With a constant term, degree under 10 in each variable, and coefficients of two digits. */
function randomPoly(terms, random) {
  const monomials = new Set([0]);
  while (monomials.size < terms) monomials.add(random.integer(0, 10 ** NAMES.length - 1));
  return Poly.fromTerms(
    [...monomials].map((digits) => ({
      coefficient: BigInt(random.integer(-99, 99) || 1),
      powers: new Map(NAMES.map((name, i) => [name, Math.floor(digits / 10 ** i) % 10])),
    })),
  );
}

function timeSingular({ peer, peerSize }, [f, g]) {
  const script = `system("--ticks-per-sec", 1000); ring R = 0, (${NAMES}), dp; poly f = ${f}; poly g = ${g};
    int runs; int answer; int started = timer;
    while (timer - started < 500) { ${peer} answer = ${peerSize}; kill r; runs++; }
    print("RESULT " + string(timer - started) + " " + string(runs) + " " + string(answer));`;
  const [spent, runs, size] = /RESULT (\d+) (\d+) (\d+)/.exec(singular(script, 20))?.slice(1).map(Number) ?? [];
  return { milliseconds: runs && spent / runs, size };
}

function compare(operation, terms) {
  const random = new Random(terms);
  const operands = operation.operands(...[0, 1, 2].map(() => randomPoly(terms, random)));
  let size;
  const task = (input) => (size = operation.ours(input));
  const ours = warmTime(() => operands, task, { warmUp: 1000, measure: 500 });
  const peer = timeSingular(operation, operands);
  const agree = peer.size === size;
  const note = agree ? "" : peer.size === undefined ? "Singular: over 20 s" : "FAILED: the results differ in size";
  const cells = [ours, peer.milliseconds, peer.milliseconds && peer.milliseconds / ours].map(figure);
  printRow(`${operation.name}, n = ${terms}`, cells, note);
  return { ours, peer: peer.milliseconds, sound: agree || peer.size === undefined };
}

export function run() {
  printRow("operation", ["ms", "Singular ms", "speed-up"]);
  const verdicts = OPERATIONS.map((operation) => {
    const [small, large] = [1, 10].map((scale) => compare(operation, scale * operation.terms));
    const growth = (side) =>
      large[side] && small[side] ? `n^${Math.log10(large[side] / small[side]).toFixed(1)}` : "-";
    printRow("  growth", ["ours", "peer"].map(growth));
    return small.sound && large.sound;
  });
  return verdicts.every(Boolean);
}
