// Complex doubles. A zero has no sign here, so that a point on a branch cut has one value: that of the upper side.

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re: re + 0, im: im + 0 });
export const UNIT = complex(1);

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const sub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const scale = (z: Complex, factor: number): Complex => complex(z.re * factor, z.im * factor);
export const timesI = (z: Complex): Complex => complex(-z.im, z.re);
export const overI = (z: Complex): Complex => complex(z.im, -z.re);
export const abs = (z: Complex): number => Math.hypot(z.re, z.im);
export const square = (z: Complex): Complex => mul(z, z);
export const invert = (z: Complex): Complex => div(UNIT, z);

export function mul(a: Complex, b: Complex): Complex {
  if (a.im === 0 && b.im === 0) return complex(a.re * b.re);
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

/** Smith's division, which does not overflow on the way. */
export function div(a: Complex, b: Complex): Complex {
  if (b.im === 0) return complex(a.re / b.re, a.im === 0 ? 0 : a.im / b.re);
  if (abs(b) === Infinity && Number.isFinite(abs(a))) return complex(0);
  if (Math.abs(b.re) < Math.abs(b.im)) return div(overI(a), overI(b));
  const slope = b.im / b.re;
  const size = b.re + b.im * slope;
  return complex((a.re + a.im * slope) / size, (a.im - a.re * slope) / size);
}

export function sqrt(z: Complex): Complex {
  if (z.im === 0) return z.re < 0 ? complex(0, Math.sqrt(-z.re)) : complex(Math.sqrt(z.re));
  const large = Math.sqrt((abs(z) + Math.abs(z.re)) / 2);
  const small = Math.abs(z.im) / (2 * large);
  return z.re < 0 ? complex(small, Math.sign(z.im) * large) : complex(large, Math.sign(z.im) * small);
}

export function exp(z: Complex): Complex {
  return z.im === 0 ? complex(Math.exp(z.re)) : scale(complex(Math.cos(z.im), Math.sin(z.im)), Math.exp(z.re));
}

export const log = (z: Complex): Complex => complex(Math.log(abs(z)), Math.atan2(z.im + 0, z.re));

export function pow(base: Complex, exponent: Complex): Complex {
  if (exponent.im === 0) {
    if (base.im === 0 && (base.re >= 0 || Number.isInteger(exponent.re))) return complex(base.re ** exponent.re);
    // Multiplying keeps I^2 and (-1)^(3/2) exactly on an axis, where rounding could cross a later cut.
    if (Number.isSafeInteger(exponent.re)) return wholePower(base, exponent.re);
    if (Number.isSafeInteger(2 * exponent.re)) return wholePower(sqrt(base), 2 * exponent.re);
  }
  return abs(base) === 0 && exponent.re > 0 ? base : exp(mul(exponent, log(base)));
}

export function wholePower(base: Complex, exponent: number): Complex {
  if (exponent < 0) return invert(wholePower(base, -exponent));
  if (exponent === 0) return UNIT;
  const even = square(wholePower(base, Math.floor(exponent / 2)));
  return exponent % 2 === 0 ? even : mul(even, base);
}
