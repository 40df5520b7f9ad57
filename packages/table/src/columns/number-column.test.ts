import { expect, test } from "vitest";
import { columnKind, numberColumn, readTable, tableFromColumns, textColumn } from "../index.js";

const read = (text, options = {}) => [...numberColumn(readTable(text, options), "x")];

test("spellings of numbers", () => {
  expect(read('x,y\n1e3,0\n−2,0\n"1,234.5",0\n+.5,0\n１２,0\n1.5D+02,0\n')).toEqual([
    1000, -2, 1234.5, 0.5, 12, 150,
  ]);
  expect(read("x;y\n1.234,5;0\n1\u00a0234,5;0\n2.000;0\n")).toEqual([1234.5, 1234.5, 2000]);
});

test("spellings of a missing value", () => {
  const cells = ["", "NA", "n/a", "NaN", "null", ".", "-", "#N/A", "#DIV/0!", "-999.0", "M", "-9990"];
  const text = `x,y\n1,1\n${cells.map((cell) => `${cell},1`).join("\n")}`;
  expect(read(text, { missing: ["-999", "M"] })).toEqual([1, ...Array(11).fill(NaN), -9990]);
  expect(textColumn(tableFromColumns({ g: ["None", "-", "NA"] }), "g")).toEqual(["None", "-", null]);
});

test("1,234 is settled by other cells or by the option, and is otherwise refused", () => {
  expect(read("x\ty\n1,234\t0.5\n")).toEqual([1234]);
  expect(read("x\ty\n1,234\t0,5\n")).toEqual([1.234]);
  expect(read("x;y\n1.234;0,5\n")).toEqual([1234]);
  expect(read("x\ty\n1,234\t5\n", { decimal: "," })).toEqual([1.234]);
  expect(() => read("x\ty\n1,234\t5\n")).toThrow(/line 2.*1.234 or 1234/);
  expect(() => read("x;y\n1,5;1\n2.5;1\n")).toThrow(/line 3.*decimal comma/);
});

test("a stray word or a unit makes a column mixed, never categorical", () => {
  const table = tableFromColumns({
    a: [1, 2, "x3"],
    b: ["5%", "6%", "(7)"],
    c: ["u", "v", 1],
    d: [NaN, null, ""],
  });
  expect(table.names.map((name) => columnKind(table, name))).toEqual(["mixed", "mixed", "text", "empty"]);
  expect(() => numberColumn(tableFromColumns({ x: ["0x10"] }), "x")).toThrow(/not a plain number/);
});

test("names match exactly, else by case or as R renames them", () => {
  const table = readTable("Max Temp,a,A,b,b\n1,2,3,4,5\n");
  expect(["max.temp", "a", "A"].map((name) => numberColumn(table, name)[0])).toEqual([1, 2, 3]);
  expect(() => numberColumn(table, "b")).toThrow(/2 columns named "b"/);
  expect(() => numberColumn(table, "c")).toThrow(/Its columns are "Max Temp"/);
});

test("long columns survive packing", () => {
  const x = Float64Array.from({ length: 4096 }, (_, i) => i / 7);
  expect(numberColumn(tableFromColumns({ x }), "x")).toEqual(x);
});
