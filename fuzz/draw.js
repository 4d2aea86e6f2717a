import { Random } from "@exactwave/polynomial/internal";

/** Seeded choices. */
export class Draw extends Random {
  constructor(seed) {
    super(seed + 1);
    // The first outputs of neighbouring seeds are alike.
    for (let i = 0; i < 8; i++) this.integer(0, 1);
  }

  between(low, high) {
    return low + ((high - low) * this.integer(0, 1e6)) / 1e6;
  }

  below(count) {
    return this.integer(0, count - 1);
  }

  chance(share) {
    return this.between(0, 1) < share;
  }

  pick(list) {
    return list[this.below(list.length)];
  }

  /** The list by rising `keyOf`, which is asked once for each entry. At random, by default. */
  sorted(list, keyOf = () => this.between(0, 1)) {
    const keyed = list.map((entry) => ({ entry, key: keyOf(entry) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ entry }) => entry);
  }

  /** A small fraction, as text. */
  positive() {
    return this.pick(["1", "1", "1", "2", "2", "3", "1/2", "3/2", "1/3"]);
  }

  nonzero() {
    return this.pick(["", "-"]) + this.positive();
  }
}
