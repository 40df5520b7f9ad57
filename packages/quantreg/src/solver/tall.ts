import { DenseDesign } from "../design/dense.js";
import { QuantregError } from "../errors.js";
import { kernels } from "../kernels/kernels.js";
import { addScaled } from "../kernels/vector.js";
import { doubles, ints, inWorkspace, resident } from "../kernels/workspace.js";
import type { GroupedResponse } from "../types.js";
import { solveFast } from "./fast.js";
import { MAX_COPIED, type Problem, type Solution, setUpProblem } from "./problem.js";
import { residualSample, sampleQuantile, spreadIndex } from "./sample.js";

/** The band reaches this many standard errors of the sample's fit to each side. */
const REACH = 4.5;
const MAX_ROUNDS = 5;

/** A dense regression with at most one value a row. */
interface Tall extends GroupedResponse {
  readonly x: DenseDesign;
}

/** The problem of the listed rows, or `undefined` if they leave it singular or ill conditioned. */
function problemOf({ x, offsets, values, weights }: Tall, rows: Int32Array): Problem | undefined {
  const p = x.columns;
  const data = doubles(rows.length * p);
  const own = {
    offsets: ints(rows.length + 1),
    values: doubles(rows.length),
    weights: weights && doubles(rows.length),
  };
  for (let at = 0; at < rows.length; at++) {
    const from = rows[at] * p;
    for (let j = 0; j < p; j++) data[at * p + j] = x.data[from + j];
    own.offsets[at + 1] = at + 1;
    own.values[at] = values[offsets[rows[at]]];
    if (own.weights && weights) own.weights[at] = weights[offsets[rows[at]]];
  }
  try {
    const problem = setUpProblem(new DenseDesign({ rows: rows.length, columns: p, data }), own);
    return problem.r ? undefined : problem;
  } catch (error) {
    if (error instanceof QuantregError) return undefined;
    throw error;
  }
}

/** The rows near a surface, and the pull of all the others, which count only through their side. */
class Fold {
  readonly tilt: Float64Array;
  loss: number = 0;
  private readonly tall: Tall;
  private readonly tau: number;
  private readonly kept: Int32Array;
  private count: number = 0;
  /** 1 for a folded row above the surface, -1 for one below, and else 0. */
  private readonly side: Int8Array;

  constructor(tall: Tall, tau: number, capacity: number) {
    this.tall = tall;
    this.tau = tau;
    this.tilt = doubles(tall.x.columns);
    this.kept = new Int32Array(capacity);
    this.side = new Int8Array(tall.x.rows);
  }

  /** The rows kept, unless they are more than there is room for. */
  get rows(): Int32Array | undefined {
    return this.count <= this.kept.length ? this.kept.subarray(0, this.count) : undefined;
  }

  /** One pass over the matrix, which reads each block once for both its products. `visit` may turn `fitted` into forces. */
  private pass(
    b: Float64Array,
    addsForces: boolean,
    visit: (fitted: Float64Array, first: number, last: number) => void,
  ): void {
    const { x } = this.tall;
    x.eachBlock((block, first, last) =>
      inWorkspace(() => {
        const data = resident(block);
        const fitted = doubles(last - first);
        kernels.multiplyRows(data, last - first, x.columns, b, 0, fitted, 0);
        visit(fitted, first, last);
        if (addsForces) kernels.addRows(data, last - first, x.columns, fitted, 0, this.tilt, 0);
      }),
    );
  }

  /** Keeps the rows within `reach` of the surface b, and folds the rest. */
  split(b: Float64Array, reach: number): void {
    const { tau, kept, side } = this;
    const { offsets, values, weights } = this.tall;
    this.pass(b, true, (fitted, first, last) => {
      for (let row = first; row < last; row++) {
        const at = offsets[row];
        const residual = values[at] - fitted[row - first];
        fitted[row - first] = 0;
        if (at === offsets[row + 1]) continue;
        if (Math.abs(residual) <= reach) {
          kept[this.count++] = row;
          continue;
        }
        const below = +(residual < 0);
        side[row] = 1 - 2 * below;
        fitted[row - first] = (weights ? weights[at] : 1) * (tau - below);
      }
    });
  }

