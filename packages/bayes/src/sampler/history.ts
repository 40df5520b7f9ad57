const MOST_SAMPLES = 2500;

/** Burn-in draws that the proposals learn from. When it fills up, every other one is dropped. */
export class History<Sample> {
  private samples: Sample[] = [];
  private seen = 0;
  private stride = 1;

  /** `copy` is called only for the draws that are kept. */
  record(copy: () => Sample): void {
    if (this.seen++ % this.stride !== 0) return;
    this.samples.push(copy());
    if (this.samples.length < 2 * MOST_SAMPLES) return;
    this.samples = this.samples.filter((_, at) => at % 2 === 0);
    this.stride *= 2;
  }

  /** Draws from the last `share` of the sweeps so far. */
  latest(share: number): Sample[] {
    return evenlySpaced(this.samples.slice(-Math.ceil(share * this.samples.length)), MOST_SAMPLES);
  }
}

/** At most `most` of the items, ending with the last. */
export function evenlySpaced<Item>(items: Item[], most: number): Item[] {
  const length = Math.min(items.length, most);
  return Array.from({ length }, (_, at) => items[Math.ceil(((at + 1) * items.length) / length) - 1]);
}
