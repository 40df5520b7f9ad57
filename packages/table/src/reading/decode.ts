import { TableError } from "../errors.js";

/** The longest string that JavaScript engines hold is about 512 MB. */
const MAX_TABLE_BYTES: number = 500 * 2 ** 20;

const FOREIGN_FORMATS: readonly (readonly [signature: readonly number[], what: string])[] = [
  [[0x50, 0x4b, 3, 4], "a workbook or zip archive. Save the sheet as CSV"],
  [[0xd0, 0xcf, 0x11, 0xe0], "an Excel workbook. Save the sheet as CSV"],
  [[0x1f, 0x8b], "compressed with gzip. Unpack it first"],
  [[0x89, 0x48, 0x44, 0x46], "a NetCDF-4 or HDF5 file. Export the table as CSV"],
  [[0x43, 0x44, 0x46, 1], "a NetCDF file. Export the table as CSV"],
  [[0x43, 0x44, 0x46, 2], "a NetCDF file. Export the table as CSV"],
  [[0x50, 0x41, 0x52, 0x31, 0x15], "a Parquet file. Export the table as CSV"],
];

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

/** The encoding that a byte-order mark declares, or that zeros in every other byte betray. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  const length = Math.min(bytes.length, 1024);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 32) return "utf-16le";
  if (zeros[0] > length / 4 && zeros[1] < length / 32) return "utf-16be";
  return undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    const message = `There is no encoding ${JSON.stringify(encoding)}. Use a name such as utf-8, windows-1252 or gbk.`;
    throw new TableError("bad-option", message, { option: "encoding", value: encoding });
  }
  try {
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Some Node releases read Windows-1252 as Latin-1 unless they are streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeBytes(bytes: Uint8Array, source: string, given: string | undefined, notes: string[]): string {
  const foreign = FOREIGN_FORMATS.find(([signature]) => startsWith(bytes, signature));
  if (foreign) throw new TableError("not-text", `${source} is ${foreign[1]}.`);
  const declared = given ?? markedEncoding(bytes);
  const encoding = declared ?? "utf-8";
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return text;

  const lenient = new TextDecoder(encoding).decode(bytes);
  const line = lenient.slice(0, lenient.indexOf("\ufffd")).split(/\r\n?|\n/).length;
  const controls = bytes.subarray(0, 4096).filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (declared === undefined && controls > Math.min(bytes.length, 4096) / 50) {
    throw new TableError("not-text", `${source} is not a text file. Save the table as CSV.`);
  }
  // Well-formed multi-byte characters beside the bad bytes mean mixed or East Asian encodings.
  const isPartlyUtf8 = /[\u0080-\ufffc]/.test(lenient);
  if (declared !== undefined || isPartlyUtf8) {
    const message = `${source}, line ${line}: the text is not valid ${encoding}. Save the file as UTF-8, or give its encoding.`;
    throw new TableError("bad-encoding", message, { line, option: "encoding" });
  }
  notes.push(
    `${source} is not UTF-8 (line ${line}), so it was read as Windows-1252. If its names look wrong, give the encoding.`,
  );
  return decodeStrictly(bytes, "windows-1252") ?? lenient;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal colours, padding and end-of-file marks
const INVISIBLE: RegExp = /\u001b\[[\d;]*m|[\u0000-\u0008\u000e-\u001f\u200b\ufeff]/g;

/** Bytes or text as composed Unicode, with "\n" line ends and no control characters. */
export function decodeText(
  input: Uint8Array | ArrayBuffer | string,
  source: string,
  encoding: string | undefined,
  notes: string[],
): string {
  const content = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
    throw new TableError("bad-option", `A table is read from bytes or text; received ${typeof content}.`);
  }
  if (content.length > MAX_TABLE_BYTES) {
    throw new TableError("too-large", `${source} is over the limit of 500 MB. Keep only the columns in use.`);
  }
  const text = typeof content === "string" ? content : decodeBytes(content, source, encoding, notes);
  if (!/[^\t\n -~]/.test(text)) return text;
  return text
    .replace(INVISIBLE, "")
    .replace(/\r\r?\n|\r/g, "\n")
    .normalize("NFC");
}
