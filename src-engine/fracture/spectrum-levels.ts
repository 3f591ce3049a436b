import type { Cycle } from './rainflow';

const MOST_LEVELS = 200;

/** A stress range, and how often it comes. */
export type Level = { stress: number; cycles: number };

/** The count by range, largest first. Many ranges go into even classes, each at its upper end, which is the safe one. */
export function levelsOf(cycles: Cycle[], largest: number): Level[] {
  const tally = (levelOf: (range: number) => number): Map<number, number> => {
    const counts = new Map<number, number>();
    for (const { valley, peak, count } of cycles) {
      const level = levelOf(peak - valley);
      if (counts.set(level, (counts.get(level) ?? 0) + count).size > MOST_LEVELS) break;
    }
    return counts;
  };
  const exact = tally((range) => Math.round((1e9 * range) / largest) / 1e9);
  const counts =
    exact.size <= MOST_LEVELS ? exact : tally((range) => Math.ceil(MOST_LEVELS * (range / largest)) / MOST_LEVELS);
  return [...counts]
    .map(([share, count]) => ({ stress: Number((share * largest).toPrecision(9)), cycles: count }))
    .sort((a, b) => b.stress - a.stress);
}
