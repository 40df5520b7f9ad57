import FFT from "fft.js";

/** Lags summed directly. Chains that need more have all their lags computed by Fourier transform. */
const DIRECT_LAGS = 128;

/** Chains of one length, end to end and each less its mean, with the variances that R-hat compares. */
export interface CentredChains {
  readonly values: Float64Array;
  readonly length: number;
  /** The mean of the chains' variances. */
  readonly within: number;
  /** The estimate of the posterior variance that counts the differences between chains. */
  readonly pooled: number;
}

/** Centres each of `chains` runs of `values`, in place. */
export function centreChains(values: Float64Array, chains: number): CentredChains {
  const length = values.length / chains;
  const means: number[] = [];
  let squares = 0;
  for (let from = 0; from < values.length; from += length) {
    let sum = 0;
    for (let at = from; at < from + length; at++) sum += values[at];
    const mean = sum / length;
    for (let at = from; at < from + length; at++) {
      values[at] -= mean;
      squares += values[at] * values[at];
    }
    means.push(mean);
  }
  const grand = means.reduce((sum, mean) => sum + mean) / chains;
  const between = means.reduce((sum, mean) => sum + (mean - grand) ** 2, 0) / (chains - 1);
  return {
    values,
    length,
    within: squares / (values.length - chains),
    pooled: squares / values.length + between,
  };
}

/**
 * The effective sample size of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021): the number of draws over
 * -1 + 2 (P_0 + P_1 + ...), where P_k is the sum of the autocorrelations at lags 2k and 2k + 1. The sum stops at
 * the first P_k that is not positive, and no P_k may exceed the one before (Geyer, 1992).
 */
export function effectiveSize(chains: CentredChains): number {
  const { values, length, within, pooled } = chains;
  if (!(pooled > 0)) return Number.NaN;
  let transformed: Float64Array | undefined;
  const correlation = (lag: number): number => {
    if (lag >= DIRECT_LAGS) transformed ??= allLaggedProducts(chains);
    const products = transformed?.[lag] ?? laggedProducts(chains, lag);
    return 1 - (within - products / values.length) / pooled;
  };

  let time = -1;
  let ceiling = Infinity;
  for (let lag = 0; ; lag += 2) {
    const even = lag === 0 ? 1 : correlation(lag);
    const pair = even + correlation(lag + 1);
    if (pair <= 0 || lag >= length - 5) {
      // The last even lag counts once, which steadies the estimate for antithetic chains.
      time += lag === 0 ? 3 : even > 0 || pair >= 0 ? even : 0;
      break;
    }
    ceiling = Math.min(ceiling, pair);
    time += 2 * ceiling;
  }
  return values.length / Math.max(time, 1 / Math.log10(values.length));
}

function laggedProducts({ values, length }: CentredChains, lag: number): number {
  let sum = 0;
  for (let from = 0; from < values.length; from += length) {
    for (let at = from + lag, end = from + length; at < end; at++) sum += values[at] * values[at - lag];
  }
  return sum;
}

function allLaggedProducts({ values, length }: CentredChains): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(2 * length));
  const fft = new FFT(size);
  const real = new Float64Array(size);
  const power = new Float64Array(size);
  const spectrum = new Float64Array(2 * size);
  for (let from = 0; from < values.length; from += length) {
    real.set(values.subarray(from, from + length));
    fft.realTransform(spectrum, real);
    for (let k = 0; k <= size / 2; k++) power[k] += spectrum[2 * k] ** 2 + spectrum[2 * k + 1] ** 2;
  }
  // The power is real and even, so a forward transform inverts it.
  for (let k = 1; k < size / 2; k++) power[size - k] = power[k];
  fft.realTransform(spectrum, power);
  return Float64Array.from({ length }, (_, lag) => spectrum[2 * lag] / size);
}
