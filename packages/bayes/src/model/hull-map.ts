import type { DesignMatrix } from "../input/data.js";
import type { Settings } from "../options.js";
import { type Basis, levelWeights } from "./basis.js";
import { Hull } from "./hull.js";

/** theta* ends with this many entries beyond its matrix: the weights g of the lower and the upper tail. */
export const TAIL_WEIGHTS = 2;
/** What one unit of theta* is: in the logarithm of an increment, and in a slope relative to its increment. */
const LOG_UNIT = 0.25;
const SLOPE_UNIT = 0.1;
/** The scale of the logistic distribution at the prior's centre. Its robust standard deviation is 10. */
const LOGISTIC_SCALE = 5.83;
/** An increment keeps this share of the logistic's, and a row this share of the increment, so ties cannot flatten Q. */
const LEAST_SHARE = 1e-6;
/** Beyond this multiple of the logistic's, an increment's rounding would swamp the responses. All theta is then NaN. */
const MOST_RATIO = 1e10;

/**
 * The map from theta* to theta that makes Q increase at every row of the data, and so on their convex hull.
 * For each m >= 1, let t be the level at the centre of I_m's rise, r the increment of a logistic distribution
 * there, and v = theta*[m, 1..] / 10. Then
 *
 *     theta[m, 0] = r (2 t)^-gLow (2 - 2 t)^-gHigh exp(theta*[m, 0] / 4),
 *     theta[m, 1..] = theta[m, 0] v / (1 + reach),    reach = max_i -x_i . v,
 *
 * so that x_i . theta[m] >= theta[m, 0] / (1 + reach) > 0. The map is continuous, and zeroes nothing.
 *
 * The two g alone give the uniform (-1, -1), exponential (-1, 0) and t(2) (0.5, 0.5) shapes. Slopes are relative to
 * their increment: where they are the same for every m, the predictors change the spread and not the shape. Row 0
 * of theta* holds the effects at the median, which the data know far better than those at level 0.
 */
export class HullMap {
  private readonly size: number;
  private readonly columns: number;
  private readonly varying: number;
  private readonly hull: Hull;
  private readonly x: Float64Array;
  /** By m: r, -log(2 t), -log(2 - 2 t), and the basis function's value at the median. */
  private readonly reference: Float64Array;
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  private readonly median: Float64Array;

  constructor(basis: Basis, design: DesignMatrix, settings: Pick<Settings, "knotsInter" | "varyingEffect">) {
    const { size } = basis;
    this.size = size;
    this.columns = design.columns;
    this.varying = settings.varyingEffect;
    this.hull = new Hull(design, size, this.varying);
    this.x = design.x;
    // I_m rises over four knots. It covers a third of their span, and is centred on their mean.
    const knots = [0, 0, 0, 0, ...settings.knotsInter, 1, 1, 1];
    const centre = Float64Array.from(
      { length: size },
      (_, m) => (knots[m] + knots[m + 1] + knots[m + 2] + knots[m + 3]) / 4,
    );
    this.reference = centre.map((t, m) => (LOGISTIC_SCALE * (knots[m + 3] - knots[m])) / (3 * t * (1 - t)));
    this.low = centre.map((t) => -Math.log(2 * t));
    this.high = centre.map((t) => -Math.log(2 - 2 * t));
    this.median = new Float64Array(size);
    levelWeights(basis, 0.5, 0, 0, this.median);
  }

  apply(star: Float64Array, theta: Float64Array): void {
    const { size, columns, varying, reference, low, high, median } = this;
    const end = size * columns;
    this.hull.search(star);
    theta.fill(0);
    for (let p = 0; p < columns; p++) theta[p] = star[p];
    for (let m = 1, at = columns; m < size; m++, at += columns) {
      const ratio = Math.exp(LOG_UNIT * star[at] + low[m] * star[end] + high[m] * star[end + 1]);
      if (!(ratio < MOST_RATIO)) {
        theta.fill(Number.NaN);
        return;
      }
      const increment = reference[m] * (ratio + LEAST_SHARE);
      const unit = increment * this.shrink(m);
      theta[at] = increment;
      for (let p = 1; p < varying; p++) theta[at + p] = unit * star[at + p];
      for (let p = 0; p < varying; p++) theta[p] -= median[m] * theta[at + p];
    }
  }

  /** Turns a gradient in theta into the gradient in theta*, in place, at the point of the last `apply`. */
  pullBack(theta: Float64Array, gradient: Float64Array): void {
    const { size, columns, varying, hull, x, reference, low, high, median } = this;
    const end = size * columns;
    gradient.fill(0, end);
    for (let m = 1, at = columns; m < size; m++, at += columns) {
      const increment = theta[at];
      const shrink = this.shrink(m);
      for (let p = 0; p < varying; p++) gradient[at + p] -= median[m] * gradient[p];
      let along = 0;
      for (let p = 1; p < varying; p++) along += gradient[at + p] * theta[at + p];
      const byLogRatio = (increment - LEAST_SHARE * reference[m]) * (gradient[at] + along / increment);
      gradient[at] = LOG_UNIT * byLogRatio;
      gradient[end] += low[m] * byLogRatio;
      gradient[end + 1] += high[m] * byLogRatio;
      const byReach = hull.reach[m] > 0 ? (1 + LEAST_SHARE) * along : 0;
      for (let p = 1, from = hull.row[m] * columns; p < varying; p++)
        gradient[at + p] = shrink * (increment * gradient[at + p] + (byReach && byReach * x[from + p]));
    }
  }

  /** What turns row m's slopes in theta* into shares of its increment. */
  private shrink(m: number): number {
    return 1 / (1 / SLOPE_UNIT + (1 + LEAST_SHARE) * this.hull.reach[m]);
  }
}
