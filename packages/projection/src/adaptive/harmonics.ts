import { crossProduct, product } from "@tauline/quantreg/internal/matrix-products";

/** The most harmonics that any surface has. */
export const MOST_HARMONICS = 20;
/** The waves are the constant, and then the cosine and sine of each harmonic. */
const WAVES: number = 2 * MOST_HARMONICS + 1;

/** The harmonic that a wave belongs to. The constant is harmonic 0. */
export function harmonicOf(wave: number): number {
  return (wave + 1) >> 1;
}

/** A year cut into bins of nearly equal length. */
export interface Seasons {
  readonly bins: number;
  /** The first step of each bin, and then the number of steps. */
  readonly starts: Int32Array;
  /** The mean of each wave over each bin, wave after wave. A wave has a mean square of 1 over the year. */
  readonly waves: Float64Array;
}

const known = new Map<string, Seasons>();

/** Cuts a year of `steps` steps into `wanted` bins, or into its steps if they are fewer. */
export function seasonsOf(steps: number, wanted: number = steps): Seasons {
  const bins = Math.min(steps, wanted);
  const key = `${steps} ${bins}`;
  const found = known.get(key);
  if (found) return found;
  const starts = Int32Array.from({ length: bins + 1 }, (_, bin) => Math.round((bin * steps) / bins));
  const waves = new Float64Array(bins * WAVES).map((_, i) => {
    const [bin, wave] = [i % bins, Math.floor(i / bins)];
    if (wave === 0) return 1;
    let total = 0;
    for (let step = starts[bin]; step < starts[bin + 1]; step++) {
      const angle = (2 * Math.PI * harmonicOf(wave) * (step + 0.5)) / steps;
      total += wave % 2 === 1 ? Math.cos(angle) : Math.sin(angle);
    }
    return (Math.SQRT2 * total) / (starts[bin + 1] - starts[bin]);
  });
  const seasons = { bins, starts, waves };
  known.set(key, seasons);
  return seasons;
}

/** Turns each list of `count` wave coefficients into a number for each bin. */
export function profiles({ bins, waves }: Seasons, coefficients: Float64Array, count: number): Float64Array {
  return product(coefficients, waves.subarray(0, count * bins), count);
}

/** The transpose of `profiles`: sums each list of numbers by bin against each of `count` waves. */
export function collectWaves({ bins, waves }: Seasons, byBin: Float64Array, count: number): Float64Array {
  return crossProduct(byBin, waves.subarray(0, count * bins), bins);
}

/** A surface in every bin of some years. `trend` has a row for each year, and a column for each list of waves. */
export function surfaceIn(
  seasons: Seasons,
  coefficients: Float64Array,
  count: number,
  trend: Float64Array,
  out?: Float64Array,
): Float64Array {
  return product(trend, profiles(seasons, coefficients, count), coefficients.length / count, out);
}
