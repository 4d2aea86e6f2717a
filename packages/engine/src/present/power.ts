import { type Expr, negate, power, product } from "@exactwave/expr-core";
import { Poly, Ratio } from "@exactwave/polynomial";
import { exactRoot, integerGcd } from "@exactwave/polynomial/internal";
import { integerValue } from "@exactwave/wave-reduction/internal";
import type { Part, ProfileWriter } from "./profile.ts";
import { conditionsForPositive } from "./range.ts";
import type { Power } from "./tidy.ts";
import { boundsOf, type WrittenField } from "./written.ts";

/** v^p as it stands, as -(-v)^p, or with the condition under which it holds for a complex v. */
export type Branch = "principal" | "negated" | "complex";

interface Raising {
  readonly exponent: Ratio;
  /** Whether the equation takes a fractional power of the unknown, so that only the principal branch will do. */
  readonly isBranchFixed: boolean;
  readonly branch: Branch;
  /** A symbol for the sign of an even root, where one is wanted. */
  readonly sign: string | undefined;
}

/** A profile to a power; undefined where that is no solution. */
export function writePower(parts: readonly Part[], raising: Raising, writer: ProfileWriter): WrittenField | undefined {
  const { exponent, isBranchFixed, branch } = raising;
  if (branch === "negated") {
    const opposite = parts.map((part) => ({ ...part, coefficient: part.coefficient.neg() }));
    const written = writePower(opposite, { ...raising, branch: "principal" }, writer);
    return written && { ...written, expr: negate(written.expr) };
  }
  const { constants } = writer;
  const value = writer.valueOf(parts);
  const { constant, powers } = writer.factored(value);
  const moving = powers.filter(({ base }) => writer.isMoving(base));
  const isPlainSum = moving.length === 1 && moving[0].exponent === 1 && moving[0].base.size > 1;
  const whole = isPlainSum ? writer.write(parts) : constants.writer.product(constant, powers);
  const bounds = boundsOf(exponent.numerator.leadingInteger < 0n ? value.pow(-1) : value, writer);
  if (isBranchFixed && branch === "complex") {
    // On the principal branch (v^p)^(1/p) is v for every complex v, as long as 1/p is above 1.
    return {
      expr: power(whole, constants.write(exponent)),
      validIf: [exponent.pow(-1).sub(Ratio.one)],
      realIf: null,
      boundedIf: null,
    };
  }
  const positive = conditionsForPositive(constant, powers, writer);
  // A denominator that has to keep its sign for the root to be real does not vanish.
  const keepsSign =
    integerValue(exponent) === undefined &&
    positive &&
    moving.every((one) => one.exponent > 0 || one.exponent % 2 !== 0);
  const boundedIf = bounds && keepsSign && exponent.numerator.leadingInteger > 0n ? [] : bounds;
  if (isBranchFixed) {
    constants.positives = [...constants.positives, ...exponent.variables];
    const expr = radical(constant, powers, exponent, writer) ?? power(whole, constants.write(exponent));
    return positive
      ? {
          expr,
          validIf: positive,
          mustBeReal: true,
          realIf: [],
          boundedIf: boundedIf && [...boundedIf, ...(exponent.variables.length > 0 ? [exponent] : [])],
        }
      : undefined;
  }
  if (integerValue(exponent) !== undefined)
    return { expr: power(whole, constants.write(exponent)), validIf: [], realIf: [], boundedIf };

  // In a polynomial equation every branch of the power is a solution, so whole powers can leave the radical.
  const raised = (one: Power) => integerValue(exponent.mul(Ratio.constant(one.exponent)));
  const outside = powers.flatMap((one) => (raised(one) === undefined ? [] : [{ ...one, exponent: raised(one) ?? 0 }]));
  const inside = powers.filter((one) => raised(one) === undefined);
  const isReciprocal = constant.equals(Ratio.one) && inside.every((one) => one.exponent < 0) && positive !== null;
  const reciprocal = isReciprocal
    ? power(
        constants.writer.product(
          constant,
          inside.map((one) => ({ ...one, exponent: -one.exponent })),
        ),
        constants.write(exponent.neg()),
      )
    : undefined;
  const rest =
    radical(constant, inside, exponent, writer) ??
    reciprocal ??
    power(outside.length > 0 ? constants.writer.product(constant, inside) : whole, constants.write(exponent));
  if (raising.sign) outside.push({ base: Poly.variable(raising.sign), exponent: 1 });
  const [front, back] = [false, true].map((isMoving) =>
    constants.writer.product(
      Ratio.one,
      outside.filter(({ base }) => writer.isMoving(base) === isMoving),
    ),
  );
  const isConstant = !inside.some(({ base }) => writer.isMoving(base));
  return {
    expr: isConstant ? product(front, rest, back) : product(front, back, rest),
    validIf: [],
    realIf: positive,
    boundedIf,
  };
}

/** The power of a product that is itself a power of something positive, such as (1 + tanh)^2/4. */
function radical(constant: Ratio, powers: readonly Power[], exponent: Ratio, writer: ProfileWriter): Expr | undefined {
  const degree = Number(powers.reduce((common, one) => integerGcd(common, BigInt(one.exponent)), 0n));
  const [above, below] = [constant.numerator, constant.denominator].map((part) =>
    degree > 1 ? exactRoot(part.leadingInteger, degree) : undefined,
  );
  if (above === undefined || below === undefined) return undefined;
  const [scale, roots] = [
    Ratio.constant(above, below),
    powers.map((one) => ({ ...one, exponent: one.exponent / degree })),
  ];
  const isPositive = conditionsForPositive(scale, roots, writer)?.every(
    (c) => c.variables.length === 0 && c.numerator.leadingInteger > 0n,
  );
  const { constants } = writer;
  return isPositive
    ? power(constants.writer.product(scale, roots), constants.write(exponent.mul(Ratio.constant(degree))))
    : undefined;
}
