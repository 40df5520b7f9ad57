import type { NetcdfFile, NetcdfWriter } from "@tauline/netcdf";

export interface MemoryOptions {
  /** Roughly how many bytes of values to hold at a time. Default: 64 MiB. */
  memory?: number;
}

export const DEFAULT_MEMORY: number = 64 * 1024 * 1024;

/** Consecutive locations that form a box in a layout. */
export interface Block {
  first: number;
  size: number;
  start: number[];
  count: number[];
}

/** The box that is one location. */
export function blockAt(shape: readonly number[], location: number): Block {
  const start = shape.length === 1 ? [location] : [Math.floor(location / shape[1]), location % shape[1]];
  return { first: location, size: 1, start, count: shape.map(() => 1) };
}

/** Covers a layout, in order, with boxes of at most `most` locations: whole rows, or parts of one row. */
export function* blocksOf(shape: readonly number[], most: number): Generator<Block> {
  const limit = Math.max(1, Math.floor(most));
  const total = shape.reduce((product, length) => product * length);
  const width = shape[shape.length - 1];
  for (let first = 0; first < total;) {
    const rows = Math.min(Math.floor(limit / width), (total - first) / width);
    const size = rows >= 1 ? rows * width : Math.min(limit, width - (first % width));
    const count = shape.length === 1 ? [size] : [Math.ceil(size / width), Math.min(size, width)];
    yield { first, size, start: blockAt(shape, first).start, count };
    first += size;
  }
}

/** Part of a variable whose last dimensions are the layout's. `start` and `count` are for those that come before. */
interface Box {
  name: string;
  start: number[];
  count: number[];
}

function scatter(values: Float64Array, box: Float64Array, offset: number, stride: number): void {
  for (let step = 0, at = offset; step < values.length; step++, at += stride) box[at] = values[step];
}

/**
 * Results come one location at a time, but in a file the location varies fastest, and next to it the group: one of
 * `groups` models and scenarios. This gathers as many locations as fit in `memory` bytes, so that each write is long.
 * `read` gives one group's values at a location for each box, or null if it has none.
 */
export function writeByLocation(
  writer: NetcdfWriter,
  shape: readonly number[],
  boxes: readonly Box[],
  memory: number,
  groups: number,
  read: (location: number, group: number) => ArrayLike<number>[] | null,
): void {
  const lengths = boxes.map(({ count }) => count.reduce((product, length) => product * length, 1));
  const bytesEach = Float64Array.BYTES_PER_ELEMENT * lengths.reduce((sum, length) => sum + length);
  let buffers: Float64Array[] | undefined;
  for (const block of blocksOf(shape, memory / bytesEach)) {
    const { first, size } = block;
    // No block is larger than the first.
    buffers ??= lengths.map((length) => new Float64Array(length * size));
    const filled = buffers.map((buffer, index) => buffer.subarray(0, lengths[index] * size).fill(Number.NaN));
    const stride = groups * size;
    for (let offset = 0; offset < stride; offset++) {
      for (const [index, values] of (
        read(first + (offset % size), Math.floor(offset / size)) ?? []
      ).entries()) {
        const box = filled[index];
        scatter(values instanceof Float64Array ? values : new Float64Array(values), box, offset, stride);
      }
    }
    for (const [index, { name, start, count }] of boxes.entries())
      writer.write(name, filled[index], {
        start: [...start, ...block.start],
        count: [...count, ...block.count],
      });
  }
}

/** The reverse: reads one location's values of each variable, keeping the block around it for the next call. */
export function readByLocation(
  file: NetcdfFile,
  shape: readonly number[],
  names: readonly string[],
  memory: number,
): (location: number) => Float64Array[] {
  const leading = names.map((name) => file.variable(name).shape.slice(0, -shape.length));
  const lengths = leading.map((count) => count.reduce((product, length) => product * length, 1));
  const blocks = [
    ...blocksOf(
      shape,
      memory / (Float64Array.BYTES_PER_ELEMENT * lengths.reduce((sum, length) => sum + length)),
    ),
  ];
  const holds = (block: Block, location: number): boolean =>
    location >= block.first && location < block.first + block.size;
  let held: Block | undefined;
  let boxes: ArrayLike<number>[] = [];
  return (location) => {
    if (!held || !holds(held, location)) {
      const block = blocks.find((candidate) => holds(candidate, location)) as Block;
      boxes = [];
      for (const [index, name] of names.entries()) {
        boxes.push(
          file.readDecoded(name, {
            start: [...leading[index].map(() => 0), ...block.start],
            count: [...leading[index], ...block.count],
          }),
        );
      }
      held = block;
    }
    const { first, size } = held;
    const series = boxes.map((box, index) => {
      const values = new Float64Array(lengths[index]);
      for (let step = 0; step < values.length; step++) values[step] = box[step * size + location - first];
      return values;
    });
    // A merge has many files open, and reads each in order.
    if (location === first + size - 1) [held, boxes] = [undefined, []];
    return series;
  };
}
