/** `steps` + 1 evenly spaced values, with both ends exact. */
export function evenSteps(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));
}

export function sortedDistinct(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** `from`, the `inner` values between them in order, and `to`. Values that differ only by rounding are one. */
export function breaksWithin(from: number, to: number, inner: Iterable<number>): number[] {
  const apart = (a: number, b: number): boolean => b - a > 1e-11 * Math.max(Math.abs(a), Math.abs(b));
  const breaks = [from];
  for (const value of Float64Array.from(inner).sort()) {
    if (apart(breaks[breaks.length - 1], value) && apart(value, to)) breaks.push(value);
  }
  breaks.push(to);
  return breaks;
}

/** At most `count` of the values, evenly spread from the first to the last. */
export function thinned<T>(values: T[], count: number): T[] {
  if (values.length <= count) return values;
  return evenSteps(0, values.length - 1, count - 1).map((place) => values[Math.round(place)]);
}

/** The least step of 1, 2 or 5 times a power of ten that crosses the range within `steps`. */
export function roundStep(from: number, to: number, steps: number): number {
  const least = Math.max(to - from, 1e-9 * Math.abs(to)) / steps;
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
}
