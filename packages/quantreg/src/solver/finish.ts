import { Band } from "./band.js";
import type { Cursor } from "./cursor.js";
import type { Solution } from "./problem.js";
import { residualSample, sampleQuantile } from "./sample.js";
import { Simplex } from "./simplex.js";

/**
 * From near the optimum to the optimum, as in Portnoy and Koenker (1997): solve for the points nearest the
 * surface with the rest folded in by their sides, then check every one of those sides. Where the check fails,
 * more points are kept and the simplex method goes on. The band at least doubles from the third round, so at
 * worst it comes to hold every point.
 */
export class Finisher {
  private readonly cursor: Cursor;
  private readonly surface: Float64Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  /** The half-width of the last band, for each point in it. */
  private spacing: number = 0;

  constructor(cursor: Cursor) {
    const { rows } = cursor.problem.design;
    this.cursor = cursor;
    this.surface = new Float64Array(rows);
    this.from = new Int32Array(rows);
    this.to = new Int32Array(rows);
  }

  /** The cursor stands at `start`, where the loss falls along `descent`. About `size` points are kept at first. */
  finish(tau: number, start: Float64Array, descent: Float64Array, size: number): Solution {
    const { cursor, surface } = this;
    const { problem } = cursor;
    const band = new Band(cursor, tau, this.from, this.to);
    let wanted = size;
    let whole = this.widen(band, wanted);
    const simplex = new Simplex(problem, band.points, start);
    for (let round = 0; ; round++) {
      band.seal();
      for (let j = 0; j < descent.length; j++) simplex.folded[j] = descent[j] + band.removed[j];
      const outcome = simplex.solve(tau);
      if (outcome === "unbounded") this.castRay(simplex.ray);
      else problem.design.multiply(simplex.coefficients, surface);
      const breaches = band.breaches(surface);
      if (whole || outcome === "stalled" || (outcome === "optimal" && breaches.length === 0)) {
        cursor.moveTo(simplex.coefficients);
        return { coefficients: simplex.coefficients, loss: cursor.loss(tau), optimal: outcome === "optimal" };
      }
      band.keepPassed(surface, breaches, wanted);
      if (round > 0 || outcome === "unbounded" || breaches.length > wanted / 4) {
        wanted *= round > 1 ? 2 : 1.5;
        whole = this.widen(band, wanted);
      }
    }
  }

  /** Sets `surface` so far along the ray that it has passed every value that could stop it. */
  private castRay(ray: Float64Array): void {
    const { surface, cursor } = this;
    cursor.problem.design.multiply(ray, surface);
    let steepest = 0;
    for (const rise of surface) steepest = Math.max(steepest, Math.abs(rise));
    for (let row = 0; row < surface.length; row++) {
      const share = surface[row] / steepest;
      surface[row] = cursor.fitted[row] + (Math.abs(share) > 1e-9 ? 1e150 * share : 0);
    }
  }

  /** Widens the band to hold about `size` values, or more where they tie. Returns whether it holds all. */
  private widen(band: Band, size: number): boolean {
    const whole = size >= 0.5 * this.cursor.problem.count;
    band.widen(whole ? Number.MAX_VALUE : this.reachOf(size));
    return whole;
  }

  private reachOf(size: number): number {
    const { cursor, surface } = this;
    const { count } = cursor.problem;
    let reach = this.spacing * size;
    if (!(reach > 0)) {
      const distances = residualSample(cursor.problem, cursor.fitted, 256).map(Math.abs);
      reach = (sampleQuantile(distances, 0.25) * size) / (0.25 * count);
    }
    let tooNarrow = 0;
    let tooWide = Number.POSITIVE_INFINITY;
    for (let attempt = 0; attempt < 8 && reach > 0; attempt++) {
      const found = cursor.weightWithin(reach, surface);
      if (found > size / 4 && found < 4 * size) {
        this.spacing = reach / found;
        return this.spacing * size;
      }
      if (found < size) tooNarrow = reach;
      else tooWide = reach;
      const guess = (reach * size) / Math.max(found, 1);
      reach = guess > tooNarrow && guess < tooWide ? guess : Math.sqrt(tooNarrow * tooWide);
    }
    return tooWide < Number.POSITIVE_INFINITY ? tooWide : reach;
  }
}
