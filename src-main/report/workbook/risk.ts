import type { PlanResult, ProgrammeOutcome } from '../../../src-engine/risk/plan/schema';
import type { Wording } from '../../../src-shared/translation';
import { caseSheet, type Computed, type Sheet } from './sheet';

interface Programme extends ProgrammeOutcome {
  /** Empty for the plan's own. */
  method?: string;
  name: string;
  limit: number;
  times: number[];
  interval?: number | null;
  heldUntil: number;
}

function programmesOf({ result: { plan, planOptions } }: Computed<'risk'>, { t }: Wording): Programme[] {
  const both = (own: PlanResult, method?: string): Programme[] => [
    { ...own, method, name: t('plan.programmes.latest') },
    ...(own.regular ? [{ ...own.regular, limit: own.limit, method, name: t('plan.programmes.regular') }] : []),
  ];
  return [...(plan ? both(plan) : []), ...(planOptions?.options ?? []).flatMap((each) => both(each.plan, each.name))];
}

export function planSheets(points: Computed<'risk'>[], wording: Wording): Sheet[] {
  const { t } = wording;
  const timesOf = (entry: Computed<'risk'>): (Programme & { time: number })[] =>
    programmesOf(entry, wording).flatMap((each) => each.times.map((time) => ({ ...each, time })));
  return [
    caseSheet('plans', points, (entry) => programmesOf(entry, wording), wording, [
      [t('plan.columns.method'), ({ method }) => method ?? t('workbook.ownMethod')],
      [t('plan.columns.programme'), ({ name }) => name],
      [t('plan.limit'), ({ limit }) => limit, 'risk'],
      [t('plan.columns.count'), ({ inspections }) => inspections],
      [t('workbook.columns.first'), ({ times }) => times.at(0), 'hours'],
      [t('workbook.columns.interval'), ({ interval }) => interval, 'hours'],
      [t('plan.columns.heldUntil'), ({ heldUntil }) => heldUntil, 'hours'],
      [t('plan.columns.repairs'), ({ expectedRepairs }) => expectedRepairs],
      [t('plan.columns.cost'), ({ expectedCost }) => expectedCost],
      [t('plan.columns.failure'), ({ failureProbability }) => failureProbability, 'risk'],
      [`${t('plan.columns.cost')} (${t('methods.conditional')})`, ({ conditional }) => conditional?.expectedCost],
      [
        `${t('plan.columns.failure')} (${t('methods.conditional')})`,
        ({ conditional }) => conditional?.failureProbability,
        'risk',
      ],
    ]),
    caseSheet('planTimes', points, timesOf, wording, [
      [t('plan.columns.method'), ({ method }) => method ?? t('workbook.ownMethod')],
      [t('plan.columns.programme'), ({ name }) => name],
      [t('shell.columns.time'), ({ time }) => time, 'hours'],
    ]),
  ];
}
