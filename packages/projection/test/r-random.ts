/** The normal deviates of R after `set.seed(seed)`, with its default generators. */
export function rNormals(seed: number): () => number {
  const uniform = mersenneTwister(seed);
  // Inversion, with two uniforms for the precision that one lacks in the tails.
  return () => normalQuantile((Math.floor(2 ** 27 * uniform()) + uniform()) / 2 ** 27);
}

/** MT19937 (Matsumoto and Nishimura, 1998). R fills its state from x -> 69069 x + 1, after 51 steps. */
function mersenneTwister(seed: number): () => number {
  let x = seed;
  const congruential = () => {
    x = (Math.imul(69069, x) + 1) >>> 0;
    return x;
  };
  for (let k = 0; k < 51; k++) congruential();
  const state = Uint32Array.from({ length: 624 }, congruential);
  let i = 0;
  return () => {
    const joined = (state[i] & 0x80000000) | (state[(i + 1) % 624] & 0x7fffffff);
    state[i] = state[(i + 397) % 624] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    let y = state[i];
    i = (i + 1) % 624;
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    y ^= y >>> 18;
    return (y >>> 0) / 2 ** 32;
  };
}

const table = (text: string) => text.trim().split(/\s+/).map(Number);

// Wichura (1988), Algorithm AS 241: eight numerator and then eight denominator coefficients, lowest power first.
const CENTRE = table(`
  3.3871328727963666080 133.14166789178437745 1971.5909503065514427 13731.693765509461125
  45921.953931549871457 67265.770927008700853 33430.575583588128105 2509.0809287301226727
  1 42.313330701600911252 687.18700749205790830 5394.1960214247511077
  21213.794301586595867 39307.895800092710610 28729.085735721942674 5226.4952788528545610`);
const NEAR_TAIL = table(`
  1.42343711074968357734 4.63033784615654529590 5.76949722146069140550 3.64784832476320460504
  1.27045825245236838258 0.241780725177450611770 0.0227238449892691845833 7.74545014278341407640e-4
  1 2.05319162663775882187 1.67638483018380384940 0.689767334985100004550
  0.148103976427480074590 0.0151986665636164571966 5.47593808499534494600e-4 1.05075007164441684324e-9`);

function rational(c: number[], r: number): number {
  let above = 0;
  let below = 0;
  for (let k = 7; k >= 0; k--) {
    above = above * r + c[k];
    below = below * r + c[8 + k];
  }
  return above / below;
}

function normalQuantile(p: number): number {
  const q = p - 0.5;
  if (Math.abs(q) <= 0.425) return q * rational(CENTRE, 0.180625 - q * q);
  const r = Math.sqrt(-Math.log(Math.min(p, 1 - p)));
  if (r > 5) throw new Error("The far tail of AS 241, beyond 1e-11, is not implemented.");
  return Math.sign(q) * rational(NEAR_TAIL, r - 1.6);
}
