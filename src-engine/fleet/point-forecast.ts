import { evenStage, stage, type Progress } from '../progress';
import type { Outlook } from '../tracking/result';
import { dueWork } from './due-work';
import { learnParts, type Remark } from './learnt-parts';
import { limitSearch, outlookAfter } from './limit-search';
import type { PointModel } from './muster';
import type { PartRecord } from './parts';
import { CERTAIN, type PointYear } from './result';

export interface ForecastInput extends PointModel {
  /** `ends` are the part's hours at the end of each year. A part without them does not fly. */
  parts: { record: PartRecord; ends?: number[] }[];
}

export interface PartForecast {
  withWork: (PointYear & { inspections: number })[];
  withoutWork: PointYear[];
  unheld: boolean;
}

export interface PointForecast {
  parts: (PartForecast | null)[];
  remarks: Remark[];
}

function yearsOf(outlook: Outlook, flown: number, ends: number[], locations: number): PointYear[] {
  let unfailed = 1;
  return ends.map((to, year) => {
    const from = year === 0 ? flown : ends[year - 1];
    if (to <= from || unfailed <= 0) return { hazard: 0, findings: 0 };
    const { failures, findings } = outlook.expected(from, to);
    const share = failures / locations / unfailed;
    const own = { hazard: share < 1 ? -locations * Math.log1p(-share) : CERTAIN, findings: findings / unfailed };
    unfailed *= 1 - share;
    return own;
  });
}

/** One control point's coming years. Its own method says when work is due, and `conditional` what to expect. */
export function assessForecast(input: ForecastInput, progress: Progress): PointForecast {
  const { point, programme } = input;
  const records = input.parts.map(({ record }) => record);
  const exact = learnParts({ programme, point: { ...point, method: 'conditional' } }, records, stage(progress, 0, 0.3));
  const own = point.method === 'conditional' ? exact : learnParts(input, records, stage(progress, 0.3, 0.4));
  return {
    remarks: exact.remarks.filter(({ message }) => message.level === 'error'),
    parts: input.parts.map(({ record, ends }, i) => {
      evenStage(stage(progress, 0.4, 1), i, records.length)(0);
      const part = exact.parts[i];
      if (!ends || !part) return null;
      const outlook = part.learnt;
      const search = limitSearch(input, own.parts[i] ?? part, record);
      const { done, unheld } = dueWork(programme, record, ends[ends.length - 1], search);
      const made = done.inspections.slice(record.inspections.length);
      const years = (each: Outlook): PointYear[] => yearsOf(each, record.flown, ends, point.locations ?? 1);
      const withWork = years(outlookAfter(programme, outlook, record, done)).map((expected, year) => ({
        ...expected,
        inspections: made.filter(({ time }) => time <= ends[year] && (year === 0 || time > ends[year - 1])).length,
      }));
      return { withWork, withoutWork: years(outlook), unheld };
    }),
  };
}
