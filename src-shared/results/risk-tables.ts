import { levelOf } from '../../src-engine/risk/criteria';
import { AS_BUILT } from '../../src-engine/risk/life/schema';
import type {
  Crossing,
  InspectionResult,
  RatePoint,
  RiskCurve,
  RiskPoint,
  RiskResult,
} from '../../src-engine/risk/result';
import { withUnit } from '../charts/axes';
import type { Wording } from '../translation';
import { spelt, styled, type Cell } from './cells';
import { isPlanned } from './plan';
import { levelText, ownLimits } from './verdict';
import { NOTHING, tableOf, type Column, type WordedTable } from './worded-table';

/** The risk of a section, or of a whole path or an aircraft, where λ has no two parts. */
export function seriesTable(
  { criteria, flown, plan }: RiskCurve,
  points: (RatePoint & Partial<RiskPoint>)[],
  { t, cell }: Wording,
): WordedTable {
  const isPast = (time: number): boolean => Boolean(flown && time <= flown);
  const table = tableOf(t(plan?.times.length ? 'plan.series' : 'shell.results.series'), points, [
    [t('shell.columns.time'), ({ time }) => cell.number(time, 8)],
    [t('tables.period'), ({ time }) => (flown ? t(isPast(time) ? 'tables.past' : 'tables.ahead') : undefined)],
    ...(['lambda1', 'lambda2', 'lambda'] as const).map((name): Column<(typeof points)[number]> => [
      t(`shell.columns.${name}`),
      (point) => (name in point ? cell.risk(point[name]) : undefined),
    ]),
    [t('report.columns.level'), ({ lambda }) => levelOf(lambda, criteria)],
    [t('shell.columns.sfpof'), ({ sfpof }) => cell.risk(sfpof)],
    [t('shell.columns.cumulative'), ({ time, cumulative }) => (isPast(time) ? spelt(0, '0') : cell.risk(cumulative))],
  ]);
  return { ...table, notes: flown ? [t('tables.flownSeries', { flown })] : [] };
}

/** When each limit is reached, and the verdict on its far side. */
export function crossingTable(result: RiskCurve, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const { crossings, criteria, serviceLife, flown } = result;
  const beyond = ({ quantity, limit }: Crossing): string => {
    if (quantity === 'lambda') return levelText(levelOf(limit, criteria), wording);
    if (quantity === 'cumulative') return t('report.criteria.inspect');
    return t(limit < ownLimits(result).unacceptable ? 'ratings.marginal' : 'ratings.unacceptable');
  };
  const table = tableOf(t('workbook.sheets.crossings'), crossings, [
    [t('report.quantity'), ({ quantity }) => t(`tables.quantities.${quantity}`), 'reader'],
    [t('report.quantity'), ({ quantity }) => t(`shell.columns.${quantity}`), 'sheet'],
    [t('report.crossings.limit'), ({ limit }) => cell.limit(limit)],
    [t('report.crossings.beyond'), beyond, 'reader'],
    [
      t('report.crossings.time'),
      ({ time }) => (time === null ? t('verdict.notReached') : styled(cell.hours(time), { strong: true })),
    ],
  ]);
  return { ...table, notes: [t(flown ? 'tables.horizonAhead' : 'tables.horizon', { serviceLife, flown })] };
}

/** The single-flight probability just before an inspection, which may follow another at the same time. */
function riskBefore({ inspections, curve }: RiskResult, i: number): number | undefined {
  const { time } = inspections[i];
  const follows = i > 0 && inspections[i - 1].time === time;
  return follows ? inspections[i - 1].sfpofAfter : curve.find((point) => point.time === time)?.sfpof;
}

export function inspectionTable(result: RiskResult, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const { inspections, plan, units } = result;
  const known = inspections.some(({ findings }) => findings);
  const outcome = ({ findings }: InspectionResult): Cell | undefined => {
    if (!findings) return undefined;
    if (findings.length === 0) return t('tables.outcomes.clear');
    const [{ size }] = findings;
    const text = t(size ? 'tables.outcomes.measured' : 'tables.outcomes.found', { size, unit: units.length });
    return styled(text, { strong: true });
  };
  const status = (_: unknown, i: number): string =>
    t(isPlanned(result, i) ? 'aircraft.origins.planned' : 'aircraft.origins.listed');
  const table = tableOf(t('fields.inspections'), inspections, [
    [t('shell.columns.time'), ({ time }) => cell.exact(time)],
    [t('report.inputs.status'), status, plan?.times.length ? undefined : 'sheet'],
    [t(known ? 'tables.expected' : 'report.results.found'), ({ found }) => cell.percent(found), 'reader'],
    [t('report.results.found'), ({ found }) => cell.percent(found), 'sheet'],
    [t('report.results.before'), (_, i) => cell.risk(riskBefore(result, i))],
    [t('report.results.after'), ({ sfpofAfter }) => cell.risk(sfpofAfter)],
    [t('tables.outcome'), outcome],
    [
      withUnit(t('tables.measured'), units.length, wording),
      ({ findings }) => (findings?.at(0)?.size ? cell.exact(findings[0].size) : undefined),
      'sheet',
    ],
  ]);
  return { ...table, caption: t('report.results.inspections'), notes: known ? [t('tables.outcomeNote')] : [] };
}

const configurationName = (name: string, { t }: Wording): Cell =>
  styled(name === AS_BUILT ? t('tables.asBuilt') : name, {});

/** What each inspection is expected to find, by the repair that it leads to. A target that none leads to is left out. */
export function repairTable({ inspections }: RiskResult, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const all = inspections.flatMap(({ time, found: whole, repairs = [] }) =>
    repairs.map((repair) => ({ ...repair, time, whole })),
  );
  const used = new Set(all.filter(({ found }) => found > 0).map(({ to }) => to));
  const rows = all.filter(({ to }) => used.has(to));
  return tableOf(t('tables.repairs'), rows, [
    [t('shell.columns.time'), ({ time }) => cell.exact(time)],
    [t('tables.repairedTo'), ({ to }) => configurationName(to, wording)],
    [t('tables.ofLocations'), ({ found }) => cell.percent(found)],
    [t('tables.ofFindings'), ({ found, whole }) => (whole > 0 ? cell.percent(found / whole) : NOTHING)],
  ]);
}

export function configurationTable(result: RiskResult, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const { configurations = [], criticalSize, units } = result;
  const others = configurations.filter(({ name }) => name !== AS_BUILT);
  return tableOf(t('tables.criticalSizes'), others.length > 0 ? [{ name: AS_BUILT, criticalSize }, ...others] : [], [
    [t('tables.configuration'), ({ name }) => configurationName(name, wording)],
    [withUnit(t('fields.criticalSize'), units.length, wording), (each) => cell.number(each.criticalSize)],
  ]);
}

/** The tables of a life's events that the result has rows for. */
export function eventTables(result: RiskResult, wording: Wording): WordedTable[] {
  return [inspectionTable, repairTable, configurationTable]
    .map((table) => table(result, wording))
    .filter(({ rows }) => rows.length > 0);
}
