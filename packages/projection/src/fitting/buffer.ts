let spare: WeakRef<Float64Array> | undefined;

/**
 * Lends `work` an array with any contents. The next caller gets the same one unless it has been collected, because
 * the system takes longer to supply a series' worth of fresh pages than the sort takes to fill them.
 */
export function withBuffer<T>(length: number, work: (buffer: Float64Array) => T): T {
  const kept = spare?.deref();
  const buffer = kept && kept.length >= length ? kept : new Float64Array(length);
  spare = undefined;
  try {
    return work(buffer.subarray(0, length));
  } finally {
    spare = new WeakRef(buffer);
  }
}
