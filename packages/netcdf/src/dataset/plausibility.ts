import { estimateCost } from "../cells/cost.js";
import { gather } from "../cells/gather.js";
import { withSlabs } from "../cells/slabs.js";
import type { Source } from "./source.js";
import { clip, countSteps, spansOf } from "./spans.js";
import { sharedCells } from "./track.js";
import { parseUnit } from "./units.js";

/** In kelvin: beyond the coldest stratosphere and the hottest ground. */
const COLDEST = 160;
const HOTTEST = 345;
const USUAL_CODES = new Set([
  -99, -99.9, -99.99, -999, -999.9, -9999, -9999.9, -99_999, 999.9, 9999, 9999.9, 99_999, -32_767, -32_768,
  1e20,
]);
const READINGS = ["degC", "K", "0.1 degC", "degF", "0.1 degF", "0.01 degC"];
const SAMPLED_STEPS = 24;
const MOST_FILES = 100;
/** The nanoseconds that a sample from any file but the first may cost. */
const CHEAP = 5e6;

/** Some values of a source from all seasons, or all of them if they are in memory. Null if that costs over `budget`. */
async function sample(source: Source, budget: number): Promise<Float64Array | null> {
  if (source.values)
    return source.values
      .map((value) => value * source.decoding.scale + source.decoding.offset)
      .filter((value) => !Number.isNaN(value));
  const spans = spansOf(source.segments);
  const length = Math.min(360, countSteps(spans));
  const steps = Math.min(SAMPLED_STEPS, length);
  const segments = Array.from({ length: steps }, (_, i) => {
    const from = spans[0].from + Math.floor((i * length) / steps);
    return clip(source.segments, { from, to: from + 1 }, from - i);
  })
    .flat()
    .sort((a, b) => a.index - b.index);
  const request = {
    cells: sharedCells(source, source, 16),
    runs: [{ index: source.runs[0].index, offset: 0 }],
    segments,
    cellStride: steps,
  };
  if (estimateCost(source, request) > budget) return null;
  const out = new Float64Array(request.cells.length * steps).fill(Number.NaN);
  await withSlabs(source, (slabs) => gather(source, slabs, request, out));
  return out.filter((value) => !Number.isNaN(value));
}

function implausible(values: Float64Array, units: string): Float64Array {
  const unit = parseUnit(units);
  if (unit?.kind !== "temperature") return new Float64Array();
  return values.filter(
    (value) => Math.abs(value * unit.scale + unit.offset - (COLDEST + HOTTEST) / 2) > (HOTTEST - COLDEST) / 2,
  );
}

function doubt(path: string, values: Float64Array, units: string | null): string | undefined {
  const short = (value: number): number => Number(value.toPrecision(6));
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  for (const extreme of [low, high].filter((value) => USUAL_CODES.has(short(value)))) {
    // A code stands well apart from the real values.
    const next = values.reduce(
      (nearest, value) => (value === extreme ? nearest : Math.min(nearest, Math.abs(value - extreme))),
      Number.POSITIVE_INFINITY,
    );
    if (next > Math.abs(extreme) / 4) {
      return `${path} has the value ${short(extreme)}, which looks like a code for a missing value but is read as data. Declare it as missing.`;
    }
  }
  const odd = units === null ? [] : implausible(values, units);
  if (odd.length === 0) return undefined;
  const lead = `${path} has values from ${short(low)} to ${short(high)}, which is implausible for a temperature in ${units}.`;
  const better = READINGS.filter(
    (other) => odd.length > values.length / 100 && implausible(values, other).length === 0,
  );
  const named = better
    .slice(0, 2)
    .map((other) => `"${other}"${other.startsWith("0.1") ? " (tenths of a degree)" : ""}`);
  return better.length > 0
    ? `${lead} They would suit ${named.join(" or ")}: state the units if so.`
    : `${lead} Check its units and missing values.`;
}

/** Looks at a sample of values for wrong units and for missing values that are not declared. */
export async function plausibilityNotes(sources: readonly Source[], units: string | null): Promise<string[]> {
  const notes: string[] = [];
  const stride = Math.ceil(sources.length / MOST_FILES);
  for (const [i, source] of sources.entries()) {
    if (notes.length === 3) break;
    const values =
      source.values || i % stride === 0
        ? await sample(source, i === 0 ? Number.POSITIVE_INFINITY : CHEAP)
        : null;
    const note = values?.length ? doubt(source.path, values, units) : undefined;
    if (note) notes.push(note);
  }
  return notes;
}
