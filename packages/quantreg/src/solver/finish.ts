import { doubles, inWorkspace } from "../kernels/workspace.js";
import { Band } from "./band.js";
import { Cursor } from "./cursor.js";
import { Losses } from "./losses.js";
import type { Problem, Solution } from "./problem.js";
import { residualSample, sampleQuantile } from "./sample.js";
import { Simplex } from "./simplex.js";

/**
 * From near the optimum to the optimum, as in Portnoy and Koenker (1997): solve for the points nearest the
 * surface with the rest folded in by their sides, then check every one of those sides. Where the check fails,
 * more points are kept and the simplex method goes on. The band doubles from the third round, so at worst it
 * comes to hold every point.
 */
export class Finisher {
  private readonly cursor: Cursor;
  private readonly taus: number[];
  private readonly surface: Float64Array;
  private readonly losses: Losses;
  private readonly vertices: Omit<Solution, "loss">[] = [];

  constructor(cursor: Cursor, taus: number[]) {
    const { rows } = cursor.problem.design;
    this.cursor = cursor;
    this.taus = taus;
    this.surface = doubles(rows);
    this.losses = new Losses(cursor.problem, taus);
  }

  /**
   * Finishes level k from `start`, where the cursor stands, and returns its coefficients. About `size` values are
   * kept at first. `spacing` is a guess at how far the band must reach for each of them.
   */
  finish(k: number, start: Float64Array, size: number, spacing: number = 0): Float64Array {
    this.vertices[k] = inWorkspace(() => this.reachVertex(this.taus[k], start, size, spacing));
    this.losses.note(k, this.cursor);
    return this.vertices[k].coefficients;
  }

  private reachVertex(
    tau: number,
    start: Float64Array,
    size: number,
    spacing: number,
  ): Omit<Solution, "loss"> {
    const { cursor, surface } = this;
    const { problem } = cursor;
    const band = new Band(cursor, tau);
    let wanted = size;
    let reach = this.reachOf(wanted, spacing * size);
    band.widen(reach);
    const simplex = new Simplex(problem, band.points, start);
    for (let round = 0; ; round++) {
      const outcome = simplex.solve(band.seal(), tau, band.folded);
      problem.design.multiply(outcome === "unbounded" ? simplex.ray : simplex.coefficients, surface);
      if (outcome === "unbounded") this.extendRay();
      const breaches = band.keepPassed(surface, wanted);
      const optimal = outcome === "optimal" && breaches === 0;
      if (optimal || outcome === "stalled" || reach === Number.MAX_VALUE) {
        if (optimal) cursor.fitted.set(surface);
        else problem.design.multiply(simplex.coefficients, cursor.fitted);
        cursor.locate(tau);
        return { coefficients: simplex.coefficients.slice(), optimal };
      }
      if (round > 0 || outcome === "unbounded" || breaches > wanted / 4) {
        const growth = round > 1 ? 2 : 1.5;
        wanted *= growth;
        reach = this.reachOf(wanted, growth * reach);
        band.widen(reach);
      }
    }
  }

  solutions(): Solution[] {
    return this.losses.settle().map((loss, k) => ({ ...this.vertices[k], loss }));
  }

  /** Turns the rise along a ray, in `surface`, into a surface so far out that it has passed all it can meet. */
  private extendRay(): void {
    const { surface, cursor } = this;
    let steepest = 0;
    for (let row = 0; row < surface.length; row++) steepest = Math.max(steepest, Math.abs(surface[row]));
    for (let row = 0; row < surface.length; row++) {
      const share = surface[row] / steepest;
      surface[row] = cursor.fitted[row] + (Math.abs(share) > 1e-9 ? 1e150 * share : 0);
    }
  }

  /** How far from the surface about `size` values lie, or more where they tie. */
  private reachOf(size: number, guess: number): number {
    const { cursor } = this;
    const { problem, fitted } = cursor;
    if (!(size < 0.5 * problem.count)) return Number.MAX_VALUE;
    let reach = guess;
    if (!(reach > 0 && reach < Number.MAX_VALUE)) {
      const distances = residualSample(problem, fitted, 256).map(Math.abs);
      reach = (sampleQuantile(distances, 0.25) * size) / (0.25 * problem.count);
    }
    let tooNarrow = 0;
    let tooWide = Number.POSITIVE_INFINITY;
    for (let attempt = 0; attempt < 8 && reach > 0; attempt++) {
      const found = cursor.countWithin(reach);
      const scaled = (reach * size) / Math.max(found, 1);
      if (found > size / 4 && found < 4 * size) return scaled;
      if (found < size) tooNarrow = reach;
      else tooWide = reach;
      reach = scaled > tooNarrow && scaled < tooWide ? scaled : Math.sqrt(tooNarrow * tooWide);
    }
    return tooWide < Number.POSITIVE_INFINITY ? tooWide : reach;
  }
}

/** Finishes every level from coefficients that another method has brought to the optimum, or very near it. */
export function finishLevels(
  problem: Problem,
  taus: number[],
  nearOf: (k: number) => Float64Array,
): Solution[] {
  const cursor = new Cursor(problem);
  const finisher = new Finisher(cursor, taus);
  taus.forEach((tau, k) => {
    const near = nearOf(k);
    cursor.moveTo(near, tau);
    finisher.finish(k, near, 2 * problem.design.columns + 20);
  });
  return finisher.solutions();
}
