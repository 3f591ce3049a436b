import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import type { LifeFields } from '../../src-engine/risk/life/schema';
import { listOf } from './drafts';
import { nowOf } from './life-edits';

/** It lasts until the next one. `index` is a place in the case's list; what the case does not list has none. */
export interface Period {
  from: number;
  index?: number;
  name?: string;
  severity: number;
  /** A share of the case's peak stress, or a distribution of its own. */
  stress: number | 'own';
}

export interface WorkMark {
  time: number;
  index?: number;
  /** `proposed` is by a plan that has not been adopted. */
  standing: 'recorded' | 'planned' | 'proposed';
  /** Of an inspection that found one; the size if it was measured. */
  crack?: { size?: number };
  /** A modification's target. */
  to?: string;
}

/** A life as it is drawn. Each list is in order of time, and the first period starts at 0. */
export interface Timeline {
  usage: Period[];
  inspections: WorkMark[];
  modifications: WorkMark[];
  now?: number;
}

const numberIn = (value: Json | undefined): number | undefined => (typeof value === 'number' ? value : undefined);
const textIn = (value: Json | undefined): string | undefined => (typeof value === 'string' ? value : undefined);

/** The entries of a list that have their hour, with it and their place. */
function timed(list: Json | undefined, field: string): { time: number; index: number; entry: Draft }[] {
  return listOf(list)
    .flatMap((entry, index) => {
      const time = numberIn(entry[field]);
      return time === undefined || time < 0 ? [] : [{ time, index, entry }];
    })
    .sort((a, b) => a.time - b.time);
}

/** Of a case, an aircraft's record, or a half-finished draft, with the times that a plan proposes. */
export function timelineOf(life: LifeFields | Partial<Draft>, proposed: number[] = []): Timeline {
  const draft = isDraft(life) ? life : {};
  const now = nowOf(draft) || undefined;
  const usage = timed(draft.usage, 'from').map(({ time, index, entry }): Period => {
    const stress = entry.maxStress ? 'own' : (numberIn(entry.stressShare) ?? 1);
    return { from: time, index, name: textIn(entry.name), severity: numberIn(entry.severity) ?? 1, stress };
  });
  const inspections = timed(draft.inspections, 'time').map(({ time, index, entry: { findings } }): WorkMark => {
    const found = listOf(findings).at(0);
    const standing = Array.isArray(findings) ? 'recorded' : 'planned';
    return { time, index, standing, crack: found && { size: numberIn(found.size) } };
  });
  const proposals = proposed.map((time): WorkMark => ({ time, standing: 'proposed' }));
  return {
    usage: usage.at(0)?.from === 0 ? usage : [{ from: 0, severity: 1, stress: 1 }, ...usage],
    inspections: [...inspections, ...proposals].sort((a, b) => a.time - b.time),
    modifications: timed(draft.modifications, 'time').map(({ time, index, entry }) => {
      const standing = now !== undefined && time <= now ? 'recorded' : 'planned';
      return { time, index, standing, to: textIn(entry.to) };
    }),
    now,
  };
}

export const isEventless = ({ usage, inspections, modifications, now }: Timeline): boolean =>
  now === undefined &&
  inspections.length + modifications.length === 0 &&
  usage.every(({ index }) => index === undefined);
