// Far from a soliton its exponentials overflow doubles, though their quotient is small. These numbers do not.
import type { Complex } from "@exactwave/expr-core";

/** The number (re + I im) exp(shift). Operations write into one, since a picture takes millions of them. */
export interface Wide {
  re: number;
  im: number;
  shift: number;
}

/** Between this size and its reciprocal, two factors can be multiplied safely. */
const SAFE = 1e100;
const SAFE_EXPONENT = 200;

export function assign(target: Wide, re: number, im: number, shift = 0): Wide {
  const size = Math.abs(re) + Math.abs(im);
  const isSafe = size === 0 || (size < SAFE && size > 1 / SAFE);
  target.re = isSafe ? re : re / size;
  // Adding 0 turns −0 into 0, which keeps a real number on the upper side of a branch cut.
  target.im = (isSafe ? im : im / size) + 0;
  target.shift = isSafe ? shift : shift + Math.log(size);
  return target;
}

export const wide = ({ re, im }: Complex): Wide => assign({ re, im, shift: 0 }, re, im);

/** Not finite where the value is too large. */
export function narrow({ re, im, shift }: Wide): Complex {
  if (shift === 0 || (re === 0 && im === 0)) return { re, im };
  const size = Math.abs(re) + Math.abs(im);
  const exponent = shift + Math.log(size);
  const scale = exponent < 600 ? Math.exp(exponent) : NaN;
  return { re: (re / size) * scale, im: (im / size) * scale };
}

export function add(target: Wide, terms: readonly Wide[]): void {
  let shift = -Infinity;
  for (const term of terms) if (term.re !== 0 || term.im !== 0) shift = Math.max(shift, term.shift);
  let re = 0;
  let im = 0;
  for (const term of terms) {
    const scale = term.shift >= shift ? 1 : Math.exp(term.shift - shift);
    re += term.re * scale;
    im += term.im * scale;
  }
  assign(target, re, im, shift === -Infinity ? 0 : shift);
}

export function multiply(target: Wide, factors: readonly Wide[]): void {
  assign(target, 1, 0);
  for (const { re, im, shift } of factors) {
    assign(target, target.re * re - target.im * im, target.re * im + target.im * re, target.shift + shift);
  }
}

export function invert(target: Wide, { re, im, shift }: Wide): void {
  const square = re * re + im * im;
  assign(target, re / square, -im / square, -shift);
}

export function exponentiate(target: Wide, argument: Wide): void {
  const { re, im } = narrow(argument);
  const isSafe = Math.abs(re) < SAFE_EXPONENT;
  const size = isSafe ? Math.exp(re) : 1;
  assign(target, size * Math.cos(im), size * Math.sin(im), isSafe ? 0 : re);
}
