import type { Source } from "../dataset/source.js";
import { NetcdfError } from "../errors.js";
import { type Box, copyIntersection, product } from "../file/box.js";
import { openFile } from "../file/open-netcdf.js";
import type { Slabs } from "../file/slab-reader.js";
import type { NumericArray } from "../file/types.js";

/** One buffer serves every slab of ordinary size, since only one is in use at a time. */
const MOST_KEPT = 2 ** 24;
let space = new ArrayBuffer(0);

function changed(path: string): never {
  const message = `${path} changed while it was being read. Start again when it is complete.`;
  throw new NetcdfError("changed-file", message, { file: path });
}

export async function openSlabs({
  path,
  stamp,
  zarr,
  values,
  variable,
  shape,
  elementBytes,
}: Source): Promise<Slabs> {
  if (values) {
    const read = (box: Box): Float64Array => {
      const out = new Float64Array(product(box.count));
      copyIntersection(values, { start: shape.map(() => 0), count: shape }, out, box);
      return out;
    };
    return { read, close: (): void => {} };
  }
  if (zarr)
    return (await import("../zarr/open-zarr.js")).openZarrSlabs(path, variable, shape) ?? changed(path);
  const file = await openFile(path);
  if (file.stamp !== stamp) {
    file.close();
    changed(path);
  }
  const read = (box: Box): NumericArray => {
    const bytes = product(box.count) * elementBytes;
    if (bytes > space.byteLength && bytes <= MOST_KEPT) space = new ArrayBuffer(bytes);
    return file.readBox(variable, box, space);
  };
  return { read, close: file.close };
}

export async function withSlabs<T>(source: Source, work: (slabs: Slabs) => T | Promise<T>): Promise<T> {
  const slabs = await openSlabs(source);
  try {
    return await work(slabs);
  } finally {
    slabs.close();
  }
}
