import type { FleetProgrammeResult, Minimax, Programme } from '../../src-engine/studies/fleet-programme/result';
import type { CaptionedChart } from '../charts/chart';
import * as charts from '../charts/fleet-programme';
import type { Cell } from '../results/cells';
import type { Wording } from '../translation';
import { NOTHING, type WordedTable } from '../results/worded-table';
import { timesText } from './fleet-programme';

/** One part of a fleet's result, as the window, the report and the command line all give it. */
export interface FleetProgrammePart {
  name: 'programme' | 'schedules' | 'minimax' | 'safeLife';
  findings: string[];
  tables: WordedTable[];
  charts: CaptionedChart[];
}

function outcomeCells({ inspections, failureProbability }: Programme, { t, cell }: Wording): Cell[] {
  return inspections === null
    ? [t('fleetProgramme.tables.redesign'), NOTHING]
    : [cell.number(inspections), cell.risk(failureProbability[inspections])];
}

function exchangeFinding({ withExchange, withoutExchange }: FleetProgrammeResult, { t }: Wording): string {
  const [shared, alone] = [withExchange.inspections, withoutExchange.inspections];
  const most = withExchange.failureProbability.length - 1;
  if (shared === null) return t('fleetProgramme.findings.neitherHolds', { most });
  if (alone === null) return t('fleetProgramme.findings.onlyExchangeHolds', { most, shared });
  return alone > shared
    ? t('fleetProgramme.findings.exchangeSaves', { count: alone - shared, shared, alone })
    : t('fleetProgramme.findings.exchangeSavesNone');
}

function programmePart(result: FleetProgrammeResult, wording: Wording): FleetProgrammePart {
  const { t } = wording;
  const { inspections, failureProbability, schedule, exchange, withExchange, withoutExchange } = result;
  const left = inspections ? { probability: failureProbability[inspections] } : undefined;
  return {
    name: 'programme',
    findings: [
      t(`fleetProgramme.findings.schedule.${schedule}`),
      t(exchange ? 'fleetProgramme.findings.exchanged' : 'fleetProgramme.findings.notExchanged'),
      t(left ? 'fleetProgramme.findings.inspected' : 'fleetProgramme.findings.uninspected', {
        ...left,
        bare: failureProbability[0],
      }),
      exchangeFinding(result, wording),
      t(result.minimax ? 'fleetProgramme.findings.seeMinimax' : 'fleetProgramme.findings.exactMean'),
    ],
    tables: [
      {
        title: t('fleetProgramme.tables.exchange'),
        columns: [t('fleetProgramme.schedules.equal'), t('fields.inspections'), t('fleetProgramme.charts.probability')],
        rows: [
          [t('fleetProgramme.exchange.with'), ...outcomeCells(withExchange, wording)],
          [t('fleetProgramme.exchange.without'), ...outcomeCells(withoutExchange, wording)],
        ],
      },
    ],
    charts: [
      { caption: t('fleetProgramme.captions.exchange'), build: (context) => charts.exchangeChart(result, context) },
    ],
  };
}

function schedulesPart(result: FleetProgrammeResult, wording: Wording): FleetProgrammePart {
  const { t, format, cell } = wording;
  const { schedules, allowedProbability: allowed } = result;
  const names = schedules.map(({ schedule }) => t(`fleetProgramme.schedules.${schedule}`));
  const longest = Math.max(...schedules.map(({ times }) => times.length));
  const ratio = schedules.find(({ schedule }) => schedule === 'shrinking')?.ratio;
  const comparison: WordedTable = {
    title: t('fleetProgramme.tables.schedules'),
    columns: [
      t('fields.schedule'),
      t('fields.inspections'),
      t('fleetProgramme.charts.probability'),
      t('fleetProgramme.tables.saved'),
    ],
    rows: schedules.map((own, i) => [
      names[i],
      ...outcomeCells(own, wording),
      own.saved === null || own.schedule === 'equal' ? NOTHING : cell.number(own.saved),
    ]),
  };
  const times: WordedTable = {
    title: t('fleetProgramme.tables.times'),
    columns: [
      t('fleetProgramme.tables.number'),
      ...names.map((name) => t('charts.withUnit', { name, unit: t('unitNames.hours') })),
    ],
    rows: Array.from({ length: longest }, (_, row) => [
      cell.number(row + 1),
      ...schedules.map((own) => cell.hours(own.times.at(row))),
    ]),
  };
  const intervals: CaptionedChart = {
    caption: t('fleetProgramme.captions.intervals'),
    build: (context) => charts.intervalsChart(result, context),
  };
  return {
    name: 'schedules',
    findings: [
      t('fleetProgramme.findings.schedules', { allowed }),
      ...(ratio === undefined
        ? []
        : [
            t(ratio === 1 ? 'fleetProgramme.findings.evenRatio' : 'fleetProgramme.findings.ratio', {
              ratio: format.number(ratio, 3),
            }),
          ]),
    ],
    tables: longest > 0 ? [comparison, times] : [comparison],
    charts: [
      { caption: t('fleetProgramme.captions.schedules'), build: (context) => charts.schedulesChart(result, context) },
      ...(longest > 0 ? [intervals] : []),
    ],
  };
}

function minimaxFinding({ designProbability, inspections: count, times }: Minimax, wording: Wording): string {
  const { t, format } = wording;
  if (designProbability === null) return t('fleetProgramme.findings.minimaxImpossible');
  const design = format.number(designProbability, 3);
  if (count === null) return t('fleetProgramme.findings.minimaxRedesign', { design });
  if (count === 0) return t('fleetProgramme.findings.minimaxNone', { design });
  return t('fleetProgramme.findings.minimax', { design, count, times: timesText(times, wording) });
}

function minimaxPart(result: FleetProgrammeResult, minimax: Minimax, wording: Wording): FleetProgrammePart {
  const { t } = wording;
  const allowed = result.allowedProbability;
  const view = { ...minimax, allowed, normalLives: minimax.theta.every((theta, i) => theta === minimax.medianLife[i]) };
  return {
    name: 'minimax',
    findings: [
      t('fleetProgramme.findings.withoutMargin', { allowed, worst: minimax.worstWithoutMargin }),
      minimaxFinding(minimax, wording),
    ],
    tables: [],
    charts: [
      { caption: t('fleetProgramme.captions.pSet'), build: (context) => charts.pSetChart(result, context) },
      {
        caption: t('fleetProgramme.captions.countByTheta'),
        build: (context) => charts.countByThetaChart(view, context),
      },
      { caption: t('fleetProgramme.captions.riskByTheta'), build: (context) => charts.riskByThetaChart(view, context) },
      {
        caption: t('fleetProgramme.captions.worstByDesign'),
        build: (context) => charts.worstByDesignChart(view, context),
      },
    ],
  };
}

function safeLifePart({ safeLife, safeLifeIfKnown }: FleetProgrammeResult, { t }: Wording): FleetProgrammePart {
  const findings = [t('fleetProgramme.findings.safeLife', { life: safeLife, ifKnown: safeLifeIfKnown })];
  return { name: 'safeLife', findings, tables: [], charts: [] };
}

export function fleetProgrammeParts(result: FleetProgrammeResult, wording: Wording): FleetProgrammePart[] {
  return [
    programmePart(result, wording),
    schedulesPart(result, wording),
    ...(result.minimax ? [minimaxPart(result, result.minimax, wording)] : []),
    safeLifePart(result, wording),
  ];
}
