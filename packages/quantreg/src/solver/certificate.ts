import { ROUNDING } from "../design/residuals.js";
import { Typical } from "./typical.js";

/** The duality gap allowed, as a share of the loss; and the error in X' a = 0, as a share of its terms. */
const TOLERANCE = 1e-11;
/** How far a limit may be passed, as a share of the typical residual and of its own terms. */
const TRESPASS = 1e-9;

/**
 * The check of an answer that is not a vertex of our own simplex method. Every fit here minimises
 *
 *     sum_i max(lower_i r_i, upper_i r_i),   r = y - X b,
 *
 * where a row of data has the bounds w (tau - 1) and w tau, and a limit x b >= y has 0 and infinity, and an
 * equation has no bounds. For any a
 * within the bounds with X' a = 0, no b has a loss below a' y. The loss exceeds that by the gap
 *
 *     sum_i max(lower_i r_i, upper_i r_i) - a_i r_i,
 *
 * which is summed row by row, so that an offset of y cancels first. It is compared with the loss that the rows
 * would have if each had the typical one, so that a huge value hides nothing.
 */
export class Certificate {
  private gap: number = 0;
  private trespass: number = 0;
  private isBalanced: boolean = true;
  private readonly losses: Typical = new Typical();
  private readonly residuals: Typical = new Typical();

  /** Takes one row, whose residual is known to the rounding of `terms`. `dual` must lie within the bounds. */
  addRow(residual: number, terms: number, dual: number, lower: number, upper: number): void {
    const distance = Math.abs(residual) - ROUNDING * terms;
    if (distance <= 0) return;
    const bound = residual > 0 ? upper : lower;
    if (Math.abs(bound) === Infinity) {
      this.trespass = Math.max(this.trespass, distance <= TRESPASS * terms ? distance : Infinity);
      return;
    }
    this.gap += Math.abs(bound - dual) * distance;
    if (upper - lower === Infinity || upper === lower) return;
    this.losses.add((upper - lower) * distance);
    this.residuals.add(distance);
  }

  /** Takes one entry of X' a, and the sum of the sizes of its terms. */
  addColumn(sum: number, terms: number): void {
    this.isBalanced &&= Math.abs(sum) <= TOLERANCE * terms;
  }

  get holds(): boolean {
    const { gap, trespass, isBalanced, losses, residuals } = this;
    return (
      isBalanced && gap <= TOLERANCE * losses.count * losses.size && trespass <= TRESPASS * residuals.size
    );
  }
}
