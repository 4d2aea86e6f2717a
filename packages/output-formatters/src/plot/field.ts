// A field as a function of place and time. Its formula becomes a list of steps, in which whatever depends on the
// constants alone is computed once, and a repeated part once for each point.
import { childrenOf, type Complex, evaluate, type Expr, mapChildren, symbol } from "@exactwave/expr-core";
import type { Values } from "./numbers.ts";
import { axesOf } from "./settings.ts";
import type { Subject } from "./subjects.ts";
import { add, assign, exponentiate, invert, multiply, narrow, wide, type Wide } from "./wide.ts";

/** Not finite at a pole, nor where the value itself is too large. */
export type Field = (x: number, t: number) => Complex;

/** Higher whole powers are not written out as products. */
const MOST_FACTORS = 64;

const blank = (): Wide => wide({ re: 0, im: 0 });

function powerStep(target: Wide, base: Wide, exponent: Expr & { kind: "number" }): () => void {
  const degree = exponent.value.valueOf();
  if (Number.isInteger(degree) && Math.abs(degree) <= MOST_FACTORS) {
    const factors = Array<Wide>(Math.abs(degree)).fill(base);
    return () => {
      multiply(target, factors);
      if (degree < 0) invert(target, target);
    };
  }
  const outline: Expr = { kind: "power", base: symbol("z"), exponent };
  const operands = new Map([["z", base]]);
  return () => {
    const { re, im } = evaluate(outline, operands);
    assign(target, re, im, base.shift * degree);
  };
}

function stepOf(node: Expr, target: Wide, operands: readonly Wide[]): () => void {
  if (node.kind === "sum") return () => add(target, operands);
  if (node.kind === "product") return () => multiply(target, operands);
  if (node.kind === "call" && node.name === "exp") return () => exponentiate(target, operands[0]);
  if (node.kind === "power" && node.exponent.kind === "number") return powerStep(target, operands[0], node.exponent);
  const names = operands.map((_, index) => `z${index}`);
  let next = 0;
  const outline = mapChildren(node, () => symbol(names[next++]));
  const values = new Map<string, Complex>();
  return () => {
    names.forEach((name, index) => values.set(name, narrow(operands[index])));
    const { re, im } = evaluate(outline, values);
    assign(target, re, im);
  };
}

export function fieldOf({ family, problem }: Subject, formula: Expr, values: Values): Field {
  const { axis, time } = axesOf(problem.variables);
  const [place, instant] = [blank(), blank()];
  const named = new Map([[axis, place]]);
  if (time !== undefined) named.set(time, instant);
  const varying = new Set([place, instant]);
  const numbers = new Map([place, instant].map((slot, index) => [slot, index]));
  const known = new Map<string, Wide>();
  const steps: (() => void)[] = [];

  const shared = (key: string, make: () => Wide): Wide => {
    const slot = known.get(key) ?? make();
    known.set(key, slot);
    if (!numbers.has(slot)) numbers.set(slot, numbers.size);
    return slot;
  };
  const slotOf = (node: Expr): Wide => {
    const slot = node.kind === "symbol" ? named.get(node.name) : undefined;
    if (slot) return slot;
    const operands = childrenOf(node).map(slotOf);
    if (operands.length === 0) {
      const value = evaluate(node, values);
      return shared(`${value.re} ${value.im}`, () => wide(value));
    }
    const operation = node.kind === "call" ? node.name : node.kind;
    return shared(`${operation}(${operands.map((one) => numbers.get(one)).join()})`, () => {
      const target = blank();
      const step = stepOf(node, target, operands);
      if (operands.some((one) => varying.has(one))) {
        varying.add(target);
        steps.push(step);
      } else step();
      return target;
    });
  };

  for (const definition of family.definitions) named.set(definition.symbol, slotOf(definition.value));
  const result = slotOf(formula);
  return (x, t) => {
    assign(place, x, 0);
    assign(instant, t, 0);
    for (const step of steps) step();
    return narrow(result);
  };
}
