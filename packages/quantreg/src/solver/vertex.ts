import { addScaled, dot } from "../design/vector.js";
import { invertLower } from "./cholesky.js";
import type { Points } from "./points.js";
import type { Problem } from "./problem.js";

/**
 * The p conditions that fix a surface, and the edges that leave it. Condition j is that the surface passes
 * through a point, or, until a point takes its place, that coefficient j stays as it is. Edge j is the change
 * of coefficients that raises condition j by one and keeps the others: a column of the inverse of their rows.
 */
export class Vertex {
  /** The point of each condition, or -1 for a held coefficient. */
  readonly point: Int32Array;
  /** One edge after another. */
  readonly edges: Float64Array;
  /** Each edge's squared length d' X' W X d. */
  readonly length: Float64Array;
  private readonly p: number;
  /** Edges that span everything, of length one and at right angles. */
  private readonly free: Float64Array;
  private readonly gram: Float64Array;
  private readonly line: Float64Array;
  private readonly image: Float64Array;

  constructor({ design: { columns: p }, gram, factor }: Problem) {
    this.free = invertLower(factor, p);
    this.p = p;
    this.gram = gram;
    this.point = new Int32Array(p);
    this.edges = new Float64Array(p * p);
    this.length = new Float64Array(p);
    this.line = new Float64Array(p);
    this.image = new Float64Array(p);
    this.release();
  }

  /** Holds every coefficient, and passes through no point. */
  release(): void {
    const { edges, length } = this;
    this.point.fill(-1);
    edges.set(this.free);
    length.fill(1);
  }

  /** Puts point i, whose row is `x`, in the place of condition k. */
  exchange(k: number, i: number, x: Float64Array): void {
    const { p, gram, edges, length, image } = this;
    const at = k * p;
    const pivot = dot(edges, at, x, 0, p);
    for (let c = 0; c < p; c++) edges[at + c] /= pivot;
    for (let c = 0; c < p; c++) image[c] = dot(gram, c * p, edges, at, p);
    const own = dot(image, 0, edges, at, p);
    length[k] = own;
    for (let j = 0; j < p; j++) {
      if (j === k) continue;
      const line = (j * p) | 0;
      let rise = 0;
      let overlap = 0;
      for (let c = 0; c < p; c++) {
        const entry = edges[(line + c) | 0];
        rise += entry * x[c];
        overlap += entry * image[c];
      }
      addScaled(-rise, edges, at, edges, line, p);
      // The update cancels badly when an edge shrinks a lot; a floor keeps the length positive.
      length[j] = Math.max(length[j] + rise * (rise * own - 2 * overlap), 1e-12 * length[j]);
    }
    this.point[k] = i;
  }

  /** Builds the edges again from the points, which clears the rounding error of many exchanges. */
  rebuild(points: Points): void {
    const { p, edges, length, line, point, gram } = this;
    const through = point.filter((i) => i >= 0);
    this.release();
    for (const i of through) {
      points.rowOf(i, line);
      let k = -1;
      let pivot = 0;
      const rise = this.image;
      for (let j = 0; j < p; j++) {
        rise[j] = dot(edges, j * p, line, 0, p);
        if (point[j] < 0 && Math.abs(rise[j]) > Math.abs(pivot)) {
          k = j;
          pivot = rise[j];
        }
      }
      if (k < 0) {
        points.side[i] = 1;
        continue;
      }
      for (let c = 0; c < p; c++) edges[k * p + c] /= pivot;
      for (let j = 0; j < p; j++) if (j !== k) addScaled(-rise[j], edges, k * p, edges, j * p, p);
      point[k] = i;
    }
    for (let j = 0; j < p; j++) {
      let sum = 0;
      for (let c = 0; c < p; c++) sum += edges[j * p + c] * dot(gram, c * p, edges, j * p, p);
      length[j] = Math.max(sum, Number.MIN_VALUE);
    }
  }
}
