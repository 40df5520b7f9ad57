// On a terminal a progress bar may hold the current line.
const CLEAR_LINE: string = process.stderr.isTTY ? "\r\u001b[K" : "";

/** Names and attributes come from users' files, and must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** Prints one line on standard error. */
export function say(message: string): void {
  process.stderr.write(`${CLEAR_LINE}${printable(message)}\n`);
}

export function note(message: string): void {
  say(`note: ${message}`);
}

export function warn(message: string): void {
  say(`warning: ${message}`);
}
