import { evaluateBasis } from "@tauline/splines";
import { expect, test } from "vitest";
import { errorOf, largestGap } from "../../test/compare.js";
import { rNormals } from "../../test/r-random.js";
import { SMALL, series } from "../../test/small.js";
import { crossValidate, fitSettings, getQuantiles, poolValidations, quantileSurfaces } from "../index.js";

/** Normal noise about a surface that needs exactly these degrees of freedom. */
function madeWith(normDf, years, runs, seed) {
  const { norm } = fitSettings({ yearRange: [1, years], normDf }).bases;
  const columns = (basis, x) => (basis ? [...evaluateBasis(basis, [x]).data] : []);
  const zigzag = (values) => values.reduce((total, value, j) => total + (j % 2 ? -3 : 3) * value, 0);
  const surface = Array.from({ length: years * 365 }, (_, i) => {
    const [day, year] = [(i % 365) + 1, Math.floor(i / 365) + 1];
    return (
      zigzag(columns(norm.seasonal, day)) +
      zigzag(columns(norm.trend, year)) * (1 + zigzag(columns(norm.interaction, day)) / 3)
    );
  });
  const normal = rNormals(seed);
  return Float64Array.from(
    { length: runs * surface.length },
    (_, i) => surface[i % surface.length] + normal(),
  );
}

const candidates = [
  [3, 1, 0],
  [7, 1, 0],
  [7, 3, 0],
  [7, 3, 3],
  [15, 6, 7],
];
const quick = { qBulk: [0.1, 0.5, 0.9], qTail: [0.5], tailDf: [0, 0, 0], folds: 3 };

test.each([
  [0, 3, 12],
  [1, 1, 24],
  [2, 3, 12],
  [3, 1, 24],
  [3, 3, 12],
])("it recommends candidate %i for %i run(s) made with it", (index, runs, years) => {
  const result = crossValidate(madeWith(candidates[index], years, runs, index + 1), {
    ...quick,
    yearRange: [1, years],
    candidates,
  });
  expect(result).toMatchObject({ recommended: index, scheme: runs > 1 ? "runs" : "years" });
});

test.each([
  ["runs", 3, (i) => Math.floor(i / 2190)],
  ["years", 1, (i) => Math.floor(i / 730)],
])("leaving out %s scores as separate fits do", (_, runs, foldOf) => {
  const options = { ...SMALL, yearRange: [1, 6] };
  const values = series({ years: 6, runs }).map((y, i) => (i % 31 === 0 ? Number.NaN : y));
  const result = crossValidate(values, { ...options, candidates: [{}], blockYears: 2 });
  const surfaces = [0, 1, 2].map((fold) => {
    const training = values.map((y, i) => (foldOf(i) === fold ? Number.NaN : y));
    return quantileSurfaces(getQuantiles(training, options)).quantiles.data;
  });
  const mean = (keep, term) =>
    result.levels.map((level, k) => {
      const terms = [...values].flatMap((y, i) =>
        keep(i % 365) && !Number.isNaN(y) ? [term(y - surfaces[foldOf(i)][9 * (i % 2190) + k], level)] : [],
      );
      return terms.reduce((a, b) => a + b) / terms.length;
    });
  const check = (r, level) => Math.max(level * r, (level - 1) * r);
  const { score } = result.candidates[0];
  expect(result.folds).toBe(3);
  expect(
    largestGap(
      score.lossByLevel,
      mean(() => true, check),
    ),
  ).toBeLessThan(1e-8);
  expect(
    largestGap(
      score.coverageByLevel,
      mean(
        () => true,
        (r) => Number(r < 0),
      ),
    ),
  ).toBeLessThan(1e-12);
  expect(
    largestGap(
      score.lossBySeason[0],
      mean((day) => day < 59 || day >= 334, check),
    ),
  ).toBeLessThan(1e-8);
  expect(
    largestGap(
      score.coverageBySeason[2],
      mean(
        (day) => day >= 151 && day < 243,
        (r) => Number(r < 0),
      ),
    ),
  ).toBeLessThan(1e-12);
  expect(score.loss).toBeCloseTo(score.lossByLevel.reduce((a, b) => a + b) / 9, 10);
});

test("the default ladder holds the options' own choice, and reports candidates that cannot be fitted", () => {
  let last = null;
  const result = crossValidate(series({ years: 8, runs: 6, steps: 12 }), {
    ...SMALL,
    yearRange: [1, 8],
    stepsPerYear: 12,
    onProgress: (step) => {
      last = step;
    },
  });
  expect(result.candidates).toContainEqual(
    expect.objectContaining({ normDf: SMALL.normDf, bulkDf: SMALL.bulkDf }),
  );
  expect(result.candidates.at(-1)).toMatchObject({
    normDf: [11, 9, 5],
    score: null,
    failure: expect.stringMatching(/too short/),
  });
  expect(result.candidates[result.best].score).toMatchObject({ excess: 0, standardError: 0, optimal: true });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(last).toEqual({ stage: "fold", done: 40, total: 40 });
});

test.each([
  [{ folds: 1 }, /folds/],
  [{ candidates: [] }, /candidates/],
  [{ candidates: [[4, 1]] }, /three whole numbers/],
  [{ qBulk: [0.9, 0.1] }, /increasing/],
  [{ blockYears: 4 }, /no block of 4/],
  [{ candidates: [[4, 8, 0]] }, /No candidate can be fitted/],
])("refuses %j", (options, message) => {
  expect(
    errorOf(() => crossValidate(series({ years: 4 }), { ...SMALL, yearRange: [1, 4], ...options })).message,
  ).toMatch(message);
});

test("pooling weighs places by their values, and gains no certainty from places that share their weather", () => {
  const options = {
    ...SMALL,
    yearRange: [1, 6],
    candidates: [
      [4, 0, 0],
      [4, 1, 0],
      [4, 2, 2],
    ],
  };
  const values = series({ years: 6, runs: 2 });
  const one = crossValidate(values, options);
  const twice = poolValidations([one, one]);
  expect([twice.recommended, twice.counts]).toEqual([one.recommended, one.counts.map((count) => 2 * count)]);
  expect(twice.candidates[0].score.standardError).toBeCloseTo(one.candidates[0].score.standardError, 12);

  const short = crossValidate(
    values.map((y, i) => (i % 2190 < 730 ? 2 * y : Number.NaN)),
    options,
  );
  const { candidates } = poolValidations([one, short]);
  const byLevel = (validation) => validation.candidates[0].score.lossByLevel;
  expect(
    largestGap(
      byLevel({ candidates }),
      byLevel(one).map((loss, k) => 0.75 * loss + 0.25 * byLevel(short)[k]),
    ),
  ).toBeLessThan(1e-12);
  expect(candidates[2]).toMatchObject({ score: null, failure: expect.stringMatching(/too short/) });
  expect(errorOf(() => poolValidations([one, { ...one, folds: 9 }])).message).toMatch(/same options/);
});
