/** A quintic is fitted through this many samples. */
export const ORDER = 6;

/** Where a panel from −1 to 1 is sampled, and the matrix that turns the samples into a Chebyshev series. */
export interface Sampling {
  nodes: Float64Array;
  transform: Float64Array;
}

function sampling(angleOf: (i: number) => number, weightOf: (degree: number, i: number) => number): Sampling {
  return {
    nodes: Float64Array.from({ length: ORDER }, (_, i) => Math.cos(angleOf(i))),
    transform: Float64Array.from({ length: ORDER * ORDER }, (_, entry) => {
      const [degree, i] = [Math.floor(entry / ORDER), entry % ORDER];
      return weightOf(degree, i) * Math.cos(degree * angleOf(i));
    }),
  };
}

/** At the roots of T₆. */
export const INTERIOR = sampling(
  (i) => (Math.PI * (2 * (ORDER - i) - 1)) / (2 * ORDER),
  (degree) => (degree === 0 ? 1 : 2) / ORDER,
);

const halvedAtEnds = (i: number): number => (i === 0 || i === ORDER - 1 ? 0.5 : 1);

/** At the extremes of T₅, which include both ends. */
export const WITH_ENDS = sampling(
  (i) => (Math.PI * (ORDER - 1 - i)) / (ORDER - 1),
  (degree, i) => (2 * halvedAtEnds(degree) * halvedAtEnds(i)) / (ORDER - 1),
);

/** Writes the series through the samples. Returns the size of the first term left out, judged from the last two. */
export function writeSeries({ transform }: Sampling, samples: Float64Array, series: Float64Array): number {
  for (let degree = 0; degree < ORDER; degree++) {
    let sum = 0;
    for (let i = 0; i < ORDER; i++) sum += transform[degree * ORDER + i] * samples[i];
    series[degree] = sum;
  }
  // An even function has no fifth term.
  return 0.3 * Math.abs(series[5]) + 0.03 * Math.abs(series[4]);
}

/** Writes a series as the coefficients of 1, x, … x⁵, from `at` on. */
export function writePowers(series: Float64Array, powers: Float64Array, at: number): void {
  powers[at] = series[0] - series[2] + series[4];
  powers[at + 1] = series[1] - 3 * series[3] + 5 * series[5];
  powers[at + 2] = 2 * series[2] - 8 * series[4];
  powers[at + 3] = 4 * series[3] - 20 * series[5];
  powers[at + 4] = 8 * series[4];
  powers[at + 5] = 16 * series[5];
}

export function quinticAt(p: Float64Array, at: number, x: number): number {
  return p[at] + x * (p[at + 1] + x * (p[at + 2] + x * (p[at + 3] + x * (p[at + 4] + x * p[at + 5]))));
}
