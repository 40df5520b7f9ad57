import { Band, type BandSpace } from "./band.js";
import type { Cursor } from "./cursor.js";
import { Losses } from "./losses.js";
import type { Solution } from "./problem.js";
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
  private readonly space: BandSpace;
  private readonly losses: Losses;
  private readonly vertices: Omit<Solution, "loss">[] = [];

  constructor(cursor: Cursor, taus: number[]) {
    const { rows } = cursor.problem.design;
    this.cursor = cursor;
    this.taus = taus;
    this.surface = new Float64Array(rows);
    this.space = { from: new Int32Array(rows), to: new Int32Array(rows), listed: new Int32Array(rows + 1) };
    this.losses = new Losses(cursor.problem, taus);
  }

  /**
   * Finishes level k from `start`, where the cursor stands, and returns its coefficients. About `size` values are
   * kept at first. `spacing` is a guess at how far the band must reach for each of them.
   */
  finish(k: number, start: Float64Array, size: number, spacing: number = 0): Float64Array {
    const { cursor, surface } = this;
    const { problem } = cursor;
    const tau = this.taus[k];
    const band = new Band(cursor, tau, this.space);
    let wanted = size;
    let reach = this.reachOf(wanted, spacing * size);
    band.widen(reach);
    const simplex = new Simplex(problem, band.points, start, band.folded);
    for (let round = 0; ; round++) {
      band.seal();
      const outcome = simplex.solve(tau);
      problem.design.multiply(outcome === "unbounded" ? simplex.ray : simplex.coefficients, surface);
      if (outcome === "unbounded") this.extendRay();
      const breaches = band.breaches(surface);
      const optimal = outcome === "optimal" && breaches.length === 0;
      if (optimal || outcome === "stalled" || reach === Number.MAX_VALUE) {
        if (optimal) cursor.fitted.set(surface);
        else problem.design.multiply(simplex.coefficients, cursor.fitted);
        cursor.follow(tau);
        this.losses.note(k, cursor);
        this.vertices[k] = { coefficients: simplex.coefficients, optimal };
        return simplex.coefficients;
      }
      band.keepPassed(surface, breaches, wanted);
      if (round > 0 || outcome === "unbounded" || breaches.length > wanted / 4) {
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
    for (const rise of surface) steepest = Math.max(steepest, Math.abs(rise));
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
      const found = this.countWithin(reach);
      const scaled = (reach * size) / Math.max(found, 1);
      if (found > size / 4 && found < 4 * size) return scaled;
      if (found < size) tooNarrow = reach;
      else tooWide = reach;
      reach = scaled > tooNarrow && scaled < tooWide ? scaled : Math.sqrt(tooNarrow * tooWide);
    }
    return tooWide < Number.POSITIVE_INFINITY ? tooWide : reach;
  }

  /** The number of points that a band of this reach would hold: equal values of a row make one. */
  private countWithin(reach: number): number {
    const { cursor } = this;
    const { listed } = this.space;
    const { offsets, values } = cursor.problem;
    const rows = cursor.listNear(reach, listed);
    let count = 0;
    for (let k = 0; k < rows; k++) {
      const row = listed[k];
      const level = cursor.fitted[row];
      const at = cursor.position[row];
      for (let i = at - 1; i >= offsets[row] && values[i] >= level - reach; i--) {
        if (i === at - 1 || values[i] !== values[i + 1]) count++;
      }
      for (let i = at; i < offsets[row + 1] && values[i] <= level + reach; i++) {
        if (i === at || values[i] !== values[i - 1]) count++;
      }
    }
    return count;
  }
}
