const CHARACTERS = [
  ..."+-*/^=,'|()[]{}_.:;<>!$@#%&~`\"\\? 0129uxtyedDIEif",
  ..."αβξπφϕΔ∂∇√∫℘±−·×÷′″²³⁻⁺⁽⁾ₓₜ₁½≤≠→ⅈⅇ𝑢𝜕éß中🙂…“",
  ..."\0\t\n\r\u001b\u007f\u0085\u00a0\u0304\u0307\u200b\u202e\u2028\u2062\ufeff\ufffd\ud835",
];

const FRAGMENTS = String.raw`
  ** == := -> != <= @@ .. () [] {} (* *) /* */ // $$ \\ -- _x _{xx} _2x _{1,x} _{ ^2 ^-1 ^(1/2) ^{(3)} ^* ^{*} ^n ^0 /0 *0
  0 1.5 .5 1e5 1e-999 1e999999999 2*^3 10^9 99999 9^9^9^9 ^99999 0^0 1/(u-u) I pi Pi E e^{ Infinity (x,t) [x,t] [0] (0)
  diff( diff(u,x) ,x,0) ,x,10^9) x$2 {x,2} Diff( D( D[ D[1](u)(x) (D@@2)(y)(x) Derivative[ Derivative[2][u][x] Derivative(
  .diff(x) .doit() .conjugate() Eq( Rational( S(1) pow( Subscript[ JacobiSN( WeierstrassP[ int( sqrt( sin sin^2 sn( wp( abs(
  conj( exp( ln \frac \frac{ \frac12 \frac{\partial}{\partial\,x} \partial \partial_x \partial_x^2 (1-\partial_x^2) d/dx ∂u/∂x
  \sqrt \sqrt[3] \over \left( \right) \left| \right| \cdot \bar \dot \ddot{ \nabla^2 \Delta \mathrm{i} \text{ \operatorname{sech}
  \sin^{-1} \prime \alpha \[Alpha] \begin{cases} \end{cases} \quad(1) \label{ constructor __proto__ toString --set title:`
  .trim()
  .split(/\s+/);

const tokensOf = (text) => text.match(/\\?[A-Za-z]+|\d+|\s+|[^]/g) ?? [""];

function spanIn(list, draw, longest) {
  const start = draw.below(list.length + 1);
  return [start, Math.min(list.length, start + draw.below(longest + 1))];
}

const replacing = (split, longest, piece) => (text, draw, other) => {
  const parts = split(text);
  const [start, end] = spanIn(parts, draw, longest);
  const old = parts.slice(start, end);
  return [...parts.slice(0, start), piece(draw, old, other), ...parts.slice(end)].join("");
};

const units = (text) => text.split("");
const timesOf = (draw) => draw.pick(draw.chance(0.03) ? [1000, 20_001, 100_000] : [2, 3, 10, 101, 201]);

// prettier-ignore
const WRAPPERS = [
  ["(", ")"], ["{", "}"], ["|", "|"], ["(", ")^2"], ["(", ")_x"], ["(", ")'"], ["1/(", ")"], ["-(", ")"], ["sqrt(", ")"],
  ["sin(", ")"], ["diff(", ", x)"], ["\\frac{1}{", "}"], ["e^{", "}"], ["D[", ", x]"], ["\\partial_x(", ")"], ["2^(", ")"],
];

/** Wraps one word, or all that is before the equals sign, so that the brackets still match. */
function wrap(text, draw) {
  const [[before, after], times] = [draw.pick(WRAPPERS), draw.chance(0.7) ? 1 : timesOf(draw)];
  const words = [...text.matchAll(draw.chance(0.7) ? /\\?\w+/g : /^[^=]+/g)];
  if (words.length === 0) return text;
  const { 0: word, index } = draw.pick(words);
  return text.slice(0, index) + before.repeat(times) + word + after.repeat(times) + text.slice(index + word.length);
}

const MUTATIONS = [
  replacing(units, 1, (draw) => draw.pick(CHARACTERS)),
  replacing(units, 3, () => ""),
  replacing(tokensOf, 1, (draw) => draw.pick(FRAGMENTS)),
  replacing(tokensOf, 0, (draw) => draw.pick(FRAGMENTS)),
  replacing(tokensOf, 3, () => ""),
  replacing(tokensOf, 3, (_, old) => old.toReversed().join("")),
  replacing(tokensOf, 4, (draw, old) => old.join("").slice(0, 12).repeat(timesOf(draw))),
  replacing(tokensOf, 6, (draw, _, other) =>
    tokensOf(other)
      .slice(...spanIn(tokensOf(other), draw, 10))
      .join(""),
  ),
  (text, draw) => text.slice(0, draw.below(text.length + 1)),
  (text, draw) =>
    text.replace(/\d+/g, (digits) => (draw.chance(0.3) ? draw.pick(["0", "1", "7", "100", "0.25"]) : digits)),
  wrap,
];

/** Past this length, further mutations would only cost time. */
const LONG = 5000;

/** One to four changes. Some splice in a piece of `other`. */
export function mutate(text, other, draw) {
  let mutant = text;
  for (let left = draw.pick([1, 1, 1, 2, 2, 4]); left > 0 && mutant.length < LONG; left--)
    mutant = draw.pick(MUTATIONS)(mutant, draw, other);
  return mutant;
}

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "latin1"),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
];

/** The text in an encoding that is drawn, perhaps with a damaged byte or cut short. */
export function toBytes(text, draw) {
  const bytes = draw.pick(ENCODINGS)(text);
  if (bytes.length > 0 && draw.chance(0.2)) bytes[draw.below(bytes.length)] = draw.below(256);
  return draw.chance(0.05) ? bytes.subarray(0, draw.below(bytes.length + 1)) : bytes;
}
