import * as fc from "fast-check";

/** A small seeded generator, so that a property can draw thousands of values from one integer. */
export function randomSource(seed) {
  let state = seed >>> 0;
  const uniform = () => {
    state = (Math.imul(state, 747796405) + 2891336453) >>> 0;
    const word = Math.imul((state >>> ((state >>> 28) + 4)) ^ state, 277803737);
    return (((word >>> 22) ^ word) >>> 0) / 2 ** 32 + 2 ** -33;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

const PREDICTORS = {
  normal: ({ normal }) => normal(),
  binary: ({ uniform }) => Number(uniform() < 0.5),
  rare: ({ uniform }) => Number(uniform() < 0.002),
  heavy: ({ normal }) => normal() / normal(),
};

const RESPONSES = {
  normal: (mean, { normal }) => mean + normal(),
  cauchy: (mean, { normal }) => mean + normal() / normal(),
  rounded: (mean, { normal }) => Math.round(10 * (mean + normal())) / 10,
  tied: (_, { uniform }) => Math.floor(3 * uniform()),
  mostlyZero: (_, { uniform, normal }) => (uniform() < 0.7 ? 0 : Math.exp(normal())),
  spreading: (mean, { normal }) => mean + normal() * Math.exp(2 * Math.tanh(mean)),
  exact: (mean) => mean / 10,
};

export const dotRow = (row, b) => row.reduce((sum, value, j) => sum + value * b[j], 0);

export function makeProblem({ seed, rows, columns, predictor, response, weighted }) {
  const random = randomSource(seed);
  // The first rows make a triangle of ones, so that the design is never singular.
  const x = Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => {
      if (j === 0) return 1;
      return i < columns ? Number(j <= i) : PREDICTORS[predictor](random);
    }),
  );
  const slopes = x[0].map((_, j) => (j % 3) - 1);
  const y = x.map((row) => RESPONSES[response](dotRow(row, slopes), random));
  const weights = x.map(() => (weighted ? 1 + Math.floor(4 * random.uniform()) : 1));
  return { x, y, weights };
}

export function problems(minRows, maxRows, responses = Object.keys(RESPONSES)) {
  return fc.record({
    seed: fc.nat(),
    rows: fc.integer({ min: minRows, max: maxRows }),
    columns: fc.integer({ min: 1, max: 6 }),
    predictor: fc.constantFrom(...Object.keys(PREDICTORS)),
    response: fc.constantFrom(...responses),
    weighted: fc.boolean(),
  });
}

export const level = fc.integer({ min: 1, max: 999 }).map((k) => k / 1000);

export const residuals = ({ x, y }, b) => y.map((value, i) => value - dotRow(x[i], b));

export function checkLoss(problem, b, tau) {
  return residuals(problem, b).reduce(
    (sum, r, i) => sum + (problem.weights?.[i] ?? 1) * (r < 0 ? (tau - 1) * r : tau * r),
    0,
  );
}

/** The difference as a share of the expected value, or of one where that is smaller. */
export const relativeError = (value, expected) =>
  Math.abs(value - expected) / Math.max(1, Math.abs(expected));

export function toSparse(x) {
  const entries = x.map((row) => row.flatMap((value, j) => (value === 0 ? [] : [[j, value]])));
  let size = 0;
  return {
    rows: x.length,
    columns: x[0].length,
    offsets: Int32Array.from([0, ...entries.map((row) => (size += row.length))]),
    indices: Int32Array.from(entries.flat(), ([j]) => j),
    values: Float64Array.from(entries.flat(), ([, value]) => value),
  };
}

/**
 * A problem with the effects of one or two factors after its own columns. The groups are of unequal sizes, and
 * their first rows link them all, so that the design is never singular.
 */
export function makePanel({ groups, periods, ...recipe }) {
  const linking = groups + periods - 2;
  const { x, y, weights } = makeProblem({ ...recipe, rows: recipe.rows + linking });
  const { uniform, normal } = randomSource(recipe.seed + 7);
  const effects = Array.from({ length: groups }, () => Math.round(2 * normal()));
  const labels = x.map((_, i) => {
    const k = i - recipe.columns + 1;
    if (k > linking) return [Math.floor(groups * uniform() ** 2), Math.floor(periods * uniform())];
    return k < groups ? [Math.max(k, 0), 0] : [0, k - groups + 1];
  });
  const indicators = (label, count) => Array.from({ length: count - 1 }, (_, j) => Number(label === j + 1));
  return {
    x: x.map((row, i) => [...row, ...indicators(labels[i][0], groups), ...indicators(labels[i][1], periods)]),
    y: y.map((value, i) => value + effects[labels[i][0]]),
    weights,
    group: labels.map(([group]) => group),
  };
}

export function panels(minRows, maxRows, maxGroups) {
  const factors = fc.record({
    groups: fc.integer({ min: 1, max: maxGroups }),
    periods: fc.integer({ min: 1, max: 4 }),
  });
  return fc.tuple(problems(minRows, maxRows), factors).map(([recipe, more]) => ({ ...recipe, ...more }));
}
