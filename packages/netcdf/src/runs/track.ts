import { readSample, sampleRequest, sharedCells } from "../cells/sample.js";
import type { Source } from "../dataset/source.js";
import { countSteps, intersect, type Span, spansOf } from "../dataset/spans.js";
import type { Survey } from "../dataset/survey.js";
import type { Placement } from "../dataset/time-axis.js";
import type { FileRun } from "./file-runs.js";

/** A file that has some of the selected cells and years. Its steps still count from the axis's origin. */
export interface Part {
  survey: Survey;
  placement: Placement;
  source: Source;
  spans: Span[];
}

/** One run's values in one file. */
export interface Track extends FileRun {
  part: Part;
}

const SAMPLE_STEPS = 32;
const SAMPLE_CELLS = 16;

/** The steps that two tracks both have, for some cell. */
export function overlapOf({ part: a }: Track, { part: b }: Track): Span[] {
  const [p, q] = [a.source.cells, b.source.cells];
  if (p.first >= q.first + q.length || q.first >= p.first + p.length) return [];
  const spans = intersect(a.spans, b.spans);
  return spans.length > 0 && (p === q || sharedCells(a.source, b.source, 1).length > 0) ? spans : [];
}

/** Members of an ensemble may start alike, so it is the end of some dates that tells them apart. */
function lastSteps(spans: readonly Span[]): Span {
  const { from, to } = spans[spans.length - 1];
  return { from: Math.max(from, to - SAMPLE_STEPS), to };
}

/** Whether two samples differ by more than the rounding of their sources. */
function differ(first: Float64Array, second: Float64Array, sources: readonly Source[]): boolean {
  const [p, q] = sources.map(({ elementBytes, decoding }) =>
    elementBytes <= 2 && !decoding.single ? Math.abs(decoding.scale) / 2 : 0,
  );
  return first.some((value, i) => Math.abs(value - second[i]) > p + q + 2e-7 * Math.abs(value));
}

/** Whether a file gives other values when it repeats a date. */
export async function repeatsDiffer({ part: { source, placement }, index }: Track): Promise<boolean> {
  const [cells, span] = [sharedCells(source, source, SAMPLE_CELLS), lastSteps(spansOf(placement.repeats))];
  const read = (segments: Source["segments"]): Promise<Float64Array> =>
    readSample(source, sampleRequest({ ...source, segments }, index, cells, [span]));
  return differ(await read(source.segments), await read(placement.repeats), [source, source]);
}

/**
 * How two tracks stand to each other. `successive`: they share less than half of the shorter one's dates. Otherwise
 * they are `copies` if a sample of their values agrees, `rivals` if it does not, and `unknown` if it is all missing.
 */
export type Relation = "successive" | "copies" | "rivals" | "unknown";

export function createComparer(): (a: Track, b: Track) => Promise<Relation> {
  const samples = new Map<string, Float64Array>();
  const sample = async (
    { part: { source }, index }: Track,
    cells: Int32Array,
    span: Span,
  ): Promise<Float64Array> => {
    const key = `${index} ${source.start} ${span.from} ${span.to} ${cells} ${source.path}`;
    const values =
      samples.get(key) ?? (await readSample(source, sampleRequest(source, index, cells, [span])));
    samples.set(key, values);
    return values;
  };

  return async (a, b) => {
    const overlap = overlapOf(a, b);
    if (2 * countSteps(overlap) <= Math.min(countSteps(a.part.spans), countSteps(b.part.spans)))
      return "successive";
    const [cells, span] = [sharedCells(a.part.source, b.part.source, SAMPLE_CELLS), lastSteps(overlap)];
    const [first, second] = [await sample(a, cells, span), await sample(b, cells, span)];
    if (differ(first, second, [a.part.source, b.part.source])) return "rivals";
    return first.some((value, i) => !Number.isNaN(value + second[i])) ? "copies" : "unknown";
  };
}
