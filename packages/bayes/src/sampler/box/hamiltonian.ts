import { quadraticForm, solve, solveUpper } from "@tauline/quantreg/internal/numerics";
import { INSIDE, OUTSIDE } from "../../model/constraint.js";
import type { Point, State } from "../state.js";
import { StepSizes } from "../step-sizes.js";
import type { Metric } from "./metric.js";

/** The mean length of a trajectory, in posterior standard deviations. */
const LENGTH = 1.4;
const MOST_STEPS = 8;
const MOST_BOUNCES = 100;

/**
 * Hamiltonian Monte Carlo with every row held in its regime. There the posterior of the free entries is
 * continuous, and its support has flat walls, off which the trajectory bounces (Neal, 2011, section 5.1):
 *
 *     inside:  |b|_1 <= a        outside:  0 <= a < |b|_1, with b fixed
 *
 * The mass matrix is the metric's precision, which depends on nothing that this move changes.
 */
export class HamiltonianMove {
  private readonly step: StepSizes = new StepSizes([0.3], 0.7);
  private readonly state: State;
  private readonly metric: Metric;
  private readonly free: Int32Array;
  private readonly mass: Float64Array;
  private readonly velocity: Float64Array;
  private readonly work: Float64Array;
  private readonly gradient: Float64Array;
  private count = 0;

  constructor(state: State, metric: Metric) {
    const order = state.size * state.columns;
    this.state = state;
    this.metric = metric;
    this.free = new Int32Array(order);
    this.mass = new Float64Array(order * order);
    this.velocity = new Float64Array(order);
    this.work = new Float64Array(order);
    this.gradient = new Float64Array(order);
  }

  run(): void {
    const { state, free, mass, velocity } = this;
    const { random, current } = state;
    const count = state.listFree(free, -1);
    this.count = count;
    if (!this.metric.factor(free, count, mass)) return;

    let energy = 0;
    for (let a = 0; a < count; a++) {
      velocity[a] = random.normal();
      energy += velocity[a] * velocity[a];
    }
    solveUpper(mass, count, velocity);
    const typical = Math.min(this.step.size[0], LENGTH);
    const steps = Math.min(Math.ceil(LENGTH / typical), MOST_STEPS);
    const time = typical * (0.4 + 1.2 * random.uniform());

    const point = state.propose();
    point.theta.set(current.theta);
    let logLikelihood = this.kick(point, time / 2);
    for (let step = 1; step <= steps && Number.isFinite(logLikelihood); step++) {
      logLikelihood = this.drift(point, time) ? this.kick(point, step < steps ? time : time / 2) : Number.NaN;
    }

    // Rounding at a wall could change a regime.
    state.constrain(point);
    for (let m = 1; m < state.size; m++)
      if (point.regime[m] !== current.regime[m]) logLikelihood = Number.NaN;
    const logRatio =
      state.prior.logRatio(current.star, point.star) + (energy - quadraticForm(mass, count, velocity)) / 2;
    this.step.size[0] = typical;
    this.step.record(0, state.decide(logRatio, logLikelihood), state.gain);
  }

  /** Accelerates along the gradient for `time`. Returns the log-likelihood at the point. */
  private kick({ star, theta }: Point, time: number): number {
    const { state, free, count, velocity, work, gradient } = this;
    for (let a = 0; a < count; a++) theta[free[a]] = star[free[a]];
    const logLikelihood = state.likelihood.evaluate(theta, state.xi, gradient);
    for (let a = 0; a < count; a++) work[a] = gradient[free[a]] + state.prior.gradient(star, free[a]);
    solve(this.mass, count, work);
    for (let a = 0; a < count; a++) velocity[a] += time * work[a];
    return logLikelihood;
  }

  /** Moves in straight lines for `time`. Returns false if that takes too many bounces. */
  private drift({ star }: Point, time: number): boolean {
    const { free, count, velocity } = this;
    const { size, columns, varying } = this.state;
    const { regime } = this.state.current;
    for (let bounce = 0, left = time; bounce < MOST_BOUNCES; bounce++) {
      // The first wall on the way, by the place of its row's increment among the free entries.
      let until = left;
      let wall = -1;
      let entries = 0;
      for (let m = 1, a = columns; m < size; m++) {
        if (regime[m] !== INSIDE && regime[m] !== OUTSIDE) continue;
        const inside = regime[m] === INSIDE;
        const hit = inside ? this.leavesCone(star, a, until) : this.leavesInterval(star, a);
        if (hit < until) {
          until = Math.max(hit, 0);
          wall = a;
          entries = inside ? varying : 1;
        }
        a += inside ? varying : 1;
      }
      for (let a = 0; a < count; a++) star[free[a]] += until * velocity[a];
      if (wall < 0) return true;
      this.reflect(star, wall, entries);
      left -= until;
    }
    return false;
  }

  /** When |b|_1 - a turns positive, or `until`. It is convex and piecewise linear in time, so Newton's method ends. */
  private leavesCone(star: Float64Array, a: number, until: number): number {
    const { velocity } = this;
    const at = this.free[a];
    for (let time = until; ;) {
      let excess = -star[at];
      let rate = -velocity[a];
      for (let p = 1; p < this.state.varying; p++) {
        const sign = star[at + p] + time * velocity[a + p] < 0 ? -1 : 1;
        excess += sign * star[at + p];
        rate += sign * velocity[a + p];
      }
      const root = -excess / rate;
      if (!(rate > 0 && root < time)) return time;
      time = root;
    }
  }

  private leavesInterval(star: Float64Array, a: number): number {
    const at = this.free[a];
    const speed = this.velocity[a];
    if (speed < 0) return -star[at] / speed;
    let ceiling = 0;
    for (let p = 1; p < this.state.varying; p++) ceiling += Math.abs(star[at + p]);
    return (ceiling - star[at]) / speed;
  }

  /** v -= 2 (n . v) K^-1 n / (n' K^-1 n), for the wall's normal n = (-1, sign b) and the mass matrix K. */
  private reflect(star: Float64Array, wall: number, entries: number): void {
    const { count, velocity, work } = this;
    const at = this.free[wall];
    work.fill(0);
    for (let p = 0; p < entries; p++) work[wall + p] = p === 0 || star[at + p] < 0 ? -1 : 1;
    solve(this.mass, count, work);
    let approach = 0;
    let norm = 0;
    for (let p = 0; p < entries; p++) {
      const normal = p === 0 || star[at + p] < 0 ? -1 : 1;
      approach += normal * velocity[wall + p];
      norm += normal * work[wall + p];
    }
    for (let a = 0; a < count; a++) velocity[a] -= ((2 * approach) / norm) * work[a];
  }
}
