// There is no font to measure, so layout uses a generous estimate of each character's width.

export const FONT_SIZE = 12;

export function textWidth(text: string, size: number = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    if (/[ .,:;'|!()ijlftr]/.test(character)) ems += 0.35;
    else if (/\d/.test(character)) ems += 0.64;
    else if (/[−+=<>]/.test(character)) ems += 0.84;
    else if (/[A-Zmw%]/.test(character)) ems += 0.78;
    else ems += character >= "\u2e80" ? 1.05 : 0.61;
  }
  return ems * size;
}

/** Cuts text to a width, with an ellipsis. */
export function shorten(text: string, width: number, size: number = FONT_SIZE): string {
  const whole = String(text).slice(0, 2000).replace(/\s+/g, " ");
  if (textWidth(whole, size) <= width) return whole;
  let kept = "";
  let used = size;
  for (const character of whole) {
    used += textWidth(character, size);
    if (used > width) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Breaks text at spaces into at most four lines of a width. */
export function wrap(text: string, width: number, size: number = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of String(text).slice(0, 2000).trim().split(/\s+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length === 4 || (lines.length > 0 && textWidth(joined, size) <= width)) {
      lines[lines.length - 1] = joined;
    } else lines.push(word);
  }
  return lines.map((line) => shorten(line, width, size));
}

/** A tick or level label: no thousands separator (years stay years), and a true minus sign. */
export function formatNumber(value: number): string {
  const rounded = Number(value.toPrecision(12));
  const size = Math.abs(rounded);
  const text = size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
  return text.replace("e+", "e").replaceAll("-", "−");
}
