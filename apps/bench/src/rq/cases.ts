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
  /** The least ratio of quantreg's time to ours. */
  readonly target: number;
  /** quantreg's methods that can be the fastest here, and those that are several times slower. */
  readonly methods: readonly string[];
  readonly slowMethods: readonly string[];
}

export const CASES: Readonly<Record<string, Case>> = {
  tall: {
    label: "1,000,000 x 20",
    fits: 1,
    rows: 1e6,
    columns: 20,
    tau: [0.5],
    target: 2,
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
};

/**
 * Writes synthetic data as doubles: all of x, row after row, and then all of y. x is an intercept and normal
 * columns, and y their sum plus normal noise whose spread follows the first of them.
 */
export function writeData(path: string, rows: number, columns: number): void {
  const random = xoroshiro128plus(1);
  random.jump();
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(1 - uniformFloat64(random))) * Math.cos(2 * Math.PI * uniformFloat64(random));
  const data = new Float64Array(rows * (columns + 1));
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) {
      data[i * columns + j] = j === 0 ? 1 : normal();
      sum += data[i * columns + j];
    }
    data[rows * columns + i] = sum + (1 + 0.5 * Math.tanh(data[i * columns + 1])) * normal();
  }
  writeFileSync(path, data);
}
