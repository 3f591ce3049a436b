import type { PlanResult, ProgrammeOutcome } from '../../src-engine/risk/plan/schema';
import type { RiskCurve, RiskResult } from '../../src-engine/risk/result';
import type { Wording } from '../translation';
import { NOTHING, type WordedTable } from './worded-table';

export interface Programme extends ProgrammeOutcome {
  name: string;
  times: number[];
}

/** A plan holds its limit to this share, so only a risk beyond it has passed the limit. */
const TOLERANCE = 1e-3;

/** Whether the result's inspection at this index is the plan's. No listed one shares a time with those. */
export function isPlanned({ inspections, plan }: Pick<RiskCurve, 'inspections' | 'plan'>, index: number): boolean {
  return plan?.times.includes(inspections[index].time) ?? false;
}

/** The warning that goes with every result which rests on inspections that are only planned. */
export function planAssumption({ plan }: Pick<RiskCurve, 'plan'>, { t }: Wording): string | undefined {
  return plan?.times.length ? t('plan.assumed', { count: plan.times.length }) : undefined;
}

export function planConclusion(
  result: RiskResult,
  { limit, times, regular, endOfLife: end }: PlanResult,
  { t }: Wording,
): string {
  const listed = result.inspections.filter(({ time }, i) => time <= result.serviceLife && !isPlanned(result, i));
  const start = listed.at(-1)?.time ?? 0;
  if (result.curve.some(({ time, sfpof }) => time < start && sfpof > limit * (1 + TOLERANCE))) {
    return t('plan.conclusion.passedEarlier', { limit });
  }
  const values = { limit, end, life: result.serviceLife, count: times.length, first: times.at(0) };
  if (end !== null && regular) return t('plan.conclusion.onlyRegular', values);
  if (times.length === 0) return t(end === null ? 'plan.conclusion.needless' : 'plan.conclusion.futile', values);
  return t(end === null ? 'plan.conclusion.holds' : 'plan.conclusion.ends', values);
}

/** The distinct programmes that can be adopted. */
export function programmesOf(plan: PlanResult, { t }: Wording): Programme[] {
  const differs = plan.regular?.times.join() !== plan.times.join();
  return [
    ...(plan.times.length > 0 ? [{ ...plan, name: t('plan.programmes.latest') }] : []),
    ...(plan.regular && differs ? [{ ...plan.regular, name: t('plan.programmes.regular') }] : []),
  ];
}

function regularText({ first, interval }: NonNullable<PlanResult['regular']>, { t }: Wording): string {
  return interval === null ? t('plan.programmes.once', { first }) : t('plan.programmes.repeating', { first, interval });
}

/** When each programme inspects, and until when that helps. */
export function scheduleLines(plan: PlanResult, wording: Wording): string[] {
  const { t, format } = wording;
  if (plan.times.length === 0) return [];
  const times = plan.times.map((time) => format.hours(time)).join('; ');
  return [
    t('plan.programmes.timesOf', { programme: t('plan.programmes.latest'), times }),
    plan.regular
      ? t('plan.programmes.regularOf', {
          programme: t('plan.programmes.regular'),
          pair: regularText(plan.regular, wording),
        })
      : t('plan.programmes.noRegular'),
    plan.endOfLife === null ? t('plan.noEndOfLife') : t('plan.endOfLife', { end: plan.endOfLife }),
  ];
}

function outcomeCells({ inspections, expectedRepairs, expectedCost }: ProgrammeOutcome, { format }: Wording): string[] {
  const cost = expectedCost === undefined ? NOTHING : format.number(expectedCost);
  return [format.exact(inspections), format.number(expectedRepairs, 3), cost];
}

export function programmesTable(programmes: Programme[], wording: Wording): WordedTable {
  const { t, format } = wording;
  return {
    title: t('plan.programmes.title'),
    columns: (['programme', 'count', 'repairs', 'cost', 'failure'] as const).map((name) => t(`plan.columns.${name}`)),
    rows: programmes.map((each) => [each.name, ...outcomeCells(each, wording), format.risk(each.failureProbability)]),
  };
}

function pairCell({ regular }: PlanResult, { t, format }: Wording): string {
  if (!regular) return NOTHING;
  const { first, interval } = regular;
  return interval === null ? format.hours(first) : t('plan.programmes.pair', { first, interval });
}

export function optionsTable(options: { name: string; plan: PlanResult }[], wording: Wording): WordedTable {
  const { t } = wording;
  const columns = ['method', 'count', 'repairs', 'cost', 'regular', 'endOfLife'] as const;
  return {
    title: t('plan.options.title'),
    columns: columns.map((name) => t(`plan.columns.${name}`)),
    rows: options.map(({ name, plan }) => [
      name,
      ...outcomeCells(plan, wording),
      pairCell(plan, wording),
      plan.endOfLife === null ? NOTHING : wording.format.hours(plan.endOfLife),
    ]),
  };
}
