import { evaluate, parseFormula } from "@exactwave/expr-core";
import { mul } from "../../packages/engine/test/least-squares.js";
import { lists } from "../../packages/engine/test/membership.js";

export const formsOf = (solutions) => solutions.flatMap(({ otherForms = [], ...family }) => [family, ...otherForms]);

function periodsOf({ fields }) {
  const text = Object.values(fields).join();
  if (/\b([scdn][scdn]|wpd?)\(/.test(text)) return 2;
  return /\b(exp|(sin|cos|tan|cot|sec|csc)h?)\(/.test(text.replaceAll("exp(I*", "")) ? 1 : 0;
}

export const valueOf = (text) => evaluate(parseFormula(text), new Map());

/** The fit starts from the planted frame, under the usual names, in the scales by which spellings of a wave differ. */
function guesser({ rates, turns, m, a }, draw) {
  const moduli = [m, m, `1/${m}`, `1 - ${m}`, `${m}/(${m} - 1)`].map(valueOf);
  const valued = (texts) => Object.entries(texts).map(([name, text]) => [name, valueOf(text)]);
  const { x, y, t = "0" } = rates;
  const frames = [
    [x, y ?? "0"],
    ...(y
      ? [
          [x, y],
          [y, x],
        ]
      : []),
  ].map(([k, l]) => ({
    stretches: ["1", "1", "1", "1", "-1", "2", "1/2", "I", "2*I", "I/2", `sqrt(${m})`, `1/(${k})`].map(valueOf),
    moving: valued({ k, l, w: t, delta: "7/10" }),
    still: valued({
      c: `-(${t})/(${k})`,
      p: turns.x,
      r: turns.y ?? "0",
      phi: "0",
      g2: `2*${a}*(${k})^4`,
      g3: `(${k})^6/5`,
    }),
  }));
  return () => {
    const { stretches, moving, still } = draw.pick(frames);
    const stretch = draw.pick(stretches);
    const all = [...moving.map(([name, value]) => [name, mul(value, stretch)]), ...still, ["m", draw.pick(moduli)]];
    return Object.fromEntries(all.filter(() => draw.chance(0.85)));
  };
}

/** An angle is fixed only up to whole turns. */
const onCircle = (family) => ({ ...family, fields: { u: `exp(I*(${family.fields.u}))` } });

/** Whether a JSON report has a family that holds the wave, and not only as a limit in which a period is lost. */
export function holds(report, wave, draw, starts = 240) {
  const solutions = formsOf(report.solutions).filter((form) => periodsOf(form) === periodsOf(wave));
  const compared = wave.kind === "angle" ? onCircle : (family) => family;
  const guess = wave.frame ? guesser(wave.frame, draw) : wave.guess;
  return lists({ ...report, solutions: solutions.map(compared) }, compared(wave), starts, guess);
}