  /** Sums the loss of the surface b, and keeps the folded rows that it has passed. Returns whether there were none. */
  holdsAt(b: Float64Array): boolean {
    const { tau, kept, side, tilt, count } = this;
    const { x, offsets, values, weights } = this.tall;
    this.loss = 0;
    this.pass(b, false, (fitted, first, last) => {
      let loss = 0;
      for (let row = first; row < last; row++) {
        const at = offsets[row];
        if (at === offsets[row + 1]) continue;
        const residual = values[at] - fitted[row - first];
        const weight = weights ? weights[at] : 1;
        loss += weight * residual * (tau - +(residual < 0));
        if (!(residual * side[row] < 0)) continue;
        addScaled(weight * (+(side[row] < 0) - tau), x.data, row * x.columns, tilt, 0, x.columns);
        side[row] = 0;
        kept[this.count++] = row;
      }
      this.loss += loss;
    });
    return this.count === count;
  }
}

/** From the sample's fit to the optimum of all rows; or `undefined` if the band between them would be too wide. */
function finishLevel(tall: Tall, sample: Problem, tau: number, start: Float64Array): Solution | undefined {
  const { rows: size, columns: p } = sample.design;
  const share = 2 * REACH * Math.sqrt((tau * (1 - tau) * p) / size);
  const fitted = doubles(size);
  sample.design.multiply(start, fitted);
  const fold = new Fold(tall, tau, Math.ceil(2 * share * tall.x.rows));
  fold.split(start, sampleQuantile(residualSample(sample, fitted, 8192).map(Math.abs), share));
  let coefficients = start;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const solution = inWorkspace(() => {
      const band = fold.rows && problemOf(tall, fold.rows);
      return band && solveFast({ ...band, tilt: fold.tilt }, [tau], [coefficients])[0];
    });
    if (!solution?.optimal) return undefined;
    coefficients = solution.coefficients;
    if (fold.holdsAt(coefficients)) return { coefficients, loss: fold.loss, optimal: true };
  }
  return undefined;
}

/**
 * The preprocessing of Portnoy and Koenker (1997), for a matrix so large that the time goes in reading it. A sample
 * of the rows gives a first fit. One pass keeps the rows near that fit and folds the rest, the band is solved, and a
 * second pass checks the side of every folded row. Gives `undefined` where that does not pay or does not work, as
 * with rare categories or heavy ties.
 */
export function solveTall(
  x: DenseDesign,
  response: GroupedResponse,
  taus: number[],
  starts: Float64Array[] | undefined,
): Solution[] | undefined {
  const { rows: n, columns: p } = x;
  const { offsets } = response;
  // This size makes the sample and the band least together.
  const size = Math.ceil((0.5 * REACH * n * Math.sqrt(p)) ** (2 / 3));
  const rarest = Math.min(taus[0], 1 - taus[taus.length - 1]);
  if (n * p <= MAX_COPIED || size > n / 8 || size * rarest < 10 * p) return undefined;
  const tall = { ...response, x };
  const picked = new Int32Array(size)
    .map((_, k) => spreadIndex(k, size, n))
    .filter((row) => offsets[row + 1] > offsets[row]);
  const sample = problemOf(tall, picked);
  if (!sample) return undefined;
  const firsts = inWorkspace(() => solveFast(sample, taus, starts));
  const solutions: Solution[] = [];
  for (const [k, tau] of taus.entries()) {
    const solution = inWorkspace(() => finishLevel(tall, sample, tau, firsts[k].coefficients));
    if (!solution) return undefined;
    solutions.push(solution);
  }
  return solutions;
}
