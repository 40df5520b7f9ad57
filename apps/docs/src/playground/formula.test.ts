import { modelFrame, tableFromColumns } from "@tauline/table";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { writeFormula } from "./formula.js";

test("any column name stays a name", async () => {
  const names = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.constantFrom("a`b", ".", "1", "x + y", "log(y)", "été"),
  );
  const property = fc.property(names, fc.integer({ min: 1, max: 3 }), (along, df) => {
    fc.pre(along !== "my y" && along.trim() === along);
    const table = tableFromColumns({ "my y": [1, 2, 4, 3, 7], [along]: [1, 2, 3, 4, 5] });
    const { design } = modelFrame(table, writeFormula({ response: "my y", along, df }));
    expect(design.variables.map(({ name }) => name)).toEqual([along]);
    expect(design.columns).toHaveLength(1 + df);
  });
  await fc.assert(property, { seed: 1 });
});
