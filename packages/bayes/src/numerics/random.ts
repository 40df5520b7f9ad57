import { randomGamma, randomNormal } from "d3-random";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** One chain's stream of random numbers. Streams of one seed are 2^64 draws apart. */
export class Random {
  readonly uniform: () => number;
  readonly normal: () => number;

  constructor(seed: number, stream: number) {
    const generator = xoroshiro128plus(seed);
    // The first jump also stirs the seed, whose first outputs are far from random.
    for (let jump = 0; jump <= stream; jump++) generator.jump();
    this.uniform = (): number => uniformFloat64(generator);
    this.normal = randomNormal.source(this.uniform)();
  }

  /** A source of gamma variates of scale 1. */
  gamma(shape: number): () => number {
    return randomGamma.source(this.uniform)(shape);
  }

  /** The Metropolis-Hastings decision. NaN is refused. */
  accept(logRatio: number): boolean {
    return logRatio >= 0 || this.uniform() < Math.exp(logRatio);
  }
}
