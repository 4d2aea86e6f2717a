export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

/** Those of each job, named as the options that set them. */
export interface Limits {
  /** Seconds. */
  readonly timeout: number;
  /** Megabytes. */
  readonly memory: number;
}

/** The names of each command's options. */
export type OptionNames = ReadonlyMap<string, readonly string[]>;

export interface Request extends Limits {
  readonly file: string;
  readonly output?: string;
  readonly jobs?: number;
  readonly shard: Shard;
  readonly optionNames: OptionNames;
}
