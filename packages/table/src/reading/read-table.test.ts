import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { columnKind, dateColumn, numberColumn, readTable, TableError, textColumn } from "../index.js";

const CLEAN = "city,x,y\nZürich,1.5,1200.25\nŠibenik,2.25,-3\nBern,3,\nChur,4,7\n";
const [HEADER, ...ROWS] = CLEAN.trim().split("\n");
const BODY = `${ROWS.join("\n")}\n`;
const utf16 = (text) => Buffer.from(text, "utf16le");
const numbered = (separator) =>
  ROWS.map((row, i) => `"${i + 1}",${row.replace(/,$/, ",NA")}`.replaceAll(",", separator)).join("\n");
const failure = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

test.each(
  Object.entries({
    "UTF-8 bytes": Buffer.from(CLEAN),
    "a byte-order mark": Buffer.from(`\ufeff${CLEAN}`),
    "UTF-16LE": utf16(`\ufeff${CLEAN}`),
    "UTF-16BE": utf16(`\ufeff${CLEAN}`).swap16(),
    "UTF-16 without its mark": utf16(CLEAN),
    "Windows-1252": Buffer.from(CLEAN.replace("Š", "\x8a"), "latin1"),
    "decomposed accents": CLEAN.normalize("NFD"),
    "Windows and old Mac line ends": CLEAN.replace("\n", "\r\n").replace("25\n", "25\r"),
    "semicolons and decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ","),
    "tabs and decimal commas": CLEAN.replaceAll(",", "\t").replaceAll(".", ","),
    "quoted decimal commas": CLEAN.replace(/(\d+)\.(\d+)/g, '"$1,$2"'),
    bars: CLEAN.replaceAll(",", "|"),
    "aligned columns": CLEAN.replace("3,\n", "3,NA\n")
      .replaceAll(",", "   ")
      .replace(/^(?=.)/gm, " "),
    "blanks before quotes": CLEAN.replace(/^(?=.)|$(?<=.)/gm, '"').replaceAll(",", '", "'),
    "Excel's sep line": `sep=;\n${CLEAN.replaceAll(",", ";")}`,
    "a title": `Cities of Europe\n${CLEAN}`,
    "a title with a comma": `Cities, 2024\n\n${CLEAN}`,
    "a title with two commas": `Cities, towns, villages\n\n${CLEAN}`,
    "a padded title": `Cities,,\n,,\n${CLEAN}`,
    metadata: `Exported,2024-01-01,\nLatitude,47.4,\n${CLEAN}`,
    comments: `# a, b, c\n# d\n${CLEAN}# end\n`,
    "a header in a comment": `# ${CLEAN}`,
    "group names above the header": `,measured,\n${CLEAN}`,
    "a row of units": `${HEADER}\n,m,kg\n${BODY}`,
    "blank rows": `\n${HEADER}\n\n${ROWS.join("\n  \n,,\n")}\n\n`,
    "write.csv's row names": `"",${HEADER}\n${numbered(",")}`,
    "write.table's row names": `"city" "x" "y"\n${numbered(" ")}`,
    "row names between commas": `${HEADER}\n${numbered(",")}`,
    "a trailing separator": CLEAN.replaceAll("\n", ",\n"),
    "a trailing separator on rows only": `${HEADER}\n${BODY.replaceAll("\n", ",\n")}`,
    "a total and a source": `${CLEAN}Total,10.75,1204.25\nSource: invented\n`,
    "a repeated header": `${HEADER}\n${ROWS.slice(0, 2).join("\n")}\n${HEADER}\n${ROWS.slice(2).join("\n")}`,
    "a code fence": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
  }),
)("%s gives the clean file's table", (_, input) => {
  const table = readTable(input);
  expect(table.names).toEqual(["city", "x", "y"]);
  expect(textColumn(table, "city")).toEqual(["Zürich", "Šibenik", "Bern", "Chur"]);
  expect([...numberColumn(table, "x")]).toEqual([1.5, 2.25, 3, 4]);
  expect([...numberColumn(table, "y")]).toEqual([1200.25, -3, NaN, 7]);
});

