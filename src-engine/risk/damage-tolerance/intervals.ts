import type { Crack } from '../../fracture/crack';
import { EquivalentHours } from '../life/equivalent-hours';
import { eventsOf, flownOf } from '../life/events';
import type { Structure } from '../life/structures';
import type { RiskCase } from '../schema';
import { DEFAULT_FACTOR, type DamageTolerance, type Intervals, type RemainingLife } from './schema';

/** The first size that the limit stress breaks in mean toughness, and no more than the structure's own critical size. */
const criticalSizeOf = ({ toughness }: RiskCase, { limitStress }: DamageTolerance, crack: Crack): number =>
  Math.min(crack.criticalSize, crack.geometry.sizeAt(toughness.mean / limitStress));

const growthTime = ({ growth }: Crack, from: number, to: number): number =>
  from < to ? growth.ageAt(to) - growth.ageAt(from) : 0;

export function intervalsOf(input: RiskCase, rule: DamageTolerance, crack: Crack): Intervals {
  const { initialSize, detectableSize, factor = DEFAULT_FACTOR } = rule;
  const criticalSize = criticalSizeOf(input, rule, crack);
  return {
    criticalSize,
    first: growthTime(crack, initialSize, criticalSize) / factor,
    interval: growthTime(crack, detectableSize, criticalSize) / factor,
  };
}

interface Measured extends Pick<RemainingLife, 'origin' | 'time' | 'size'> {
  /** The structures that the location may be in. */
  possible: Structure[];
}

/** Follows the record up to the hours flown. An inspection whose outcome is unknown may have led to any repair. */
function measuredCracks(input: RiskCase, { measuredSize }: DamageTolerance, structures: Structure[]): Measured[] {
  const flown = flownOf(input);
  const cracks: Measured[] = [];
  let possible = structures.slice(0, 1);
  for (const event of eventsOf(input).filter(({ time }) => time <= flown)) {
    if (event.type === 'modification') possible = structures.filter(({ name }) => name === event.to);
    if (event.type !== 'inspection' || event.findings?.length === 0) continue;
    const size = event.findings?.[0].size;
    if (size !== undefined) cracks.push({ origin: 'finding', time: event.time, size, possible });
    const repaired = possible.flatMap(({ renewals }) =>
      size === undefined ? renewals : renewals.filter(({ upTo }) => size <= upTo).slice(0, 1),
    );
    possible = [...new Set([...(event.findings ? [] : possible), ...repaired.map(({ to }) => structures[to])])];
  }
  return measuredSize === undefined
    ? cracks
    : [...cracks, { origin: 'given', time: flown, size: measuredSize, possible }];
}

export function remainingLives(input: RiskCase, rule: DamageTolerance, structures: Structure[]): RemainingLife[] {
  const clock = new EquivalentHours(input.usage);
  return measuredCracks(input, rule, structures).map(({ possible, ...measured }) => {
    const { time, size } = measured;
    const lives = possible.map(({ name, crack }) => {
      const criticalSize = criticalSizeOf(input, rule, crack);
      return { configuration: name, criticalSize, equivalentHours: growthTime(crack, size, criticalSize) };
    });
    const shortest = lives.reduce((a, b) => (b.equivalentHours < a.equivalentHours ? b : a));
    const flownIn = (hours: number): number => (hours > 0 ? clock.timeOf(clock.at(time) + hours) - time : 0);
    return {
      ...measured,
      ...shortest,
      flightHours: flownIn(shortest.equivalentHours),
      factoredHours: flownIn(shortest.equivalentHours / (rule.factor ?? DEFAULT_FACTOR)),
    };
  });
}
