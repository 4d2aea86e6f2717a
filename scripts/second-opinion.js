// `npm run second-opinion [COUNT [FIRST]]`: compares the solver's branches with Singular's minimal primes.
import { seedsFromArguments } from "./seeds.js";
import { singular, SINGULAR_IS_MISSING, singularVersion } from "./singular.js";
import { importSource } from "./source.js";

const SECONDS = 10;
/** Singular takes longer to start than to decompose a system. */
const SYSTEMS_PER_RUN = 25;

// Each prime must be the closure of exactly one branch, and each branch must be inhabited and lie in a prime.
const PROCEDURES = `LIB "primdec.lib";
  proc holds(ideal basis, ideal part) { return(size(reduce(part, basis)) == 0); }
  proc closure(ideal J, poly unit) { return(std(eliminate(J + ideal(1 - t * unit), t))); }
  proc judge(int seed, ideal I, poly unit, list ours, int bySets) {
    list found = ideal(0); if (size(I)) { if (bySets) { found = minAssChar(I); } else { found = minAssGTZ(I); } }
    list primes; ideal P; int i; int j; int hits; int faults;
    for (i = 1; i <= size(found); i++) { P = std(found[i]); if (!holds(P, unit)) { primes[size(primes) + 1] = P; } }
    for (i = 1; i <= size(primes); i++) { hits = 0;
      for (j = 1; j <= size(ours); j++) { hits = hits + (holds(ours[j], primes[i]) && holds(primes[i], ours[j])); }
      faults = faults + (hits != 1); }
    for (j = 1; j <= size(ours); j++) { hits = 0;
      for (i = 1; i <= size(primes); i++) { hits = hits + holds(ours[j], primes[i]); }
      faults = faults + (hits == 0 || holds(ours[j], 1)); }
    print("RESULT " + string(seed) + " " + string(size(primes)) + " " + string(faults)); }
  ring R = 0, (t, w, x, y, z), dp;`;

const seeds = seedsFromArguments(300);
if (!singularVersion()) {
  console.error(SINGULAR_IS_MISSING);
  process.exit(2);
}
const { conditionsOf, plantedSystem, Poly, Random, solve } = await importSource(
  "packages/polynomial/src/index.ts",
  "packages/polynomial/src/internal.ts",
  "packages/poly-solver/src/index.ts",
  "packages/poly-solver/test/checks.js",
);

/** Products of sparse quadrics, with nothing planted: these have irrational points, or none. */
function unplantedSystem(seed) {
  const random = new Random(2 * seed + 1);
  const list = (low, high, make) => Array.from({ length: random.integer(low, high) }, make);
  const names = ["x", "y", "z"];
  const monomial = () => Poly.product(list(0, 2, () => Poly.variable(names[random.integer(0, 2)])));
  const quadric = () => Poly.sum(list(2, 4, () => monomial().scale(BigInt(random.integer(-3, 3) || 1))));
  return { names, equations: list(2, 3, () => Poly.product(list(1, 2, quadric))), nonzero: [], options: {} };
}

function attempt(seed) {
  const { names, equations, nonzero, options } = seed % 3 === 2 ? unplantedSystem(seed) : plantedSystem(seed);
  // A generic parameter would hide the primes that fix it.
  const named = [options.unknowns ?? names, options.solveFor ?? []].flat(2);
  const roles = named.length < names.length ? { unknowns: names } : { unknowns: names, ...options };
  const call = JSON.stringify([equations.map(String), { ...roles, nonzero: nonzero.map(String) }]).slice(1, -1);
  return { seed, equations, nonzero, call, ...solve(equations, { ...roles, nonzero, timeout: SECONDS * 1000 }) };
}

function question({ seed, equations, nonzero, branches }, bySets) {
  const ideal = (polys) => `ideal(${[0, ...polys].join(", ")})`;
  const product = (polys) => `poly(${[1, ...polys].map((poly) => `(${poly})`).join("*")})`;
  const closures = branches.map(conditionsOf).map((c) => `closure(${ideal(c.equations)}, ${product(c.nonzero)})`);
  return `judge(${seed}, ${ideal(equations)}, ${product(nonzero)}, list(${closures.join(", ")}), ${Number(bySets)});`;
}

/** What is too slow by Gröbner bases is often quick by characteristic sets. */
function ask(attempts, bySets = false) {
  const output = singular([PROCEDURES, ...attempts.map((one) => question(one, bySets))].join("\n"), SECONDS);
  const rows = [...output.matchAll(/RESULT (\d+) (\d+) (\d+)/g)].map((match) => match.slice(1).map(Number));
  return new Map(rows.map(([seed, primes, faults]) => [seed, { primes, faults }]));
}

const counts = { agree: 0, disagree: 0, unfinished: 0, primes: 0, branches: 0 };
for (let from = 0; from < seeds.length; from += SYSTEMS_PER_RUN) {
  const attempts = seeds.slice(from, from + SYSTEMS_PER_RUN).map(attempt);
  const answers = ask(attempts.filter(({ status }) => status === "complete"));
  for (const one of attempts) {
    const answer = one.status === "complete" && (answers.get(one.seed) ?? ask([one], true).get(one.seed));
    const verdict = !answer ? "unfinished" : answer.faults > 0 ? "disagree" : "agree";
    counts[verdict]++;
    if (verdict === "agree") {
      counts.primes += answer.primes;
      counts.branches += one.branches.length;
    } else {
      const slow = one.status === "complete" ? " by Singular" : " by the solver";
      console.log(`seed ${one.seed}: ${verdict}${answer ? "" : slow}\n  solve(${one.call})`);
    }
  }
}
console.log(
  `${seeds.length} systems: ${counts.agree} agree (${counts.primes} primes, ${counts.branches} branches), ` +
    `${counts.disagree} disagree, ${counts.unfinished} unfinished.`,
);
if (counts.agree < seeds.length) process.exitCode = 1;
