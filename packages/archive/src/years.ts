/** Increasing years as ranges, such as `1981-2010,2050`. */
export function formatYears(years: readonly number[]): string {
  const ranges: string[] = [];
  for (let first = 0, last = 0; first < years.length; first = ++last) {
    while (years[last + 1] === years[last] + 1) last++;
    ranges.push(first === last ? `${years[first]}` : `${years[first]}-${years[last]}`);
  }
  return ranges.join(",");
}

/** The inverse of `formatYears`. */
export function expandYears(ranges: string): number[] {
  return ranges.split(",").flatMap((range) => {
    const [first, last = first] = range.split(/(?<=\d)-/).map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}
