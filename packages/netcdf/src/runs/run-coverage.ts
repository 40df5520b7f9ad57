import { estimateCost } from "../cells/cost.js";
import { readSample, sampleRequest, sharedCells } from "../cells/sample.js";
import { countSteps, intersect, type Span, unite } from "../dataset/spans.js";
import type { JoinedRun } from "./join-runs.js";
import type { Part } from "./track.js";

const SAMPLE_CELLS = 4;
/** The steps to sample in each year, and the fewer that must do if those would cost over `CHEAP` nanoseconds. */
const [MANY_STEPS, FEW_STEPS] = [64, 2];
const CHEAP = 3e8;

/** For each run, whether it covers each of the years. */
export type Coverage = boolean[][];

/** A run covers a year if it has half as many of its dates as any other. */
function coverageByDates(runs: readonly JoinedRun[], years: readonly Span[]): Coverage {
  const counts = runs.map(({ tracks }) => {
    const spans = unite(tracks.flatMap(({ part }) => part.spans));
    return years.map((year) => countSteps(intersect(spans, [year])));
  });
  const most = years.map((_, y) => Math.max(1, ...counts.map((own) => own[y])));
  return counts.map((own) => own.map((count, y) => 2 * count >= most[y]));
}

/** Some values from the middle of every year, indexed `[run][year]`. */
export async function sampleYears(
  runs: readonly JoinedRun[],
  years: readonly Span[],
): Promise<Float64Array[][]> {
  const { source } = runs[0].tracks[0].part;
  const cells = sharedCells(source, source, SAMPLE_CELLS);
  const windows = (steps: number): Span[] =>
    years.map(({ from, to }) => {
      const first = from + Math.max(0, (to - from - steps) >> 1);
      return { from: first, to: Math.min(to, first + steps) };
    });
  let cost = 0;
  for (const { part, index } of runs.flatMap(({ tracks }) => tracks))
    cost += estimateCost(part.source, sampleRequest(part.source, index, cells, windows(MANY_STEPS)));
  const spans = windows(cost <= CHEAP ? MANY_STEPS : FEW_STEPS);
  const steps = spans[0].to - spans[0].from;

  const samples: Float64Array[][] = [];
  for (const { tracks } of runs) {
    const values = new Float64Array(cells.length * years.length * steps).fill(Number.NaN);
    for (const { part, index } of tracks.toReversed())
      await readSample(part.source, sampleRequest(part.source, index, cells, spans), values);
    samples.push(
      years.map((_, y) =>
        new Float64Array(cells.length * steps).map(
          (_, i) => values[(Math.floor(i / steps) * years.length + y) * steps + (i % steps)],
        ),
      ),
    );
  }
  return samples;
}

/** Whether some run of a file has values at only one of its two ends, where another has them at both. */
async function seemsPadded({ source, survey, spans }: Part): Promise<boolean> {
  const [first, end] = [spans[0].from, spans[spans.length - 1].to];
  const ends = [first, end - FEW_STEPS].map((from) => ({ from, to: from + FEW_STEPS }));
  const one = sampleRequest(source, 0, sharedCells(source, source, SAMPLE_CELLS), ends);
  const runs = survey.runs.map(({ index }, r) => ({ index, offset: r * one.cellStride }));
  const request = { ...one, runs, cellStride: runs.length * one.cellStride };
  if (runs.length < 2 || estimateCost(source, request) > CHEAP) return false;
  const filled = runs.map(() => new Set<number>());
  for (const [i, value] of (await readSample(source, request)).entries()) {
    const window = Math.floor((i % request.cellStride) / FEW_STEPS);
    if (!Number.isNaN(value)) filled[window >> 1].add(window & 1);
  }
  return [1, 2].every((count) => filled.some(({ size }) => size === count));
}

/**
 * The years that each run covers. Runs that share a file share its dates, and are padded with missing values in the
 * years that they lack. That is looked for in every year if the runs are `unlike`, and otherwise if the ends show it.
 */
export async function coverageOf(
  runs: readonly JoinedRun[],
  years: readonly Span[],
  unlike: boolean,
): Promise<Coverage> {
  const coverage = coverageByDates(runs, years);
  const { tracks } = runs[0];
  const shared = runs.some((run) => run.tracks.some(({ part }) => !part.survey.lone || part.survey.sliced));
  let padded = shared && unlike;
  for (const { part } of new Set([tracks[0], tracks[tracks.length - 1]])) padded ||= await seemsPadded(part);
  if (!padded) return coverage;
  const samples = await sampleYears(runs, years);
  const filled = samples.map((own) => own.map((values) => values.some((value) => !Number.isNaN(value))));
  return coverage.map((own, r) =>
    filled[r].includes(true)
      ? own.map((covered, y) => covered && (filled[r][y] || !filled.some((other) => other[y])))
      : own,
  );
}
