import type { DerivedSystem } from "@exactwave/output-formatters";
import { orderOf } from "@exactwave/wave-reduction/internal";
import type { Reduction } from "../plan/reductions.ts";
import type { Derivation } from "./derivation.ts";

export function recordReduction(derivation: Derivation, { raw, integrations, ode }: Reduction): void {
  if (ode.fields[0].change?.kind !== "integral") {
    derivation.record("Reduce to ordinary differential equations", () => [
      ...derivation.substitution(raw),
      ...(raw.fields.some(({ phase }) => phase?.chirp)
        ? ["The phase also has the integral of a chirp, a further unknown function."]
        : []),
      raw.fields.some(({ phase }) => phase)
        ? "The amplitudes are real, so the real and imaginary parts give"
        : "This gives",
      ...derivation.odeLines(raw),
    ]);
    for (const { equation, isForcedZero } of integrations) {
      const remark = "The constant is zero, or the next integration would give a term that grows along the wave.";
      derivation.record("Integrate", () => [
        ...derivation.odeLines(raw, [equation]),
        ...(isForcedZero ? [remark] : []),
      ]);
    }
  }
  if (ode.fields.some(({ change }, i) => change !== raw.fields[i].change)) {
    derivation.record("Change the unknown", () => [
      ...derivation.substitution(ode).slice(0, -1),
      ...derivation.odeLines(ode),
    ]);
  }
}

export function reducedSystem(derivation: Derivation, { ode }: Reduction): DerivedSystem {
  const order = Math.max(...ode.equations.map(orderOf));
  return {
    title: `Reduced ODE, of order ${order}`,
    substitution: derivation.substitution(ode),
    equations: ode.equations.map((equation) => derivation.odeExpr(equation, ode)),
    unknowns: ode.profiles.map((profile) => derivation.profileName(profile)),
    nonzero: [],
  };
}
