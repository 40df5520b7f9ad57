import { drawNormal, type Uniform } from "../calibration/simulate.js";

export const TAU: readonly number[] = [0.05, 0.5, 0.95];
export const ROWS = 150;

interface Noise {
  draw(uniform: Uniform): number;
  /** At `TAU`. */
  readonly quantiles: number[];
}

const NORMAL: Noise = { draw: drawNormal, quantiles: [-1.644853627, 0, 1.644853627] };
const studentQuantile = (tau: number): number => (2 * tau - 1) / Math.sqrt(2 * tau * (1 - tau));
const STUDENT: Noise = { draw: (uniform) => studentQuantile(uniform()), quantiles: TAU.map(studentQuantile) };

/** y = 10 + e + (2 + effect(e)) x1, for noise e. The other predictors have no effect. */
export interface Scenario {
  readonly name: string;
  readonly predictors: number;
  /** Uniform on [-1, 1], or else exp(0.6 z) - 1 for standard normals z of correlation 0.6. */
  readonly skewed: boolean;
  readonly noise: Noise;
  effect(noise: number): number;
}

const widening = (noise: number): number => noise / 2;
const bySize = (name: string, skewed: boolean, noise: Noise): Scenario[] =>
  [1, 3, 9].map((predictors) => ({ name, predictors, skewed, noise, effect: widening }));

export const SCENARIOS: readonly Scenario[] = [
  ...bySize("uniform", false, NORMAL),
  ...bySize("skewed and correlated", true, NORMAL),
  ...bySize("t(2) noise", false, STUDENT),
  {
    name: "upper half only",
    predictors: 3,
    skewed: false,
    noise: NORMAL,
    effect: (noise: number): number => Math.max(noise, 0) / 2,
  },
];

export function drawData(scenario: Scenario, rows: number, uniform: Uniform): { x: number[][]; y: number[] } {
  const x = Array.from({ length: rows }, () => {
    const shared = Math.sqrt(0.6) * drawNormal(uniform);
    const draw = (): number =>
      scenario.skewed ? Math.expm1(0.6 * (shared + Math.sqrt(0.4) * drawNormal(uniform))) : 2 * uniform() - 1;
    return [1, ...Array.from({ length: scenario.predictors }, draw)];
  });
  const y = x.map(([, x1]) => {
    const noise = scenario.noise.draw(uniform);
    return 10 + noise + (2 + scenario.effect(noise)) * x1;
  });
  return { x, y };
}

/** The effect of term p at `TAU[k]`. */
export function trueEffect({ noise, effect }: Scenario, k: number, p: number): number {
  return [10 + noise.quantiles[k], 2 + effect(noise.quantiles[k])][p] ?? 0;
}
