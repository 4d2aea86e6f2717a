export const ZERO = { re: 0, im: 0 };
export const add = (a, b) => ({ re: a.re + b.re, im: a.im + b.im });
export const sub = (a, b) => ({ re: a.re - b.re, im: a.im - b.im });
export const mul = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
export const scale = (a, by) => ({ re: a.re * by, im: a.im * by });
export const abs = (a) => Math.hypot(a.re, a.im);
const conj = (a) => ({ re: a.re, im: -a.im });
export const div = (a, b) => scale(mul(a, conj(b)), 1 / (b.re ** 2 + b.im ** 2));

const dot = (a, b) => a.reduce((total, entry, i) => add(total, mul(conj(entry), b[i])), ZERO);
const norm = (vector) => Math.sqrt(dot(vector, vector).re);

/** Gauss-Jordan on augmented rows. The matrix is positive definite, so it needs no pivoting. */
function solveLinear(augmented) {
  const rows = augmented.reduce((current, _, i) => {
    const pivot = current[i].map((entry) => div(entry, current[i][i]));
    return current.map((row, j) => (j === i ? pivot : row.map((entry, k) => sub(entry, mul(row[i], pivot[k])))));
  }, augmented);
  return rows.map((row) => row.at(-1));
}

const STEP = 1e-7;
const TOLERANCE = 1e-9;
/** Below this misfit, slow progress is more often a narrow valley than a false minimum. */
const NEAR = 1e-3;

/** A zero of a holomorphic vector function, by Levenberg and Marquardt; undefined once progress stalls. */
export function findZero(residuals, start) {
  let [point, values, damping] = [start, residuals(start), 1e-2];
  for (
    let round = 0, stalls = 0;
    round < 300 && stalls < (norm(values) < NEAR ? 40 : 4) && norm(values) > TOLERANCE;
    round++
  ) {
    const columns = point.map((_, i) =>
      residuals(point.with(i, add(point[i], { re: STEP, im: 0 }))).map((v, j) => scale(sub(v, values[j]), 1 / STEP)),
    );
    const normal = columns.map((column) => [...columns, values].map((other) => dot(column, other)));
    const before = norm(values);
    for (let tries = 0; tries < 8 && norm(values) === before; tries++) {
      const damped = normal.map((row, i) => row.with(i, { re: row[i].re * (1 + damping) + 1e-14, im: 0 }));
      const moved = solveLinear(damped).map((step, i) => sub(point[i], step));
      const there = residuals(moved);
      if (norm(there) < before) [point, values, damping] = [moved, there, damping / 10];
      else damping *= 8;
    }
    stalls = norm(values) < 0.97 * before ? 0 : stalls + 1;
  }
  return norm(values) <= TOLERANCE ? point : undefined;
}

/** All roots of a polynomial, by Durand and Kerner. The coefficients come lowest first. */
export function rootsOf(coefficients) {
  const at = (z) => coefficients.reduceRight((value, c) => add(mul(value, z), c));
  const radius = (abs(coefficients[0]) / abs(coefficients.at(-1))) ** (1 / (coefficients.length - 1)) || 1;
  const roots = coefficients
    .slice(1)
    .map((_, i) => scale({ re: Math.cos(0.4 + 2.3 * i), im: Math.sin(0.4 + 2.3 * i) }, radius));
  for (let round = 0; round < 80; round++) {
    roots.forEach((z, i) => {
      const slope = roots.reduce((total, w, j) => (i === j ? total : mul(total, sub(z, w))), coefficients.at(-1));
      roots[i] = sub(z, div(at(z), slope));
    });
  }
  // A trace of rounding would put a real root on either side of a branch cut.
  return roots.map((z) => (Math.abs(z.im) < 1e-14 * Math.abs(z.re) ? { re: z.re, im: 0 } : z));
}
