/** One row of a table that is being imported, in the file's units. */
export interface Row {
  size: number;
  /** A time, K/σ, β or a probability. */
  other: number;
  line: number;
}

/** A last row that more than doubles the crack, and grows it five times as much as the row before, is the fracture. */
export function fractureJump(run: Row[]): { line: number; from: number; to: number } | undefined {
  if (run.length < 4) return undefined;
  const [earlier, before, last] = run.slice(-3);
  const step = Math.log(last.size / before.size);
  const jumps = step > Math.LN2 && step > 5 * Math.log(before.size / earlier.size);
  return jumps ? { line: last.line, from: before.size, to: last.size } : undefined;
}

/** The places of the rows that have the time of the row before. */
export function repeatedTimes(run: Row[]): number[] {
  return run.flatMap(({ other }, i) => (i > 0 && other === run[i - 1].other ? [i] : []));
}

/** A straight line between two sizes in this ratio stays within about 0.5 % of √a. */
const WIDEST_RATIO = 1.5;
/** Towards a size of 0, points are added down to this share of the next size. */
const SMALLEST_SHARE = 1e-3;

function rowsBetween(from: Row, to: Row): Row[] {
  const start = from.size === 0 ? to.size * SMALLEST_SHARE : from.size;
  const ratio = to.size / start;
  if (!(start > 0 && ratio > WIDEST_RATIO && ratio < 1e12)) return [];
  const steps = Math.ceil(Math.log(ratio) / Math.log(WIDEST_RATIO));
  return Array.from({ length: steps }, (_, i) => {
    const size = Number((start * ratio ** (i / steps)).toPrecision(4));
    const share = (size - from.size) / (to.size - from.size);
    return { size, other: from.other + share * (to.other - from.other), line: to.line };
  }).slice(from.size === 0 ? 0 : 1);
}

/**
 * A table of β with rows added, β being linear, wherever its sizes are far apart. K/σ is interpolated by straight
 * lines, which between such rows would fall below β√(πa) and understate the risk.
 */
export function withRootPoints(rows: Row[]): Row[] {
  return rows.flatMap((row, i) => (i === 0 ? [row] : [...rowsBetween(rows[i - 1], row), row]));
}
