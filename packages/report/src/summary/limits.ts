// Together these hold a report under 8 MB, whatever the size of the fit. Several parts share the first two.

/** Locations with figures of their own. Intervals make each one larger, and much slower to work out. */
export const MOST_DETAILED = { plain: 150, banded: 60 } as const;

/** The draws for a projected location's intervals. A page of a few has those of `tauline summary`, and a larger one fewer. */
export const DRAWS = { most: 50, fewest: 10, inAll: 1000 } as const;

/** Places on the map. */
export const MOST_MAPPED = { grid: 10_000, points: 2500 } as const;

/** Items in a list of notes or commands, and characters in an item and in a name. */
export const MOST_ITEMS = 50;
export const LONGEST_ITEM = 1500;
export const LONGEST_NAME = 120;

export function clip(text: string, most: number = LONGEST_NAME): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export function clipList(items: readonly string[]): string[] {
  const kept = items.slice(0, MOST_ITEMS).map((item) => clip(item, LONGEST_ITEM));
  return items.length > kept.length ? [...kept, `… and ${items.length - kept.length} more.`] : kept;
}
