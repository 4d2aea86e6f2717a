import type { Poly } from "@exactwave/polynomial";
import {
  changePower,
  type Integration,
  integrate,
  lowerOrder,
  naturalExponent,
  type Ode,
  reduce,
  type ReduceOptions,
} from "@exactwave/wave-reduction";
import type { Request } from "../request.ts";

/** The ODEs of a problem at each stage. */
export interface Reduction {
  /** In the moving frame, before anything else is done. */
  readonly raw: Ode;
  readonly integrations: readonly Integration[];
  /** Polynomial, and as far integrated as it can be: the ansatz goes in this. */
  readonly ode: Ode;
  /** The same, not integrated: its terms decide the degrees. */
  readonly differentiated: Ode;
}

/** The reduction for the unknowns and, where only derivatives of the unknown occur, also that for its derivative. */
export function reductionsOf(request: Request, essential: readonly Poly[], options: ReduceOptions = {}): Reduction[] {
  const reduced = reduce(request, { wave: request.wave, phase: request.phase, ...options });
  const raw = { ...reduced, nonzero: [...reduced.nonzero, ...essential] };
  const given = request.constants.map((value) => request.coefficients.toRatio(value));
  const { ode: integrated, integrations } = integrate(raw, given, request.budget);
  const fresh = given
    .flatMap((value) => value.variables)
    .filter((name) => !request.problem.parameters.includes(name) && !request.coefficients.has(name));
  const kept = {
    ...integrated,
    frame: { ...integrated.frame, directions: [...new Set([...fresh, ...integrated.frame.directions])] },
  };
  const plain = {
    raw,
    integrations,
    ode: polynomial(kept, raw, request),
    differentiated: polynomial(raw, raw, request),
  };
  const [ode, differentiated] = [lowerOrder(plain.ode), lowerOrder(plain.differentiated)];
  if (!differentiated) return [plain];
  // Integrating a term in u' brings in u itself, and then only the ODE as it was has an equation for u'.
  return [
    plain,
    ode ? { ...plain, ode, differentiated } : { raw, integrations: [], ode: differentiated, differentiated },
  ];
}

/** Removes fractional and symbolic powers, with the exponents that suit `raw`. */
function polynomial(ode: Ode, raw: Ode, { budget }: Request): Ode {
  const profiles = new Set([...raw.powers.values()].map((power) => power.profile));
  return [...profiles].reduce(
    (changed, profile) => changePower(changed, profile, naturalExponent(raw, profile), budget),
    ode,
  );
}
