/** The sizes of a family of proposals. While the gain is positive, each moves towards a target acceptance rate. */
export class StepSizes {
  readonly size: Float64Array;
  /** Counts of proposals made without adaptation. */
  readonly tried: Float64Array;
  readonly accepted: Float64Array;
  private readonly target: number;

  constructor(initial: ArrayLike<number>, target: number) {
    this.size = Float64Array.from(initial);
    this.tried = new Float64Array(initial.length);
    this.accepted = new Float64Array(initial.length);
    this.target = target;
  }

  record(at: number, accepted: boolean, gain: number): void {
    const outcome = accepted ? 1 : 0;
    if (gain > 0) {
      this.size[at] = Math.min(this.size[at] * Math.exp(gain * (outcome - this.target)), 1e100);
    } else {
      this.tried[at]++;
      this.accepted[at] += outcome;
    }
  }
}
