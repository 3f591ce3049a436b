import type { Level } from '../../src-engine/risk/criteria';
import type { Crossing, Judgement } from '../../src-engine/risk/result';
import type { Wording } from '../translation';

/** "Level D (remote)". */
export function levelText(level: Level, { t }: Wording): string {
  return t('verdict.level', { level, name: t(`levels.${level}`) });
}

export type Reached = Crossing & { time: number };

/** The limits that are reached, in order of time. */
export function reachedCrossings({ crossings }: Judgement): Reached[] {
  return crossings.filter((crossing): crossing is Reached => crossing.time !== null).sort((a, b) => a.time - b.time);
}

/** The earliest time at which any criterion's limit is reached. */
export function firstCrossing(judgement: Judgement): Reached | undefined {
  return reachedCrossings(judgement).at(0);
}

/** "10⁻⁷ a flight reached at 3,876 h". */
export function crossingText({ quantity, limit, time }: Reached, { t }: Wording): string {
  return t(`verdict.reached.${quantity}`, { limit, time });
}
