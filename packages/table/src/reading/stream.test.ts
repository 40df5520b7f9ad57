import * as fc from "fast-check";
import { expect, test } from "vitest";
import { numberColumn, readTable, readTableStream, textColumn } from "../index.js";

async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const NAMES = ["Orléans", 'say "hi"', "two\nlines", "a,b", "東京", "plain"];
const rows = Array.from({ length: 900 }, (_, i) => [NAMES[i % NAMES.length], i / 4]);
const text = (end) =>
  ["Title", "name,value", ...rows.map(([name, value]) => `"${name.replaceAll('"', '""')}",${value}`)]
    .join("\n")
    .replaceAll("\n", end);

test("a stream gives the same table wherever it is cut, in any encoding and with any line ends", async () => {
  const form = fc.tuple(fc.constantFrom("\n", "\r\n", "\r"), fc.constantFrom("utf8", "utf16le"));
  await fc.assert(
    fc.property(form, fc.integer({ min: 1, max: 5000 }), async ([end, encoding], size) => {
      const table = await readTableStream(inPieces(Buffer.from(`\ufeff${text(end)}`, encoding), size));
      expect(textColumn(table, "name")).toEqual(rows.map(([name]) => name));
      expect([...numberColumn(table, "value")]).toEqual(rows.map(([, value]) => value));
      expect(table.lines.at(-1)).toBe(2 + 900 + 150);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("Windows-1252 that shows only late is read, and a mixture with UTF-8 is refused at its line", async () => {
  const plain = Buffer.from(`name,value\n${"a,1\n".repeat(5000)}`);
  const [latin, utf8] = ["latin1", "utf8"].map((encoding) => Buffer.from("é,2\n", encoding));
  const table = await readTableStream(inPieces(Buffer.concat([plain, latin]), 999));
  expect([textColumn(table, "name").at(-1), table.notes[0]]).toEqual([
    "é",
    expect.stringContaining("line 5002"),
  ]);
  const mixed = Buffer.concat([plain, latin, plain.subarray(11), utf8]);
  await expect(readTableStream(inPieces(mixed, 999))).rejects.toThrow(
    /line 5002: the text is not valid utf-8/,
  );
});

test("a column of more spellings than are looked up keeps every cell", () => {
  const values = Array.from({ length: 200_000 }, (_, i) => (i * 7919) % 150_001);
  const table = readTable(`x,y\n${values.map((value) => `${value},${value % 3}`).join("\n")}`);
  expect(numberColumn(table, "x").every((value, i) => value === values[i])).toBe(true);
  expect(numberColumn(table, "y").every((value, i) => value === values[i] % 3)).toBe(true);
});
