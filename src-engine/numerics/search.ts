/** The last index whose value is at most `x`, kept within 0 … length − 2, so that it names a segment. */
export function segmentAt(sorted: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** The first index below `length` that passes `test`, which must fail and then pass; `length` if none does. */
export function firstIndex(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
