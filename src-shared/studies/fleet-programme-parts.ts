import type { FleetResult, Minimax, Programme } from '../../src-engine/studies/fleet-programme/result';
import type { CaptionedChart } from '../charts/chart';
import * as charts from '../charts/fleet-programme';
import type { Wording } from '../translation';
import { NOTHING, type WordedTable } from '../results/worded-table';
import { timesText } from './fleet-programme';

/** One part of a fleet's result, as the window, the report and the command line all give it. */
export interface FleetPart {
  name: 'programme' | 'schedules' | 'minimax' | 'safeLife';
  findings: string[];
  tables: WordedTable[];
  charts: CaptionedChart[];
}

function outcomeCells({ inspections, failureProbability }: Programme, { t, format }: Wording): string[] {
  return inspections === null
    ? [t('fleet.tables.redesign'), NOTHING]
    : [format.number(inspections), format.risk(failureProbability[inspections])];
}

function exchangeFinding({ withExchange, withoutExchange }: FleetResult, { t }: Wording): string {
  const [shared, alone] = [withExchange.inspections, withoutExchange.inspections];
  const most = withExchange.failureProbability.length - 1;
  if (shared === null) return t('fleet.findings.neitherHolds', { most });
  if (alone === null) return t('fleet.findings.onlyExchangeHolds', { most, shared });
  return alone > shared
    ? t('fleet.findings.exchangeSaves', { count: alone - shared, shared, alone })
    : t('fleet.findings.exchangeSavesNone');
}

function programmePart(result: FleetResult, wording: Wording): FleetPart {
  const { t } = wording;
  const { inspections, failureProbability, schedule, exchange, withExchange, withoutExchange } = result;
  const left = inspections ? { probability: failureProbability[inspections] } : undefined;
  return {
    name: 'programme',
    findings: [
      t(`fleet.findings.schedule.${schedule}`),
      t(exchange ? 'fleet.findings.exchanged' : 'fleet.findings.notExchanged'),
      t(left ? 'fleet.findings.inspected' : 'fleet.findings.uninspected', { ...left, bare: failureProbability[0] }),
      exchangeFinding(result, wording),
      t(result.minimax ? 'fleet.findings.seeMinimax' : 'fleet.findings.exactMean'),
    ],
    tables: [
      {
        title: t('fleet.tables.exchange'),
        columns: [t('fleet.schedules.equal'), t('fields.inspections'), t('fleet.charts.probability')],
        rows: [
          [t('fleet.exchange.with'), ...outcomeCells(withExchange, wording)],
          [t('fleet.exchange.without'), ...outcomeCells(withoutExchange, wording)],
        ],
      },
    ],
    charts: [{ caption: t('fleet.captions.exchange'), build: (context) => charts.exchangeChart(result, context) }],
  };
}

function schedulesPart(result: FleetResult, wording: Wording): FleetPart {
  const { t, format } = wording;
  const { schedules, allowedProbability: allowed } = result;
  const names = schedules.map(({ schedule }) => t(`fleet.schedules.${schedule}`));
  const longest = Math.max(...schedules.map(({ times }) => times.length));
  const ratio = schedules.find(({ schedule }) => schedule === 'shrinking')?.ratio;
  const comparison: WordedTable = {
    title: t('fleet.tables.schedules'),
    columns: [t('fields.schedule'), t('fields.inspections'), t('fleet.charts.probability'), t('fleet.tables.saved')],
    rows: schedules.map((own, i) => [
      names[i],
      ...outcomeCells(own, wording),
      own.saved === null || own.schedule === 'equal' ? NOTHING : format.number(own.saved),
    ]),
  };
  const times: WordedTable = {
    title: t('fleet.tables.times'),
    columns: [
      t('fleet.tables.number'),
      ...names.map((name) => t('charts.withUnit', { name, unit: t('unitNames.hours') })),
    ],
    rows: Array.from({ length: longest }, (_, row) => [
      format.number(row + 1),
      ...schedules.map((own) => (row < own.times.length ? format.hours(own.times[row]) : NOTHING)),
    ]),
  };
  const intervals: CaptionedChart = {
    caption: t('fleet.captions.intervals'),
    build: (context) => charts.intervalsChart(result, context),
  };
  return {
    name: 'schedules',
    findings: [
      t('fleet.findings.schedules', { allowed }),
      ...(ratio === undefined
        ? []
        : [t(ratio === 1 ? 'fleet.findings.evenRatio' : 'fleet.findings.ratio', { ratio: format.number(ratio, 3) })]),
    ],
    tables: longest > 0 ? [comparison, times] : [comparison],
    charts: [
      { caption: t('fleet.captions.schedules'), build: (context) => charts.schedulesChart(result, context) },
      ...(longest > 0 ? [intervals] : []),
    ],
  };
}

function minimaxFinding({ designProbability, inspections: count, times }: Minimax, wording: Wording): string {
  const { t, format } = wording;
  if (designProbability === null) return t('fleet.findings.minimaxImpossible');
  const design = format.number(designProbability, 3);
  if (count === null) return t('fleet.findings.minimaxRedesign', { design });
  if (count === 0) return t('fleet.findings.minimaxNone', { design });
  return t('fleet.findings.minimax', { design, count, times: timesText(times, wording) });
}

function minimaxPart(result: FleetResult, minimax: Minimax, wording: Wording): FleetPart {
  const { t } = wording;
  const allowed = result.allowedProbability;
  const view = { ...minimax, allowed, normalLives: minimax.theta.every((theta, i) => theta === minimax.medianLife[i]) };
  return {
    name: 'minimax',
    findings: [
      t('fleet.findings.withoutMargin', { allowed, worst: minimax.worstWithoutMargin }),
      minimaxFinding(minimax, wording),
    ],
    tables: [],
    charts: [
      { caption: t('fleet.captions.pSet'), build: (context) => charts.pSetChart(result, context) },
      { caption: t('fleet.captions.countByTheta'), build: (context) => charts.countByThetaChart(view, context) },
      { caption: t('fleet.captions.riskByTheta'), build: (context) => charts.riskByThetaChart(view, context) },
      { caption: t('fleet.captions.worstByDesign'), build: (context) => charts.worstByDesignChart(view, context) },
    ],
  };
}

function safeLifePart({ safeLife, safeLifeIfKnown }: FleetResult, { t }: Wording): FleetPart {
  const findings = [t('fleet.findings.safeLife', { life: safeLife, ifKnown: safeLifeIfKnown })];
  return { name: 'safeLife', findings, tables: [], charts: [] };
}

export function fleetParts(result: FleetResult, wording: Wording): FleetPart[] {
  return [
    programmePart(result, wording),
    schedulesPart(result, wording),
    ...(result.minimax ? [minimaxPart(result, result.minimax, wording)] : []),
    safeLifePart(result, wording),
  ];
}
