import { listSome, plural } from "../wording.js";
import { type RunGroup, scenariosOf } from "./group-runs.js";
import { countSteps, type Span, spansOf, unite } from "./spans.js";
import type { TimeAxis } from "./time-axis.js";
import { createComparer, overlapOf, type Track } from "./track.js";
import type { Overlap, Period, Run } from "./types.js";

function periodOf(spans: readonly Span[], axis: TimeAxis): Period {
  return {
    from: axis.label(spans[0].from),
    to: axis.label(spans[spans.length - 1].to - 1),
    steps: countSteps(spans),
  };
}

/** Which dates a run has. Years that were not selected are not gaps. */
export function describeRun({ name, tracks }: RunGroup, axis: TimeAxis, unselected: readonly Span[]): Run {
  const spans = unite(tracks.flatMap(({ part }) => part.spans));
  const [first, end] = [spans[0].from, spans[spans.length - 1].to];
  const covered = unite([...spans, ...unselected.filter(({ from }) => from >= first && from < end)]);
  return {
    name,
    scenarios: scenariosOf(tracks),
    files: [...new Set(tracks.map(({ part }) => part.source.path))],
    ...periodOf(spans, axis),
    gaps: covered.slice(1).map(({ from }, i) => periodOf([{ from: covered[i].to, to: from }], axis)),
  };
}

/** The dates that runs have twice, in two files or in one. */
export async function findOverlaps(
  groups: readonly RunGroup[],
  axis: TimeAxis,
  notes: string[],
): Promise<Overlap[]> {
  const compare = createComparer();
  const overlaps: Overlap[] = [];
  const reported = new Map<string, string>();
  const unit = axis.stepsPerYear === 12 ? "month" : "day";
  for (const { name, tracks } of groups) {
    let open: Track[] = [];
    for (const track of tracks) {
      const ignored = track.part.source.path;
      const add = (used: string, spans: Span[], rivals: boolean): void => {
        const period = periodOf(spans, axis);
        overlaps.push({ run: name, used, ignored, ...period });
        const dates = `${plural(period.steps, unit)} (${period.from} to ${period.to})`;
        const doubt = rivals
          ? " Their values differ: if they are different runs, put run1 and run2 in their names."
          : "";
        const text =
          used === ignored
            ? `${used} repeats ${dates}; the first of each is used.`
            : `${used} and ${ignored} overlap by ${dates}; the first is used.${doubt}`;
        reported.set(`${used}\0${ignored}`, text);
      };
      const { repeats } = track.part.placement;
      if (repeats.length > 0) add(ignored, spansOf(repeats), false);
      open = open.filter(({ part: { spans } }) => spans[spans.length - 1].to > track.part.spans[0].from);
      for (const earlier of open) {
        const spans = overlapOf(earlier, track);
        if (spans.length > 0)
          add(
            earlier.part.source.path,
            spans,
            reported.size < 5 && (await compare(earlier, track)) === "rivals",
          );
      }
      open.push(track);
    }
  }
  notes.push(...[...reported.values()].slice(0, 5));
  if (reported.size > 5)
    notes.push(
      `There ${reported.size === 6 ? "is" : "are"} ${plural(reported.size - 5, "more overlap")}. No date is counted twice.`,
    );
  return overlaps;
}

/** Sentences on the dates that runs lack. `from` and `to` are the first and last dates of the dataset's years. */
export function coverageNotes(
  runs: readonly Run[],
  unit: string,
  { from, to }: Omit<Period, "steps">,
): string[] {
  const notes: string[] = [];
  const of = (run: Run): string => (runs.length > 1 ? ` of run ${run.name}` : "");
  const gaps = runs.flatMap((run) => run.gaps.map((gap) => ({ run, ...gap })));
  if (gaps.length > 0) {
    const missing = gaps.reduce((sum, { steps }) => sum + steps, 0);
    const listed = gaps.map((gap) => `${gap.from}${gap.steps > 1 ? ` to ${gap.to}` : ""}${of(gap.run)}`);
    notes.push(
      `${plural(missing, unit)} ${missing === 1 ? "is" : "are"} missing, in ${plural(gaps.length, "gap")}: ${listSome(listed, 3)}.`,
    );
  }
  const short = runs.filter((run) => run.from !== from || run.to !== to);
  if (
    short.length === runs.length &&
    short.every((run) => run.from === runs[0].from && run.to === runs[0].to)
  ) {
    notes.push(
      `The record runs from ${runs[0].from} to ${runs[0].to}; the rest of its first and last years counts as missing.`,
    );
  } else if (short.length > 0) {
    const listed = short.map((run) => `${run.name} (${run.from} to ${run.to})`);
    notes.push(`Not every run covers ${from} to ${to}; the rest counts as missing: ${listSome(listed, 3)}.`);
  }
  return notes;
}
