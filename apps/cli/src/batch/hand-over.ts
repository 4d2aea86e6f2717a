/**
 * The program exports nothing. Where a global function has this key, the program runs no command line, and instead
 * calls that function with the one that performs a job.
 */
export const HAND_OVER = Symbol.for("exactwave.handOver");
