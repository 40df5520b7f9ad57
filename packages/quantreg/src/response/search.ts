/**
 * The position of the first of the ascending values from `start` to `end` - 1 that is not below `level`.
 * It narrows by quarters and adds comparisons up, which leaves the processor no branch to guess wrongly.
 */
export function firstNotBelow(values: Float64Array, start: number, end: number, level: number): number {
  let at = start;
  let size = end - start;
  while (size > 3) {
    const quarter = size >> 2;
    const passed =
      +(values[(at + quarter - 1) | 0] < level) +
      +(values[(at + 2 * quarter - 1) | 0] < level) +
      +(values[(at + 3 * quarter - 1) | 0] < level);
    at = (at + Math.imul(passed, quarter)) | 0;
    size = (size - 3 * quarter) | 0;
  }
  let passed = 0;
  for (let i = 0; i < size; i++) passed += +(values[(at + i) | 0] < level);
  return (at + passed) | 0;
}
