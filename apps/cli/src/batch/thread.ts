// What each thread of the pool loads: the program itself, which thus has its cache of bytecode here too.
import type { perform } from "./perform.ts";
import { HAND_OVER } from "./hand-over.ts";

/** Set by build.mjs. */
declare const PROGRAM_PATH: string;

let handler: typeof perform | undefined;
Reflect.set(globalThis, HAND_OVER, (given: typeof perform) => (handler = given));
// eslint-disable-next-line @typescript-eslint/no-require-imports -- it must be loaded after the line above has run
require(PROGRAM_PATH);

export default handler;
