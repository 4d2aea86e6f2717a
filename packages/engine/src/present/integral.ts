import { call, type Expr, mapChildren, product, sum, symbol, symbolsOf, toRatio } from "@exactwave/expr-core";
import { DF, F, profileOf, Z } from "@exactwave/fexpansion";
import { antiderivative } from "@exactwave/fexpansion/internal";
import { Ratio } from "@exactwave/polynomial";
import { collect } from "@exactwave/wave-reduction/internal";
import { liveTerms, type Wave } from "../waves/wave.ts";
import type { ProfileWriter } from "./profile.ts";
import { boundsOf, partsOf, type WrittenField } from "./written.ts";

/** The integral of a profile along the wave; undefined where it is not elementary. */
export function writeIntegral(wave: Wave, profile: string, writer: ProfileWriter): WrittenField | undefined {
  const { ansatz } = wave.template;
  const { constants, form } = writer;
  const live = { ...ansatz, terms: new Map([[profile, liveTerms(wave, ansatz.terms.get(profile) ?? [])]]) };
  const integral = antiderivative(
    profileOf(live, profile).div(ansatz.rate),
    ansatz.auxiliary,
    (value) => constants.value(value).isZero,
  );
  if (!integral) return undefined;
  const { numerator, denominator } = integral.rational;
  const lowest = denominator.degree(F);
  const parts = collect(numerator, [F, DF]).map(({ powers, coefficient }) => ({
    coefficient: constants.value(Ratio.of(coefficient, denominator.leadingIn(F))),
    power: (powers.get(F) ?? 0) - lowest,
    hasSlope: powers.has(DF),
  }));
  const [linear, basic] = [constants.value(integral.linear), constants.value(integral.basic)];
  if (!basic.isZero && !form.integral) return undefined;
  const logarithmic = constants.value(integral.logarithmic);
  const terms = [
    ...(logarithmic.isZero ? [] : [logarithmOfF(logarithmic, writer)]),
    product(constants.writer.ratio(linear), writer.instantiate(symbol(Z))),
    ...(parts.length > 0 ? [writer.inPlainPowers().write(parts)] : []),
    ...(form.integral && !basic.isZero ? [scaledFormula(form.integral, basic, writer)] : []),
  ];
  const isTame =
    (basic.isZero && logarithmic.isZero) ||
    (logarithmic.isZero && ["sech", "cn", "sn", "cosh-quotient", "lorentzian"].includes(ansatz.auxiliary.name));
  const bounds = boundsOf(writer.valueOf(partsOf(wave, profile, writer)), writer);
  return { expr: sum(...terms), validIf: [], realIf: [], boundedIf: linear.isZero && isTame ? bounds : null };
}

/** The logarithm of |F|, in a form that is real along the whole wave. */
function logarithmOfF(scale: Ratio, writer: ProfileWriter): Expr {
  const { constants, form } = writer;
  if (form.inner.kind === "call" && form.inner.name === "sech") {
    return product(constants.writer.ratio(scale.neg()), call("log", writer.instantiate(call("cosh", symbol(Z)))));
  }
  const square = writer.inPlainPowers().write([{ coefficient: Ratio.one, power: -2, hasSlope: false }]);
  return product(constants.writer.ratio(scale.div(Ratio.constant(-2))), call("log", square));
}

/** `scale` times a formula of the table, with the constant factors of each product in it multiplied out. */
function scaledFormula(formula: Expr, scale: Ratio, writer: ProfileWriter): Expr {
  const { constants } = writer;
  const valueOf = (expr: Expr): Ratio =>
    constants.value(
      toRatio(expr, (node) =>
        node.kind === "power"
          ? constants.squareRoot(valueOf(node.base)).pow(toRatio(node.exponent).numerator.leadingInteger < 0n ? -1 : 1)
          : Ratio.one,
      ),
    );
  const visit = (expr: Expr, outer: Ratio): Expr => {
    const factors = expr.kind === "product" ? expr.factors : [expr];
    const moving = factors.filter((factor) => symbolsOf(factor).has(Z));
    const fixed = factors
      .filter((factor) => !moving.includes(factor))
      .reduce((all, factor) => all.mul(valueOf(factor)), outer);
    const written = moving.map((factor) =>
      factor.kind === "symbol" ? writer.instantiate(factor) : mapChildren(factor, (child) => visit(child, Ratio.one)),
    );
    return product(constants.writer.ratio(constants.reduce(fixed)), ...written);
  };
  return visit(formula, scale);
}
