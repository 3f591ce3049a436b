import type { Point } from '../input/fields';
import { evenStage, stage, type Progress } from '../progress';
import { DAYS_A_YEAR, daysBetween } from './calendar';
import { dueWork, type DueWork } from './due-work';
import type { Flying } from './flying';
import { learnParts, type Remark } from './learnt-parts';
import { limitSearch, limitTimeAlone } from './limit-search';
import type { Muster, MusteredPoint, PointModel } from './muster';
import type { PartRecord } from './parts';
import type { Learning } from './state';

/** The least step, in hours, by which the search for due work is taken further. */
const LEAST_STEP = 100;

export interface DueInput extends PointModel {
  /** `until` is how far due work is listed. A part without it is only evidence. */
  parts: { record: PartRecord; until?: number }[];
}

/** A fitted part, on its own clock. */
export interface PartDue extends Omit<DueWork, 'done'> {
  sfpof: number;
  limitTime: number | null;
  limitTimeBefore: number | null;
  curve: Point[];
}

export interface PointDue {
  learning: Learning;
  /** `null` for one that is only evidence, or whose record is impossible. */
  parts: (PartDue | null)[];
  remarks: Remark[];
}

/** Aircraft hours beyond any that the horizon can need. They move in steps of half a year's flying, and not day by day. */
export function reachOf({ readings, latest, hoursPerYear }: Flying, { asOf, settings }: Muster): number {
  if (!latest) return 0;
  const logged = readings.at(-1)?.hours ?? 0;
  const perDay = hoursPerYear / DAYS_A_YEAR;
  const step = Math.max(LEAST_STEP, hoursPerYear / 2);
  const more = latest.hours - logged + perDay * (daysBetween(latest.date, asOf) + 1) + (settings.servicingGrid ?? 0);
  return logged + perDay * settings.horizonDays + step * (Math.floor(more / step) + 1);
}

export function dueInput({ model, parts }: MusteredPoint, muster: Muster): DueInput {
  return {
    ...model,
    parts: parts.map(({ record, fitted, aircraft, offset }) => ({
      record,
      ...(fitted && { until: reachOf(muster.fleet[aircraft], muster) - offset }),
    })),
  };
}

/** One control point over the whole fleet: what the record teaches, and what is due to each fitted part. */
export function assessDue(input: DueInput, progress: Progress): PointDue {
  const { point, programme } = input;
  const { method = 'lincoln', growthUncertainty = 0, serviceLife } = point;
  const records = input.parts.map(({ record }) => record);
  const { parts, remarks, ...learnt } = learnParts(input, records, stage(progress, 0, 0.4));
  return {
    learning: { method, growthUncertainty, ...learnt },
    remarks,
    parts: input.parts.map(({ record, until }, i) => {
      evenStage(stage(progress, 0.4, 1), i, parts.length)(0);
      const outlooks = parts[i];
      if (until === undefined || !outlooks) return null;
      const search = limitSearch(input, outlooks, record);
      const limitTime = search(record, serviceLife);
      const before = growthUncertainty > 0 ? limitTimeAlone(input, outlooks, record, limitTime) : limitTime;
      const { items, unheld } = dueWork(programme, record, until, (grown, to) =>
        grown === record ? limitTime : search(grown, to),
      );
      const [sfpof, curve] = [outlooks.learnt.sfpofAt(), outlooks.learnt.curve()];
      return { items, unheld, sfpof, limitTime, limitTimeBefore: before, curve };
    }),
  };
}
