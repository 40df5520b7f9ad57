import { writeFileSync } from "node:fs";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** `fits` regressions, each of `rows` by `columns` with its own data. */
export interface Case {
  readonly label: string;
  readonly fits: number;
  readonly rows: number;
  readonly columns: number;
  readonly tau: readonly number[];
  /** The numbers of groups of the factors whose effects follow those columns, in a sparse design. */
  readonly factors?: readonly number[];
  /** The least ratio of quantreg's time to ours. */
  readonly target: number;
  /** quantreg's methods that can be the fastest here, and those that are several times slower. */
  readonly methods: readonly string[];
  readonly slowMethods: readonly string[];
}

function effectsCase(label: string, factors: number[]): Case {
  return {
    label,
    fits: 1,
    rows: 1e5,
    columns: 4,
    factors,
    tau: [0.5],
    target: 1,
    methods: ["sfn"],
    slowMethods: [],
  };
}

export const CASES: Readonly<Record<string, Case>> = {
  tall: {
    label: "1,000,000 x 20",
    fits: 1,
    rows: 1e6,
    columns: 20,
    tau: [0.5],
    target: 5,
    methods: ["pfn", "pfnb"],
    slowMethods: ["fnb"],
  },
  levels: {
    label: "100,000 x 20, 19 levels",
    fits: 1,
    rows: 1e5,
    columns: 20,
    tau: Array.from({ length: 19 }, (_, k) => (k + 1) / 20),
    target: 3,
    methods: ["pfn", "pfnb", "ppro"],
    slowMethods: ["fnb", "qfnb"],
  },
  small: {
    label: "5,000 fits of 90 x 4",
    fits: 5000,
    rows: 90,
    columns: 4,
    tau: [0.5],
    target: 1,
    methods: ["br", "fnb"],
    slowMethods: [],
  },
  "one-way": effectsCase("100,000 rows in 10,000 groups", [1e4]),
  "two-way": effectsCase("100,000 rows in 10,000 groups and 10 periods", [1e4, 10]),
  crossed: effectsCase("100,000 rows in 10,000 groups crossed with 1,000", [1e4, 1e3]),
};

/**
 * Writes synthetic data as doubles: all of x, row after row, then all of y, then each factor's groups from 0. x is
 * an intercept and normal columns. y is their sum, plus the groups' effects, plus Student's t noise on 5 degrees of
 * freedom that widens with the first predictor. The first factor's groups are of one size, and the others random.
 */
export function writeData(
  path: string,
  rows: number,
  columns: number,
  factors: readonly number[] = [],
): void {
  const random = xoroshiro128plus(1);
  random.jump();
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(1 - uniformFloat64(random))) * Math.cos(2 * Math.PI * uniformFloat64(random));
  const student = (): number =>
    normal() / (Math.hypot(normal(), normal(), normal(), normal(), normal()) / Math.sqrt(5));
  const effects = factors.map((groups) => Array.from({ length: groups }, normal));
  const data = new Float64Array(rows * (columns + 1 + factors.length));
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) {
      data[i * columns + j] = j === 0 ? 1 : normal();
      sum += data[i * columns + j];
    }
    for (const [f, groups] of factors.entries()) {
      const group = Math.floor(f === 0 ? (i * groups) / rows : uniformFloat64(random) * groups);
      data[rows * (columns + 1 + f) + i] = group;
      sum += effects[f][group];
    }
    data[rows * columns + i] = sum + Math.exp(0.5 * data[i * columns + 1]) * student();
  }
  writeFileSync(path, data);
}
