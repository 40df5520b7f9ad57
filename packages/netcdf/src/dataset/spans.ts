import type { Segment } from "./source.js";

/** The steps from `from` up to but not including `to`. Lists of spans are in order, and their spans do not touch. */
export interface Span {
  from: number;
  to: number;
}

export function unite(spans: readonly Span[]): Span[] {
  const united: Span[] = [];
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = united.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else united.push({ from, to });
  }
  return united;
}

export function spansOf(segments: readonly Segment[]): Span[] {
  return unite(segments.map(({ step, length }) => ({ from: step, to: step + length })));
}

export function intersect(a: readonly Span[], b: readonly Span[]): Span[] {
  const shared: Span[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const [from, to] = [Math.max(a[i].from, b[j].from), Math.min(a[i].to, b[j].to)];
    if (from < to) shared.push({ from, to });
    if (a[i].to < b[j].to) i++;
    else j++;
  }
  return shared;
}

export function countSteps(spans: readonly Span[]): number {
  return spans.reduce((sum, { from, to }) => sum + to - from, 0);
}

/** The parts of segments within a span, with their steps counted from `origin`. */
export function clip(segments: readonly Segment[], { from, to }: Span, origin: number = from): Segment[] {
  return segments.flatMap(({ index, step, length }) => {
    const [first, end] = [Math.max(step, from), Math.min(step + length, to)];
    return first < end ? [{ index: index + first - step, step: first - origin, length: end - first }] : [];
  });
}
