import { InputError } from "@exactwave/engine";

/** A fault in a command's options, or in the files that it names. */
export class UsageError extends InputError {
  constructor(message: string, hint?: string, place?: InputError["place"]) {
    super("usage", message, { hint, place });
  }
}

/** An option's value cannot be read. The message is a sentence, and whoever catches it adds the option's name. */
export class ValueError extends Error {}
