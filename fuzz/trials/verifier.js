// `verify` against numerical evaluation by Taylor arithmetic, which shares no algebra with it.
import { verify } from "@exactwave/engine";
import { Draw } from "../draw.js";
import { judgeOf } from "../waves/judge.js";
import { plant, replaceNames, rolesOf } from "../waves/plant.js";
import { about } from "../waves/solved.js";

export const COUNT = 4000;
export const QUICK_COUNT = 60;
export const SECONDS = 130;

const SWAPS = { tanh: "coth", tan: "tanh", sech: "csch", sn: "cn", cn: "dn", dn: "cn", cos: "sin", exp: "cosh" };

function withOneReplaced(text, pattern, replace, draw) {
  const match = draw.pick([...text.matchAll(pattern)]);
  return match ? text.slice(0, match.index) + replace(match[0]) + text.slice(match.index + match[0].length) : text;
}

function withField({ fields, ...rest }, change, draw) {
  const name = draw.pick(Object.keys(fields));
  return { ...rest, fields: { ...fields, [name]: change(fields[name]) } };
}

/** Each gives the claim that is verified, and one with the same truth that floating point can judge, if it needs another. */
const CLAIMS = {
  "as planted": (claim) => [claim],
  "a number changed": (claim, draw) => [
    withField(claim, (text) => withOneReplaced(text, /(?<![\^\d])\d+/g, (digits) => `(${digits} + 1/16)`, draw), draw),
  ],
  "a function changed": (claim, draw) => [
    withField(claim, (text) => withOneReplaced(text, /[a-z]+(?=\()/g, (name) => SWAPS[name] ?? name, draw), draw),
  ],
  // The residual is the term times the change, so the truth does not depend on the size of the change.
  "a term off by 10^-30"({ terms: [first, ...others], fields }, draw) {
    const at = draw.below(first.length);
    return ["1/10^30", "10^6"].map((size) => ({
      terms: [first.with(at, `(1 + ${size})*${first[at]}`), ...others],
      fields,
    }));
  },
};

const equationsOf = ({ terms }) => terms.map((list) => list.join(" + "));

/** Throws if the verdict contradicts the judge. */
export function agreement(verdict, truth) {
  if ((verdict === "solution" && truth === "false") || (verdict === "not-a-solution" && truth === "true"))
    throw new Error(`${verdict}, but numerically ${truth}`);
  return `${verdict}, and numerically ${truth}`;
}

export function trial(seed) {
  const draw = new Draw(seed);
  const wave = plant(draw);
  const values = Object.entries({ n: draw.pick(["2", "3", "3/2"]), ...wave.conditions });
  const valued = (text) => replaceNames(text, Object.fromEntries(values.map(([name, value]) => [name, `(${value})`])));
  const terms = wave.terms.map((list) => list.map(valued));
  const fields = Object.fromEntries(Object.entries(wave.fields).map(([name, text]) => [name, valued(text)]));
  const name = draw.pick(Object.keys(CLAIMS));
  const [claim, judged = claim] = CLAIMS[name]({ terms, fields }, draw);
  const solutions = Object.entries(claim.fields).map((sides) => sides.join(" = "));
  return about([...equationsOf(claim), ...solutions], () => {
    const { verdict, counterexample } = verify(equationsOf(claim), { ...rolesOf(wave), solutions });
    // Random points can miss a narrow stretch where a root has the other sign, so the counterexample is tried too.
    const judge = judgeOf(equationsOf(judged), rolesOf(wave));
    const truth = judge(judged, draw, 12, counterexample?.point);
    return `${name}: ${agreement(verdict, truth)}`;
  });
}
