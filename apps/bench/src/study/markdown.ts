/** A table whose first `labels` columns are text, and the rest numbers. */
export function markdown(header: string[], rows: string[][], labels: number = 1): string {
  const rule = header.map((_, k) => (k < labels ? "---" : "---:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function percent(share: number, signed: boolean = false): string {
  const whole = Math.round(100 * share);
  return `${signed && whole > 0 ? "+" : ""}${whole}%`;
}
