import { rNormals } from "./r-random.js";

/** The synthetic ensemble that fixtures/ensemble.json was fitted to: 40 runs of 1979-2099, in single precision. */
export function referenceEnsemble(): Float32Array {
  const days = 121 * 365;
  const normal = rNormals(1);
  const values = new Float32Array(40 * days);
  for (let run = 0; run < 40; run++) {
    const shocks = Float64Array.from({ length: days }, () => normal() * Math.sqrt(1 - 0.7 ** 2));
    let z = normal();
    for (let i = 0; i < days; i++) {
      z = shocks[i] + 0.7 * z;
      const winter = Math.cos((2 * Math.PI * ((i % 365) + 1 - 15)) / 365);
      const warming = Math.floor(i / 365) / 120;
      const centre = 284.5 - 12 * winter + (4 + 1.5 * winter) * warming ** 1.6;
      const spread = 4 + 1.6 * winter - (0.5 + 0.8 * winter) * warming;
      values[run * days + i] =
        centre + spread * Math.sinh(0.95 * Math.asinh(z) - 0.25 * winter + 0.15 * warming);
    }
  }
  return values;
}
