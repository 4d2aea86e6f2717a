import { Ratio } from "@exactwave/polynomial";
import type { Field, Ode } from "@exactwave/wave-reduction";
import { orderOf } from "@exactwave/wave-reduction/internal";
import { FURTHER_DEGREES } from "../plan/catalogue.ts";
import { hasFreeLead } from "../plan/leading-terms.ts";
import { isLinear } from "../plan/terms.ts";
import type { SearchLog } from "../search.ts";

const keepsSums = ({ change }: Field): boolean =>
  !change || change.kind === "integral" || (change.kind === "power" && change.exponent.equals(Ratio.one));

/** Says so where the waves have no highest degree, so that no list can hold them all. */
export function noteEndlessDegrees(ode: Ode, { notes, essentials }: SearchLog): void {
  const last = Math.max(...FURTHER_DEGREES);
  const linear = essentials.isLinear
    ? "The equation is linear, so its solutions"
    : "In the moving frame the equation is linear, so waves of one speed";
  if (isLinear(ode) && ode.fields.every(keepsSums) && ode.equations.some((equation) => orderOf(equation) > 1))
    notes.add(`${linear} can be superposed. Such sums are not listed.`);
  else if (hasFreeLead(ode, last + 1) && hasFreeLead(ode, last + 2))
    notes.add(
      `The highest terms can cancel at any degree. Degrees above 2 were not searched in full, and those above ${last} not at all. --degree gives the waves of one.`,
    );
}