describe("layout", () => {
  test("two-column metadata is not the header of a two-column table", () => {
    const table = readTable("Station,Bern\nHeight,540\n\ngroup,y\na,1\nb,2\na,3\nb,4\n");
    expect([table.names, table.rows]).toEqual([["group", "y"], 4]);
    expect(table.notes).toEqual([expect.stringContaining("line 4")]);
  });

  test("one column, with decimal commas or with spaces in its name", () => {
    expect([...numberColumn(readTable("y\n1,5\n2,5\n7,25\n"), "y")]).toEqual([1.5, 2.5, 7.25]);
    expect(readTable("max temp\n1\n2\n").names).toEqual(["max temp"]);
    expect(textColumn(readTable("city\nNew York\nSan Jose\n"), "city")).toEqual(["New York", "San Jose"]);
  });

  test("numbers may name columns, and an unnamed column of dates is kept", () => {
    expect(readTable("date,1,2\n2001-01-01,3,4\n2001-01-02,5,6\n").names).toEqual(["date", "1", "2"]);
    expect(readTable(",tas\n2001-01-01,3\n2001-01-02,5\n").names).toEqual(["date", "tas"]);
    expect(readTable("title\n1990,2000\n1,2\n", { skip: 1 }).names).toEqual(["1990", "2000"]);
  });

  test("a category named Total, and a bad first row, stay in the table", () => {
    expect(readTable("g,y\nTotal,1\na,2\nTotal,3\n").rows).toBe(3);
    expect(() => numberColumn(readTable("g,y\na,oops\nb,2\nc,3\nd,4\n"), "y")).toThrow(/line 2.*oops/);
    expect(() => numberColumn(readTable("g,y\na,1\n\nb,oops\na,3\nb,4\na,5\nb,6\n"), "y")).toThrow(
      /line 4.*oops/,
    );
  });

  test("lines are counted through quoted line breaks", () => {
    expect([...readTable('a,b\n"x\ny",1\n\nz,2\n').lines]).toEqual([2, 5]);
  });
});

test.each([
  ["", "empty-table", /empty/],
  ["x,y\n", "empty-table", /no rows/],
  ["1,2\n3,4\n5,6\n", "no-header", /column names/],
  ["x,y\n1,2\n3,4\n5\n", "ragged-row", /line 4/],
  ["x,y\n1,2\n3,4,5\n6,7\n", "ragged-row", /line 3/],
  ['x,y\n1,2\n3,"4\n5,6\n', "bad-quotes", /line 3/],
  [Buffer.from("PK\x03\x04abc", "latin1"), "not-text", /workbook/],
  [Buffer.concat([Buffer.from("é,y\n1,2\n"), Buffer.from("\xe9,3", "latin1")]), "bad-encoding", /line 3/],
])("refuses %j", (input, code, message) => {
  expect(() => readTable(input)).toThrow(failure(code, message));
});

test("an encoding can be given", () => {
  expect(readTable(Buffer.from([0xe4, 0xe0, 10, 49]), { encoding: "windows-1251" }).names).toEqual(["да"]);
  expect(() => readTable(Buffer.from("x\n1"), { encoding: "nonesuch" })).toThrow(failure("bad-option"));
});

test("any text or bytes give a table or our own error", async () => {
  const piece = fc.constantFrom(
    ...',,;\t |""\n\n\n\r#.-',
    "x",
    "y",
    "1",
    "2,5",
    "NA",
    "Total",
    "1/2/2020",
    "sep=",
    "\0",
  );
  const text = fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => pieces.join(""));
  const attempt = (work) => {
    try {
      return work();
    } catch (error) {
      expect(error).toBeInstanceOf(TableError);
      return undefined;
    }
  };
  await fc.assert(
    fc.property(
      fc.oneof({ arbitrary: text, weight: 5 }, fc.string({ unit: "binary" }), fc.uint8Array()),
      (input) => {
        const table = attempt(() => readTable(input));
        for (const name of table?.names ?? []) {
          attempt(() => columnKind(table, name));
          for (const read of [numberColumn, textColumn, dateColumn]) {
            expect(attempt(() => read(table, name))?.length ?? table.rows).toBe(table.rows);
          }
        }
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});

test("what is written is read back, whatever the separator and decimal mark", async () => {
  const word = fc
    .array(fc.constantFrom(...'ab,;"\n é'), { maxLength: 6 })
    .map((letters) => `w${letters.join("")}w`);
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const style = fc.constantFrom([",", "."], [";", ","], [";", "."], ["\t", "."], ["|", "."]);
  await fc.assert(
    fc.property(fc.array(fc.tuple(word, number), { minLength: 1 }), style, (rows, [separator, mark]) => {
      const lines = rows.map(
        ([w, x]) => `"${w.replaceAll('"', '""')}"${separator}${String(x).replace(".", mark)}`,
      );
      const table = readTable(`name${separator}x\n${lines.join("\n")}`);
      expect(textColumn(table, "name")).toEqual(rows.map(([w]) => w));
      expect([...numberColumn(table, "x")]).toEqual(rows.map(([, x]) => x));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("no-break spaces and full-width characters read as their usual forms, and separate nothing", () => {
  const table = readTable(
    "site,tasmax \uff08\u2103\uff09,area m\u00b2\nNorth\u00a0Hill,\uff11\uff0e\uff15,1\n\u200eNorth Hill\u3000,1\u202f234.5,2\n\uff21\uff0cB,2,3\n",
  );
  expect(table.names).toEqual(["site", "tasmax (\u00b0C)", "area m\u00b2"]);
  expect(textColumn(table, "site")).toEqual(["North Hill", "North Hill", "A,B"]);
  expect([...numberColumn(table, "tasmax \uff08\u2103\uff09")]).toEqual([1.5, 1234.5, 2]);
  expect(readTable("x\uff0cy\n1\uff0c2\n3\uff0c4\n").names).toEqual(["x", "y"]);
});
