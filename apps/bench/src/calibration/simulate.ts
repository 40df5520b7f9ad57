// The model as a simulator, written from its definition and sharing no code with the sampler.
import type { Settings } from "@tauline/bayes";
import { evaluateBasis, iSpline } from "@tauline/splines";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export type Uniform = () => number;

/** `sigA` must be a whole number. */
export type Model = Pick<
  Settings,
  | "order"
  | "knotsInter"
  | "pareto"
  | "varyingEffect"
  | "qLow"
  | "qHigh"
  | "sigA"
  | "sigB"
  | "muVar"
  | "cbfVar"
  | "tailMean"
  | "tailVar"
>;

export interface Truth {
  /** Indexed `[p][m]`. */
  readonly theta: number[][];
  readonly mu: number[];
  readonly lambda: number[];
  readonly rho: number[];
  readonly xi: number[];
}

export function seededUniform(seed: number): Uniform {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return () => 1 - uniformFloat64(generator);
}

export function drawNormal(uniform: Uniform): number {
  return Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A gamma variate of whole shape. */
export function drawGamma(shape: number, scale: number, uniform: Uniform): number {
  return -scale * Math.log(Array.from({ length: shape }, uniform).reduce((a, b) => a * b));
}

export function drawTailShapes(model: Model, uniform: Uniform): number[] {
  return [0, 1].map(() =>
    model.pareto ? Math.exp(model.tailMean + Math.sqrt(model.tailVar) * drawNormal(uniform)) : 0,
  );
}

/** From the prior of the box. */
export function drawTruth(model: Model, columns: number, uniform: Uniform): Truth {
  const each = (draw: () => number): number[] => Array.from({ length: columns }, draw);
  const mu = each(() => Math.sqrt(model.muVar) * drawNormal(uniform));
  const lambda = each(() => drawGamma(model.sigA, model.sigB, uniform));
  const rho = each(uniform);
  const theta = each(() => Math.sqrt(model.cbfVar) * drawNormal(uniform)).map((constant) => [constant]);
  let z = each(() => drawNormal(uniform));
  for (let m = 1; m < model.knotsInter.length + 4; m++) {
    const [first, ...slopes] = z.map((value, p) =>
      p < model.varyingEffect ? mu[p] + value / Math.sqrt(lambda[p]) : 0,
    );
    const increment = first < 0 ? 0.001 : first;
    const fits = slopes.reduce((sum, slope) => sum + Math.abs(slope), 0) <= increment;
    for (const [p, column] of theta.entries()) column.push(p === 0 ? increment : fits ? slopes[p - 1] : 0);
    z = z.map((value, p) => rho[p] * value + Math.sqrt(1 - rho[p] ** 2) * drawNormal(uniform));
  }
  return { theta, mu, lambda, rho, xi: drawTailShapes(model, uniform) };
}

/** beta_p(tau), for every p. */
export function trueEffects({ knotsInter, qLow, qHigh }: Model, { theta, xi }: Truth, tau: number): number[] {
  const splines = iSpline([0, 1], { knots: knotsInter });
  const level = Math.min(Math.max(tau, qLow), qHigh);
  const [values, slopes] = [0, 1].map((derivative) => evaluateBasis(splines, [level], { derivative }).data);
  const excess = (ratio: number, shape: number): number =>
    shape > 0 ? (ratio ** -shape - 1) / shape : -Math.log(ratio);
  const reach =
    tau < qLow
      ? -qLow * excess(tau / qLow, xi[0])
      : tau > qHigh
        ? (1 - qHigh) * excess((1 - tau) / (1 - qHigh), xi[1])
        : 0;
  return theta.map(([constant, ...rest]) =>
    rest.reduce((sum, value, m) => sum + value * (values[m] + reach * slopes[m]), constant),
  );
}
