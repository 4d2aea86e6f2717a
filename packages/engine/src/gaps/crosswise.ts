import { InputError, number } from "@exactwave/expr-core";
import { reduce } from "@exactwave/wave-reduction";
import { leadOf, orderOf, timeOf } from "@exactwave/wave-reduction/internal";
import { isLinear } from "../plan/terms.ts";
import type { SearchLog } from "../search.ts";

/** Every wave that is sought varies along one space variable. Says so where the other directions could have waves too. */
export function noteCrosswiseWaves({ request, notes }: SearchLog): void {
  const { problem } = request;
  const lead = leadOf(problem);
  const time = timeOf(problem.variables);
  if (lead === undefined || request.wave.size > 0 || problem.variables.every((name) => [lead, time].includes(name)))
    return;
  try {
    const across = reduce(request, { wave: new Map([[lead, number(0)]]), phase: request.phase });
    if (isLinear(across) || across.equations.every((equation) => orderOf(equation) === 0)) return;
  } catch (error) {
    if (error instanceof InputError) return;
    throw error;
  }
  notes.add(`Waves that do not vary with ${lead} were not sought. --wave ${lead}=0 gives them.`);
}
