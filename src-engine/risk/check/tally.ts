/** For each stop, the sum of what the cracks add to a probability, and the sum of its squares. */
export class Sums {
  readonly sums: Float64Array;
  readonly squares: Float64Array;

  constructor(stops: number) {
    this.sums = new Float64Array(stops);
    this.squares = new Float64Array(stops);
  }

  /** A crack adds `weight` to the `earlier` that it has added at the stops before, if they are to be accumulated. */
  add(stop: number, weight: number, earlier = 0): void {
    this.sums[stop] += weight;
    this.squares[stop] += weight * (weight + 2 * earlier);
  }

  /** Makes each stop hold all that was added up to it. */
  accumulate(): void {
    for (let i = 1; i < this.sums.length; i++) {
      this.sums[i] += this.sums[i - 1];
      this.squares[i] += this.squares[i - 1];
    }
  }
}

/** What one round of lives comes to. Each is the probability of that, and of the record up to then. */
export interface Tally {
  /** After the hours flown. */
  failed: Sums;
  /** Just before an inspection, and at the hours flown. */
  unfailed: Sums;
  /** What an inspection is expected to find, whatever its outcome. */
  found: Sums;
  /** The crack that an inspection did find. */
  matched: Sums;
}

export function emptyTally(stops: number): Tally {
  return { failed: new Sums(stops), unfailed: new Sums(stops), found: new Sums(stops), matched: new Sums(stops) };
}
