import { gather } from "../cells/gather.js";
import { withSlabs } from "../cells/slabs.js";
import { positionOf, type Source } from "./source.js";
import { clip, countSteps, intersect, type Span } from "./spans.js";
import type { Survey } from "./survey.js";
import type { Placement } from "./time-axis.js";

/** A file that has some of the selected cells and years. Its steps still count from the axis's origin. */
export interface Part {
  survey: Survey;
  placement: Placement;
  source: Source;
  spans: Span[];
}

/** One run's values in one file. */
export interface Track {
  part: Part;
  /** Along the file's run axis. */
  index: number;
  label: string | null;
}

const SAMPLE_STEPS = 32;
const SAMPLE_CELLS = 16;

/** Up to `most` cells that both sources have, spread through them. */
export function sharedCells(a: Source, b: Source, most: number): Int32Array {
  const first = Math.max(a.cells.first, b.cells.first);
  const end = Math.min(a.cells.first + a.cells.positions.length, b.cells.first + b.cells.positions.length);
  const cells: number[] = [];
  const stride = Math.max(1, (end - first) / most);
  for (
    let cell = first + Math.floor(stride / 2), next = cell;
    cell < end;
    cell = Math.max(cell + 1, Math.floor(next))
  ) {
    if (positionOf(a.cells, cell) < 0 || positionOf(b.cells, cell) < 0) continue;
    cells.push(cell);
    next = cell + stride;
  }
  return Int32Array.from(cells);
}

/** The steps that two tracks both have, for some cell. */
export function overlapOf({ part: a }: Track, { part: b }: Track): Span[] {
  const [p, q] = [a.source.cells, b.source.cells];
  if (p.first >= q.first + q.positions.length || q.first >= p.first + p.positions.length) return [];
  const spans = intersect(a.spans, b.spans);
  return spans.length > 0 && (p === q || sharedCells(a.source, b.source, 1e9).length > 0) ? spans : [];
}

/**
 * How two tracks stand to each other. `successive`: they share less than half of the shorter one's dates.
 * Otherwise they are `copies` if a sample of their values agrees, and `rivals` if it does not.
 */
export type Relation = "successive" | "copies" | "rivals";

export function createComparer(): (a: Track, b: Track) => Promise<Relation> {
  const samples = new Map<string, Float64Array>();
  const sample = async (
    { part: { source }, index }: Track,
    cells: Int32Array,
    span: Span,
  ): Promise<Float64Array> => {
    const key = `${index} ${span.from} ${span.to} ${cells} ${source.path}`;
    const known = samples.get(key);
    if (known) return known;
    const out = new Float64Array(cells.length * SAMPLE_STEPS).fill(Number.NaN);
    const request = {
      cells,
      runs: [{ index, offset: 0 }],
      segments: clip(source.segments, span),
      cellStride: SAMPLE_STEPS,
    };
    await withSlabs(source, (slabs) => gather(source, slabs, request, out));
    samples.set(key, out);
    return out;
  };

  return async (a, b) => {
    const overlap = overlapOf(a, b);
    if (2 * countSteps(overlap) <= Math.min(countSteps(a.part.spans), countSteps(b.part.spans)))
      return "successive";
    // Members of an ensemble may start alike, so it is the end of the overlap that tells them apart.
    const { from, to } = overlap[overlap.length - 1];
    const span = { from: Math.max(from, to - SAMPLE_STEPS), to };
    const cells = sharedCells(a.part.source, b.part.source, SAMPLE_CELLS);
    const [first, second] = [await sample(a, cells, span), await sample(b, cells, span)];
    const [p, q] = [a, b].map(({ part: { source } }) =>
      source.elementBytes <= 2 && !source.decoding.single ? Math.abs(source.decoding.scale) / 2 : 0,
    );
    const present = first.filter((value, i) => !Number.isNaN(value + second[i])).length;
    const differs = first.some((value, i) => Math.abs(value - second[i]) > p + q + 2e-7 * Math.abs(value));
    return present > 0 && !differs ? "copies" : "rivals";
  };
}
