// The mode of a smooth density of a few parameters, by Newton's method, and draws from it, by importance sampling.
import { factor, seededRandom, solve, solveUpper } from "@tauline/quantreg/internal/numerics";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";

export interface Density {
  /** A point at which it is not zero. */
  start: Float64Array;
  /** Up to a constant. It fills `gradient`, if that is given. */
  logDensity(parameters: Float64Array, gradient?: Float64Array): number;
}

export interface Posterior {
  mode: Float64Array;
  draws: Float64Array[];
  converged: boolean;
}

/** A multivariate t distribution. `root` is the Cholesky factor of its precision. */
interface Proposal {
  centre: Float64Array;
  root: Float64Array;
}

const DRAWS = 2000;
const DEGREES_OF_FREEDOM = 8;
/** The proposal is moved to the weighted draws until they are worth this many independent ones, or for this many rounds. */
const [ENOUGH, FEWEST, MOST_ROUNDS] = [1000, 100, 6];

/** The negative Hessian, by central differences of the gradient. */
function curvatureAt({ logDensity }: Density, at: Float64Array): Float64Array {
  const n = at.length;
  const curvature = new Float64Array(n * n);
  const [above, below] = [new Float64Array(n), new Float64Array(n)];
  for (let j = 0; j < n; j++) {
    let step = 1e-5;
    while (
      step > 1e-12 &&
      !Number.isFinite(
        logDensity(at.with(j, at[j] + step), above) + logDensity(at.with(j, at[j] - step), below),
      )
    )
      step /= 10;
    for (let i = 0; i < n; i++) curvature[i * n + j] = (below[i] - above[i]) / (2 * step);
  }
  return curvature;
}

/** The factor of the curvature, with as little added to its diagonal as makes it positive definite. */
function dampedRoot(curvature: Float64Array, n: number): { root: Float64Array; isDamped: boolean } {
  for (let damping = 0; ; damping = Math.max(1e-3, 4 * damping)) {
    const root = curvature.map(
      (value, k) => (Number.isFinite(value) ? value : 0) + (k % (n + 1) === 0 ? damping : 0),
    );
    if (factor(root, n) < 0) return { root, isDamped: damping > 0 };
  }
}

function findMode(density: Density): Proposal & { converged: boolean } {
  const n = density.start.length;
  const gradient = new Float64Array(n);
  let centre = density.start;
  for (let iteration = 0; ; iteration++) {
    const height = density.logDensity(centre, gradient);
    const { root, isDamped } = dampedRoot(curvatureAt(density, centre), n);
    const step = solve(root, n, gradient.slice());
    // The square of the Newton decrement: twice the gain that is left.
    const decrement = step.reduce((sum, value, k) => sum + value * gradient[k], 0);
    if (decrement < 1e-10 || iteration === 200)
      return { centre, root, converged: decrement < 1e-10 && !isDamped };
    const from = centre;
    for (let length = 1; centre === from; length /= 2) {
      if (length < 1e-12) return { centre, root, converged: decrement < 1e-6 && !isDamped };
      const trial = from.map((value, k) => value + length * step[k]);
      if (density.logDensity(trial) >= height + 1e-4 * length * decrement) centre = trial;
    }
  }
}

/** The proposal with the mean and the covariance of weighted points. */
function matchMoments(points: readonly Float64Array[], weights: Float64Array): Proposal | null {
  const n = points[0].length;
  const centre = new Float64Array(n).map((_, j) =>
    points.reduce((sum, point, i) => sum + weights[i] * point[j], 0),
  );
  const covariance = new Float64Array(n * n);
  for (const [i, point] of points.entries())
    for (let j = 0; j < n; j++)
      for (let k = 0; k <= j; k++)
        covariance[j * n + k] += weights[i] * (point[j] - centre[j]) * (point[k] - centre[k]);
  if (factor(covariance, n) >= 0) return null;
  const root = new Float64Array(n * n);
  for (let j = 0; j < n; j++) root.set(solve(covariance, n, new Float64Array(n).with(j, 1)), j * n);
  return factor(root, n) < 0 ? { centre, root } : null;
}

/** Points in proportion to their weights, in the order in which they were drawn, which is a random one. */
function resample(
  points: readonly Float64Array[],
  weights: Float64Array,
  shuffle: () => number,
): Float64Array[] {
  let [i, reached] = [0, weights[0]];
  const draws = Array.from({ length: DRAWS }, (_, k) => {
    while (reached < (k + 0.5) / DRAWS && i < points.length - 1) reached += weights[++i];
    return { point: points[i], key: shuffle() };
  });
  return draws.sort((a, b) => a.key - b.key).map(({ point }) => point);
}

/** `isNormal` spares the weights, where there are so many data that the density is normal. The draws depend on `stream` alone. */
export function posteriorOf(density: Density, stream: number, isNormal: boolean): Posterior {
  const random = seededRandom(1, stream);
  const uniform = (): number => 1 - uniformFloat64(random);
  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const found = findMode(density);
  const { centre: mode } = found;
  const n = mode.length;
  const draw = ({ centre, root }: Proposal, stretch: number): { point: Float64Array; squared: number } => {
    const point = new Float64Array(n);
    let squared = 0;
    for (let k = 0; k < n; k++) {
      point[k] = stretch * normal();
      squared += point[k] * point[k];
    }
    solveUpper(root, n, point);
    for (let k = 0; k < n; k++) point[k] += centre[k];
    return { point, squared };
  };
  if (isNormal)
    return {
      mode,
      draws: Array.from({ length: DRAWS }, () => draw(found, 1).point),
      converged: found.converged,
    };

  let proposal: Proposal = found;
  for (let round = 1; ; round++) {
    const logWeights = new Float64Array(round === 1 ? DRAWS / 2 : round * DRAWS);
    const points = Array.from(logWeights, (_, i) => {
      let chiSquared = 0;
      for (let k = 0; k < DEGREES_OF_FREEDOM / 2; k++) chiSquared -= 2 * Math.log(uniform());
      const { point, squared } = draw(proposal, Math.sqrt(DEGREES_OF_FREEDOM / chiSquared));
      logWeights[i] =
        density.logDensity(point) + ((DEGREES_OF_FREEDOM + n) / 2) * Math.log1p(squared / DEGREES_OF_FREEDOM);
      return point;
    });
    const top = logWeights.reduce(
      (most, value) => (Number.isNaN(value) ? most : Math.max(most, value)),
      -Infinity,
    );
    const raw = logWeights.map((value) => Math.exp(value - top) || 0);
    const total = raw.reduce((sum, weight) => sum + weight, 0);
    const weights = raw.map((weight) => weight / total);
    const effective = 1 / weights.reduce((sum, weight) => sum + weight * weight, 0);
    if (effective >= ENOUGH || round === MOST_ROUNDS)
      return {
        mode,
        draws: resample(points, weights, uniform),
        converged: found.converged && effective >= FEWEST,
      };
    proposal = (effective > 3 * n && matchMoments(points, weights)) || proposal;
  }
}
