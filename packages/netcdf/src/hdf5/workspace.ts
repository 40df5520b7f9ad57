/** Larger buffers are not kept. */
const MOST_KEPT = 2 ** 24;

/** Gives a function that lends one buffer again and again, so that reading chunks makes little garbage. */
export function createWorkspace(): (length: number) => Buffer {
  let kept = Buffer.alloc(0);
  return (length) => {
    if (length > MOST_KEPT) return Buffer.allocUnsafeSlow(length);
    if (length > kept.length) kept = Buffer.allocUnsafeSlow(Math.ceil(1.1 * length));
    return kept.subarray(0, length);
  };
}
