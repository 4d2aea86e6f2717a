// What each thread of the pool loads: the program itself, which thus has its cache of bytecode here too.
import { setFlagsFromString } from "node:v8";
import type { perform } from "./perform.ts";
import { HAND_OVER } from "./hand-over.ts";

/** Set by build.mjs. */
declare const PROGRAM_PATH: string;

let handler: typeof perform | undefined;
Reflect.set(globalThis, HAND_OVER, (given: typeof perform) => (handler = given));
// eslint-disable-next-line @typescript-eslint/no-require-imports -- it must be loaded after the line above has run
require(PROGRAM_PATH);
// Each thread optimises the program anew, on cores that the other jobs need. Inlining is most of that work, and gains
// nothing here. The flag is set after loading, or the cache of bytecode would be refused.
setFlagsFromString("--no-turbo-inlining");

export default handler;
