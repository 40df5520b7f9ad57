const WIDE_OR_SPACE: RegExp = /[\u00a0\u2000-\u200a\u202f\u205f\u2103\u2109\u3000\uff01-\uff9f]+/g;
/** Soft hyphens, word joiners and marks of direction, which have no shape. */
const SHAPELESS: RegExp = /[\u00ad\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g;

/** Whether `plainText` might change anything in `text`. */
export function isBeyondAscii(text: string): boolean {
  return /[\u0080-\uffff]/.test(text);
}

/**
 * One spelling for text that looks alike: no-break spaces become spaces, and full-width letters, digits and signs
 * their usual forms. Characters that differ in meaning, such as the superscript in m², stay.
 */
export function plainText(text: string): string {
  if (!isBeyondAscii(text)) return text;
  return text
    .replace(SHAPELESS, "")
    .replace(WIDE_OR_SPACE, (run) => run.normalize("NFKC"))
    .normalize("NFC");
}
