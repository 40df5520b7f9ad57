const MISSING_TEXT: ReadonlySet<string> = new Set([
  "",
  "NA",
  "N/A",
  "n/a",
  "#N/A",
  "<NA>",
  "NaN",
  "NULL",
  "null",
]);

/** Spellings that could be a category's name, and so are missing only among numbers and dates. */
const MISSING_VALUE: RegExp =
  /^(?:|n\.?a\.?|n\/a|<na>|-?nan|nat|null|none|nil|missing|\\n|[.?\u2013\u2014]|-{1,3}|\.{2,3}|#(?:n\/a|nv|div\/0!|value!|ref!|num!|name\?|null!))$/i;

export function isMissingText(cell: string): boolean {
  return MISSING_TEXT.has(cell);
}

export function isMissingValue(cell: string): boolean {
  return MISSING_VALUE.test(cell);
}
