import type { Highs, Model } from "highs";
import { QuantregError } from "../errors.js";

/** HiGHS holds the matrix several times over, within 2 GB of WebAssembly memory. */
const MAX_ENTRIES = 1e7;

/** The dual simplex method can stall on tied data. The primal one and the interior point method then start afresh. */
const ATTEMPTS: readonly Record<string, string | number>[] = [
  { solver: "simplex", simplex_strategy: 1 },
  { solver: "simplex", simplex_strategy: 4 },
  { solver: "ipm" },
];

/** A linear program, min cost . a subject to A a = rhs and bounds on a, that gains columns between solves. */
export class GrowingProgram {
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly rows: number;
  private entries = 0;
  private cost: number[] = [];
  private lower: number[] = [];
  private upper: number[] = [];
  private starts: number[] = [0];
  private indices: number[] = [];
  private values: number[] = [];

  /** `model` must be empty, and stays the caller's to dispose. */
  constructor(highs: Highs, model: Model, rhs: Float64Array) {
    this.highs = highs;
    this.model = model;
    this.rows = rhs.length;
    model.options.set({
      output_flag: false,
      presolve: "off",
      small_matrix_value: 1e-12,
      primal_feasibility_tolerance: 1e-9,
      dual_feasibility_tolerance: 1e-10,
    });
    for (const value of rhs) model.addRow(value, value, { indices: [], values: [] });
  }

  get hasNewColumns(): boolean {
    return this.cost.length > 0;
  }

  /** Adds a column that holds `sign * vector` from each of the given rows down. */
  add(
    cost: number,
    lower: number,
    upper: number,
    vector: Float64Array,
    blocks: readonly (readonly [row: number, sign: number])[],
  ): void {
    for (const [row, sign] of blocks) {
      for (let j = 0; j < vector.length; j++) {
        if (Math.abs(vector[j]) <= 1e-12) continue;
        this.indices.push(row + j);
        this.values.push(sign * vector[j]);
      }
    }
    this.cost.push(cost);
    this.lower.push(lower);
    this.upper.push(upper);
    this.starts.push(this.values.length);
    if (this.entries + this.values.length > MAX_ENTRIES) {
      const message = `The constrained fit needs over ${MAX_ENTRIES} matrix entries, too many for HiGHS. Use fewer rows, columns or levels, or rearrange separate fits.`;
      throw new QuantregError("too-large", message);
    }
  }

  /** Solves from the last basis. Returns the values of the columns, in the order added, and the multipliers of the rows. */
  solve(): { values: Float64Array; multipliers: Float64Array } | "unbounded" | "failed" {
    const { model, cost, lower, upper, starts, indices, values } = this;
    model.addCols({
      cost: Float64Array.from(cost),
      lower: Float64Array.from(lower),
      upper: Float64Array.from(upper),
      matrix: {
        format: "csc",
        numRows: this.rows,
        numCols: cost.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
    this.entries += values.length;
    Object.assign(this, { cost: [], lower: [], upper: [], starts: [0], indices: [], values: [] });

    const { optimal, unbounded, unboundedOrInfeasible } = this.highs.constants.modelStatus;
    let isUnbounded = false;
    for (const options of ATTEMPTS) {
      model.options.set(options);
      const status = this.run();
      if (status === optimal) {
        const { colValue, rowDual } = model.getSolution();
        return { values: colValue, multipliers: rowDual };
      }
      isUnbounded ||= status === unbounded || status === unboundedOrInfeasible;
      model.clearSolver();
    }
    return isUnbounded ? "unbounded" : "failed";
  }

  private run(): number | undefined {
    try {
      return this.model.run().modelStatus;
    } catch {
      return undefined;
    }
  }
}
