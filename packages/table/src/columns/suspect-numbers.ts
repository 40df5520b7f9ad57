const FILL_VALUES: readonly number[] = [-99.9, -999, -999.9, -9999, -99999];

/** Why a column that reads as numbers may not mean them, as the end of a sentence about it. */
export function suspicion(name: string, values: Float64Array): string | undefined {
  let least = Infinity;
  let most = -Infinity;
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  if (FILL_VALUES.includes(least) && !values.some((value) => value > least && value < 0.9 * least)) {
    return `holds ${least}, which was used as a number. If it means "no data", list it as a missing value.`;
  }
  if (!/(?:^|[^a-z])(?:date|datum|fecha)(?:$|[^a-z])/i.test(name) || least > most) return undefined;
  if (least >= 1e7 && most < 3e7) {
    return `looks like dates written YYYYMMDD, but was used as a number. Use decimal_date(${name}) in the formula.`;
  }
  if (least >= 1e4 && most < 8e4) {
    return "looks like a spreadsheet's day numbers, and was used as a number. To use it as dates, save them as YYYY-MM-DD.";
  }
  return undefined;
}
