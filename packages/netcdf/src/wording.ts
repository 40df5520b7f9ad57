/** `plural(1200, "day")` is "1,200 days". */
export function plural(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Joins the first few items, and counts the rest. */
export function listSome(items: readonly (string | number)[], most = 5): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}

/** Orders text so that `r2` comes before `r10`, in every locale alike. */
export function naturalOrder(a: string, b: string): number {
  const [first, second] = [a, b].map(
    (text) => `${text.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${text}`,
  );
  return first < second ? -1 : first > second ? 1 : 0;
}
