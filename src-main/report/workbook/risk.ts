import { levelOf } from '../../../src-engine/risk/criteria';
import type { PlanResult, ProgrammeOutcome } from '../../../src-engine/risk/plan/schema';
import type { RatePoint, RiskCurve, RiskPoint } from '../../../src-engine/risk/result';
import type { AircraftRisk } from '../../../src-shared/results/aircraft';
import { isPlanned } from '../../../src-shared/results/plan';
import type { Wording } from '../../../src-shared/translation';
import { riskBefore } from '../risk/risk-before';
import { caseSheet, sheetOf, type Computed, type Sheet } from './sheet';

/** A section, a whole path or the aircraft. */
export interface TitledCurve {
  title: string;
  result: RiskCurve & { series: (RatePoint & Partial<RiskPoint>)[] };
}

export function totalSheet({ total, counted }: AircraftRisk, { t }: Wording): Sheet {
  return sheetOf('total', total?.contributions ?? [], [
    [t('fields.controlPoint'), ({ member }) => counted[member].name],
    [t('aircraft.columns.ofFailures'), ({ ofFailures }) => ofFailures, 'risk'],
    [t('aircraft.columns.ofPeak'), ({ ofPeak }) => ofPeak, 'risk'],
    [t('shell.columns.serviceLife'), ({ member }) => counted[member].serviceLife],
  ]);
}

export function seriesSheet(curves: TitledCurve[], wording: Wording): Sheet {
  const { t } = wording;
  return caseSheet('series', curves, ({ result }) => result.series, wording, [
    [t('shell.columns.time'), ({ time }) => time, 'hours'],
    [t('shell.columns.lambda1'), ({ lambda1 }) => lambda1, 'risk'],
    [t('shell.columns.lambda2'), ({ lambda2 }) => lambda2, 'risk'],
    [t('shell.columns.lambda'), ({ lambda }) => lambda, 'risk'],
    [t('report.columns.level'), ({ lambda, of }) => levelOf(lambda, of.result.criteria)],
    [t('shell.columns.sfpof'), ({ sfpof }) => sfpof, 'risk'],
    [t('shell.columns.cumulative'), ({ cumulative }) => cumulative, 'risk'],
  ]);
}

export function crossingSheet(curves: TitledCurve[], wording: Wording): Sheet {
  const { t } = wording;
  return caseSheet('crossings', curves, ({ result }) => result.crossings, wording, [
    [t('report.quantity'), ({ quantity }) => t(`shell.columns.${quantity}`)],
    [t('report.crossings.limit'), ({ limit }) => limit, 'risk'],
    [t('report.crossings.time'), ({ time }) => time ?? t('verdict.notReached'), 'hours'],
  ]);
}

export function inspectionSheet(points: Computed<'risk'>[], wording: Wording): Sheet {
  const { t } = wording;
  return caseSheet(
    'inspections',
    points,
    ({ result }) => result.inspections.map((each, i) => ({ ...each, i })),
    wording,
    [
      [t('shell.columns.time'), ({ time }) => time, 'hours'],
      [
        t('report.inputs.status'),
        ({ of, i }) => t(`aircraft.origins.${isPlanned(of.result, i) ? 'planned' : 'listed'}`),
      ],
      [t('report.results.found'), ({ found }) => found, 'risk'],
      [t('report.results.before'), ({ of, i }) => riskBefore(of.result, i), 'risk'],
      [t('report.results.after'), ({ sfpofAfter }) => sfpofAfter, 'risk'],
    ],
  );
}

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
