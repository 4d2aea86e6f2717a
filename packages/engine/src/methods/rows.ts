import { type RowMethod, rowNamed } from "@exactwave/fexpansion";
import { gainOf } from "@exactwave/fexpansion/internal";
import Fraction from "fraction.js";
import type { Request } from "../request.ts";
import type { Attempt } from "../waves/attempt.ts";
import { polynomialTemplates, rateFor, withParts } from "../plan/ansatzes.ts";
import { degreeLabel, exponentialDegrees, poleOrders, withWholeDegrees } from "../plan/balance.ts";
import type { Reduction } from "../plan/reductions.ts";

/** The user's degrees, for the profiles of this reduction. They are those of the unknowns, not of their derivatives. */
export function givenDegrees({ ode }: Reduction, { degrees }: Request, gain: number): Fraction[] | undefined {
  if (!degrees) return undefined;
  return ode.fields.map(({ name, change }) =>
    (degrees.get(name) ?? new Fraction(1)).add(change?.kind === "integral" ? gain : 0),
  );
}

export function rowAttempts(method: string, choice: RowMethod, reduction: Reduction, request: Request): Attempt[] {
  const row = rowNamed(choice.row);
  const gain = gainOf(row);
  const given = givenDegrees(reduction, request, gain);
  const balanced = () =>
    gain === 0
      ? exponentialDegrees(reduction.differentiated).map((list) => list.map((n) => new Fraction(n)))
      : poleOrders(reduction.differentiated);
  return (given ? [given.map((degree) => degree.div(gain || 1))] : balanced()).flatMap((orders) => {
    const whole = withWholeDegrees(reduction.ode, orders, request.budget);
    if (!whole) return [];
    const label = degreeLabel(
      reduction.ode,
      orders.map((order) => order.mul(gain || 1)),
    );
    const degrees = whole.degrees.map((order) => order * (gain || 1));
    return polynomialTemplates(method, whole.ode, row, degrees, { ...choice, rate: rateFor(row, whole.ode) })
      .flatMap((template) => withParts(template, request.options.parts ?? "positive"))
      .map((template) => ({ template, label }));
  });
}
