const MOST_LEVELS = 19;

/** Typed levels such as "0.9, 0.1 0.5", in increasing order. */
export function parseLevels(text: string): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const wrong = words.find((word) => !(Number(word) > 0 && Number(word) < 1));
  if (wrong !== undefined || words.length === 0) {
    throw new Error(`Levels are numbers between 0 and 1, such as 0.1, 0.5, 0.9; received "${wrong ?? ""}".`);
  }
  const levels = [...new Set(words.map(Number))].sort((a, b) => a - b);
  if (levels.length > MOST_LEVELS)
    throw new Error(`The playground draws at most ${MOST_LEVELS} levels; received ${levels.length}.`);
  return levels;
}
