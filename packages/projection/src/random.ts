import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { JumpableRandomGenerator } from "pure-rand/types/JumpableRandomGenerator";
import { wholeNumber } from "./errors.js";

/** Returns `seed` if it is one, and throws otherwise. */
export function checkSeed(seed: number): number {
  return wholeNumber("seed", seed, -(2 ** 31), 2 ** 32 - 1);
}

/** A generator for a seed. The jump matters: without it, near seeds start with near numbers. */
export function seededRandom(seed: number): JumpableRandomGenerator {
  const random = xoroshiro128plus(checkSeed(seed) | 0);
  random.jump();
  return random;
}
