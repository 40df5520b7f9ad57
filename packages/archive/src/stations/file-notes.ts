import { listSome } from "../wording.js";

/** Gathers what there is to say of each file, so that a thousand files with one fault make one note. */
export class FileNotes {
  private readonly entries = new Map<
    string,
    { paths: Set<string>; count: number; word: (count: number) => string }
  >();

  add(path: string, sentence: string): void {
    this.count(path, 1, () => sentence);
  }

  /** `word` is given the total over all files. There is no note of a count of 0. */
  count(path: string, count: number, word: (count: number) => string): void {
    if (count === 0) return;
    const entry = this.entries.get(word(0)) ?? { paths: new Set(), count: 0, word };
    this.entries.set(word(0), entry);
    entry.paths.add(path);
    entry.count += count;
  }

  list(): string[] {
    return [...this.entries.values()].map(
      ({ paths, count, word }) => `${listSome([...paths], 2)}: ${word(count)}`,
    );
  }
}
