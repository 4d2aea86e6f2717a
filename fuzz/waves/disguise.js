// The same problem in other words: other names, another order, and other units for the variables and the unknowns.
import { mul } from "../../packages/engine/test/least-squares.js";
import { valueOf } from "./holds.js";
import { replaceNames } from "./plant.js";

/** Some are the names that `solve` gives to its own constants. */
const NEW_NAMES = {
  u: ["u", "w", "q", "f"],
  v: ["v", "p", "h"],
  x: ["x", "s", "z"],
  y: ["y", "r"],
  t: ["t"],
  alpha: ["alpha", "k", "m", "delta", "lambda"],
  beta: ["beta", "a", "c", "g"],
  n: ["n", "sigma", "b"],
};
const SCALES = ["1", "1", "2", "3", "1/2", "2/3"];

/** Each name, as `(scale*name)`. A derivative gains the scale of each of its variables. */
function rewriter(names, scales) {
  const gain = (variables) => variables.map((name) => `*(${scales[name]})`).join("");
  const jet = (_, unknown, letters = "") => {
    const subscript = [...letters].map((name) => names[name]).join("");
    return `((${scales[unknown]})*${names[unknown]}${letters && "_"}${subscript}${gain([...letters])})`;
  };
  return (term) =>
    term
      .replace(/((?:, [xyt])+)\)/g, (_, list) => `${list})${gain(list.match(/[xyt]/g))}`)
      .replace(/\b([uv])(?:_([xyt]+))?\b|[a-z]+/g, (word, ...parts) =>
        parts[0] ? jet(word, ...parts.slice(0, 2)) : (names[word] ?? word),
      );
}

/** By what a constant with one of the usual names may change. Any other is taken for an amplitude. */
// prettier-ignore
const FACTORS = {
  k: ["1/x"], l: ["1/y", "x/y"], c: ["x/t"], p: ["1/x"], delta: ["1", "x"], phi: ["1"], m: ["1"], g2: ["1/x^4"], g3: ["1/x^6"],
};

/** Starts the fit at the old family's own constants, in the new units. */
const guesser = (scales, draw) => (member) => {
  const units = Object.fromEntries(Object.entries(scales).map(([name, scale]) => [name, `(${scale})`]));
  const entries = [...member].flatMap(([old, value]) => {
    const name = old.replace(/Old$/, "");
    const scaled = mul(value, valueOf(replaceNames(draw.pick(FACTORS[name] ?? ["1", "1/u"]), units)));
    return name === old ? [] : [name, ...(name === "delta" ? ["Delta"] : [])].map((one) => [one, scaled]);
  });
  return Object.fromEntries(entries);
};

/** A planted problem in disguise, and `disguised`, which turns a family of the original into one of the new problem. */
export function disguise({ kind, terms, fields, variables }, draw) {
  const names = Object.fromEntries(Object.entries(NEW_NAMES).map(([name, choices]) => [name, draw.pick(choices)]));
  const unknowns = Object.keys(fields);
  // Under a root or in a sine, a scale would bring in constants that the fit cannot name.
  const isScaled = (name) => variables.includes(name) || !["power", "angle"].includes(kind);
  const scales = Object.fromEntries(
    [...variables, ...unknowns].map((name) => [name, isScaled(name) ? draw.pick(SCALES) : "1"]),
  );
  const equations = draw.sorted(terms).map((list) => draw.sorted(list).map(rewriter(names, scales)).join(" + "));
  const stretched = variables.map((name) => [name, `(${names[name]}/(${scales[name]}))`]);

  function disguised({ fields: given, conditions = {}, roots = [], nonzero = [] }) {
    const words = JSON.stringify([given, conditions, roots, nonzero]).match(/\b[A-Za-z]\w*\b(?!\()/g);
    const own = words.filter((name) => !["I", "pi"].includes(name)).map((name) => [name, `${name}Old`]);
    const parameters = ["alpha", "beta", "n"].filter((name) => new RegExp(`\\b${name}\\b`).test(terms.join()));
    const values = Object.fromEntries([...own, ...parameters.map((name) => [name, names[name]]), ...stretched]);
    const write = (text) => replaceNames(text, values);
    const mapped = (record, entry) => Object.fromEntries(Object.entries(record).map(entry));
    return {
      fields: mapped(given, ([name, text]) => [names[name], `(${write(text)})/(${scales[name]})`]),
      conditions: mapped(conditions, ([name, text]) => [write(name), write(text)]),
      roots: roots.map(({ symbol, polynomial }) => ({ symbol: write(symbol), polynomial: write(polynomial) })),
      nonzero: nonzero.map(write),
      guess: guesser({ x: "1", y: "1", t: "1", ...scales }, draw),
    };
  }
  const renamed = (list) => list.map((name) => names[name]);
  return { equations, roles: { functions: renamed(unknowns), variables: renamed(variables) }, disguised };
}
