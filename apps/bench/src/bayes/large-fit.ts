// Run as a process of its own, so that its peak memory is one fit's: node large-fit.js ROWS BURN ITERS

import { bayesRegression } from "@tauline/bayes";
import { drawNormal, seededUniform } from "../calibration/simulate.js";
import { peakMegabytes } from "../peak.js";

const [rows, burn, iters] = process.argv.slice(2).map(Number);
const uniform = seededUniform(1);
const x = Array.from({ length: rows }, () => [1, ...Array.from({ length: 4 }, () => 2 * uniform() - 1)]);
const y = x.map((row) => row[1] - row[2] + (1 + 0.4 * row[1]) * drawNormal(uniform));

// The time of a sweep is taken after the burn-in, when the code is warm and the proposals are fixed.
const marks: { done: number; microseconds: number }[] = [];
const fit = bayesRegression(x, y, {
  burn,
  iters,
  tau: [0.05, 0.5, 0.95],
  onProgress({ phase, done }) {
    if (phase === "sample") marks.push({ done, microseconds: process.cpuUsage().user });
  },
});
const [first, last] = [marks[0], marks[marks.length - 1]];
const milliseconds = (last.microseconds - first.microseconds) / (last.done - first.done) / 1000;
console.log(
  JSON.stringify({
    milliseconds,
    megabytes: peakMegabytes(),
    ess: Math.min(...fit.essBulk.flat()),
  }),
);
