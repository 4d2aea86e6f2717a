import { type Family, inlineDefinitions, type WaveKind } from "@exactwave/expr-core";
import { keyOf } from "@exactwave/expr-core/internal";
import type { Unsolved } from "@exactwave/output-formatters";
import { Budget, LimitError } from "@exactwave/polynomial";
import { uniqueBy } from "../common.ts";
import type { Request } from "../request.ts";
import { distinctWaves } from "../waves/distinct.ts";
import { withPlainExponential } from "../waves/plain-exponential.ts";
import { relativesOf } from "../waves/relatives.ts";
import { mergeSigns, withHalfTurn } from "../waves/signs.ts";
import { withSimplestConstants } from "../waves/simplest.ts";
import { liveTerms, SHAPE, type Wave } from "../waves/wave.ts";
import { isPlainlyComplex, present, type Presented } from "./family.ts";
import { isProved, undecidedCandidate } from "./prove.ts";

/** For the proof of one formula. It has a budget of its own, so that what was found before a time limit is still proved. */
const WORK_TO_PROVE = 60_000_000;
/** How long all the proofs together may go on past the time limit. */
const GRACE_MILLISECONDS = 3000;

const KIND_ORDER: readonly WaveKind[] = [
  "solitary",
  "front",
  "compacton profile",
  "periodic",
  "exponential",
  "rational",
  "plane",
];

export interface Listing {
  readonly families: Family[];
  /** Waves whose profile is known, but not the integral of it that the unknown is. */
  readonly unintegrated: Wave[];
  readonly unproved: Unsolved[];
}

const fieldsKey = (family: Family): string => Object.values(inlineDefinitions(family)).map(keyOf).join();

/** 0 for a bounded real form, 1 for a singular one, 2 for a complex one. */
const gradeOf = ({ family, isReal }: Presented): number => (!isReal ? 2 : family.description?.boundedIf ? 0 : 1);

/** The waves as they are printed: each once, in its best real form with the others beneath, and each form proved. */
export function listWaves(waves: readonly Wave[], request: Request): Listing {
  const listing: Listing = { families: [], unintegrated: [], unproved: [] };
  const graded: Presented[] = [];
  const distinct = mergeSigns(distinctWaves(waves.map(withPlainExponential), request));
  const deadline = Math.max(request.deadline, Date.now()) + GRACE_MILLISECONDS;
  for (const wave of distinct) {
    const formsOf = (given: Wave) => {
      const simplest = withSimplestConstants(given, request);
      return simplest.template.ansatz.auxiliary.forms.flatMap((form) => present(simplest, form, request));
    };
    const turns = withHalfTurn(wave);
    const own = turns.flatMap(formsOf);
    if (own.includes("no closed form")) listing.unintegrated.push(wave);
    const relatives = relativesOf(turns[0]);
    const twins = mergeSigns(wave.twins.filter((twin) => isOtherRealForm(twin, wave, relatives)));
    const others = [...relatives, ...twins].filter((one) => !isPlainlyComplex(one, request)).flatMap(formsOf);
    const forms = uniqueBy(
      [...own, ...others].filter((form) => typeof form === "object"),
      ({ family }) => fieldsKey(family),
    );
    const wanted = forms
      .toSorted((a, b) => gradeOf(a) - gradeOf(b))
      .filter((form, index) => index === 0 || form.isReal);
    const proved = wanted.filter(({ family }) => proves(family, { ...request, deadline }, listing));
    const otherForms = proved.slice(1).map((form) => form.family);
    if (proved.length > 0)
      graded.push({ ...proved[0], family: { ...proved[0].family, ...(otherForms.length > 0 && { otherForms }) } });
  }
  const fixedCount = ({ conditions, roots }: Family) =>
    Object.keys(conditions).length + roots.filter((root) => request.problem.parameters.includes(root.symbol)).length;
  const placeOf = (one: Presented) =>
    1000 * Number(!one.isReal) +
    100 * fixedCount(one.family) +
    10 * gradeOf(one) +
    Math.min(0.9, fieldsKey(one.family).length / 1e4) +
    KIND_ORDER.indexOf(one.family.description?.kind ?? "plane");
  listing.families.push(...graded.sort((a, b) => placeOf(a) - placeOf(b)).map((one) => one.family));
  return listing;
}

/** The relatives are all the real forms of a hyperbolic wave. An elliptic one has more, by other orders of its roots. */
function isOtherRealForm(twin: Wave, wave: Wave, relatives: readonly Wave[]): boolean {
  const rowOf = (one: Wave) => one.template.ansatz.auxiliary;
  const isNew =
    rowOf(twin).name === rowOf(wave).name
      ? relatives.length === 0
      : !relatives.some((one) => rowOf(one).name === rowOf(twin).name);
  const isPlain =
    liveTerms(twin).every((term) => term.power >= 0) &&
    (!rowOf(twin).constants.includes(SHAPE) || rowOf(wave).constants.includes(SHAPE));
  return rowOf(twin).period === "elliptic" && isNew && isPlain;
}

function proves(family: Family, { problem, deadline }: Request, listing: Listing): boolean {
  try {
    if (isProved(family, problem, new Budget({ work: WORK_TO_PROVE, deadline }))) return true;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  listing.unproved.push(undecidedCandidate(family));
  return false;
}
