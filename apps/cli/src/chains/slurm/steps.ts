/** The commands that can be split into shards. */
export const STEPS = [
  "fit",
  "project",
  "adjust",
  "quantiles",
  "changes",
  "indices",
  "summary",
  "extremes",
] as const;
