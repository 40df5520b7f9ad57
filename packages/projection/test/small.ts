import { rNormals } from "./r-random.js";

/** A design that fits in a moment. */
export const SMALL = {
  normDf: [4, 1, 2],
  bulkDf: [3, 1, 0],
  tailDf: [2, 0, 0],
  qBulk: [0.1, 0.3, 0.5, 0.7, 0.9],
  qTail: [0.5, 0.9],
} as const;

/** Noise about a seasonal cycle, warming and widening year by year. */
export function series({ years, runs = 1, steps = 365, seed = 1, warming = 0.3 }): Float64Array {
  const normal = rNormals(seed);
  return Float64Array.from({ length: runs * years * steps }, (_, i) => {
    const change = warming * (Math.floor(i / steps) % years);
    return (
      280 - 10 * Math.cos((2 * Math.PI * ((i % steps) + 0.5)) / steps) + change + (3 + change / 5) * normal()
    );
  });
}
