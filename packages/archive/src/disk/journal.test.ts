import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder } from "../../test/scratch-folder.js";
import { Journal, workFolder } from "./journal.js";
import { makeOwnFolder } from "./own-folder.js";

const out = join(scratchFolder(), "fit.nc");
const result = (location) => ({
  values: Float64Array.of(location, Number.NaN, 0.1),
  note: `cell ${location}`,
});

test("however its file is cut or damaged, a journal keeps the earlier records and goes on", async () => {
  await fc.assert(
    fc.property(fc.double({ min: 0, max: 0.999, noNaN: true }), fc.boolean(), (where, cut) => {
      const first = new Journal(out, "key", 5);
      for (let location = 0; location < 5; location++) first.add(location, result(location));
      first.close();
      const path = join(first.folder, readdirSync(first.folder)[0]);
      const bytes = readFileSync(path);
      const at = Math.floor(where * bytes.length);
      bytes[at] ^= 0x55;
      writeFileSync(path, cut ? bytes.subarray(0, at) : bytes);

      const second = new Journal(out, "key", 5);
      expect(second.size).toBe(Math.floor(at / (bytes.length / 5)));
      for (let location = 0; location < 5; location++) {
        if (!second.has(location)) second.add(location, result(location));
      }
      second.close();

      const third = new Journal(out, "key", 5);
      for (let location = 0; location < 5; location++) expect(third.get(location)).toEqual(result(location));
      third.discard();
      expect(existsSync(workFolder(out))).toBe(false);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("of two runs of one command, only the last to end removes the journal and the scratch beside it", () => {
  const [first, second] = [0, 1].map(() => new Journal(out, "same", 2));
  const scratch = makeOwnFolder(second.folder, "scratch");
  writeFileSync(join(scratch, "values"), "kept");
  expect(makeOwnFolder(first.folder, "scratch")).not.toBe(scratch);
  first.add(0, result(0));
  first.discard();
  second.add(1, result(1));
  expect([readFileSync(join(scratch, "values"), "utf8"), second.get(1)]).toEqual(["kept", result(1)]);
  second.discard();
  expect(existsSync(workFolder(out))).toBe(false);
});

test("work under another key is neither used nor lost", () => {
  const old = new Journal(out, "old", 1);
  old.add(0, result(0));
  old.close();
  const changed = new Journal(out, "changed", 1);
  expect([changed.size, changed.others()]).toEqual([0, [old.folder]]);
  changed.discard();
  expect(new Journal(out, "old", 1).size).toBe(1);
});
