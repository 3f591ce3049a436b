import { JUDGED_ABOVE, type CheckPoint, type CheckResult, type Judgement } from '../../src-engine/risk/check/schema';
import type { Rating } from '../../src-engine/risk/criteria';
import type { Wording } from '../translation';
import { spelt } from './cells';
import { tableOf, type WordedTable } from './worded-table';

/** Whose colour each verdict takes. */
export const agreementRatings: Record<Judgement['verdict'], Rating> = {
  agrees: 'acceptable',
  inconclusive: 'marginal',
  disagrees: 'unacceptable',
};

/** Whether the method and the simulation agree, in one sentence. */
export function checkFinding({ verdict, series, inspections = [] }: Judgement, { t }: Wording): string {
  const [times, shares] = [series, inspections].map((points) => points.filter((point) => point.verdict === verdict));
  if (times.length > 0)
    return t(`check.findings.${verdict}`, { floor: JUDGED_ABOVE, count: times.length, time: times[0].time });
  if (shares.length === 0 || verdict === 'agrees') return t('check.findings.negligible', { floor: JUDGED_ABOVE });
  return t(`check.findings.found.${verdict}`, { count: shares.length, time: shares[0].time });
}

function foundFacts({ inspections = [] }: Judgement, { t }: Wording): [string, string][] {
  const judged = inspections.filter(({ verdict }) => verdict !== null);
  const agreeing = judged.filter(({ verdict }) => verdict === 'agrees').length;
  return judged.length > 0
    ? [[t('check.facts.found'), t('check.facts.agreeing', { agreeing, all: judged.length })]]
    : [];
}

export function checkFacts(judgement: Judgement, wording: Wording): [string, string][] {
  const { lives, seed, judged } = judgement;
  const { t, format } = wording;
  const size: [string, string] = [t('check.facts.lives'), t('check.facts.livesAndSeed', { lives, seed })];
  if (!judged) return [...foundFacts(judgement, wording), size];
  return [
    [t('check.facts.deviation'), format.percent(judged.largestDeviation)],
    [t('check.facts.band'), t('check.facts.plusMinus', { share: judged.widestBand })],
    [t('check.facts.effective'), t('check.facts.atLeast', { lives: Math.floor(judged.fewestEffectiveLives) })],
    ...foundFacts(judgement, wording),
    size,
  ];
}

/** What the band stands for, and what the check leaves out. */
export function checkNotes({ confidence, allowance, flown }: CheckResult, { t }: Wording): string[] {
  const record = flown === undefined ? [] : [t('check.record', { flown })];
  return [t('check.basis', { confidence, allowance }), ...record, t('check.scope')];
}

/** F at each time and, where they were checked, the shares found: by the method, and as simulated. */
export function checkTables(
  { series, inspections, lives, seed }: CheckResult,
  { t, cell, format }: Wording,
): WordedTable[] {
  const table = (title: string, points: CheckPoint[], conditional: string, simulated: string): WordedTable =>
    tableOf(title, points, [
      [t('shell.columns.time'), ({ time }) => cell.number(time, 7)],
      [conditional, (point) => cell.risk(point.conditional)],
      [simulated, (point) => cell.risk(point.simulated)],
      [t('check.columns.low'), ({ low }) => cell.risk(low)],
      [t('check.columns.high'), ({ high }) => cell.risk(high)],
      [t('check.columns.effective'), ({ effectiveLives: count }) => spelt(count, format.exact(Math.floor(count)))],
      [t('check.columns.verdict'), ({ verdict }) => t(verdict ? `check.verdicts.${verdict}` : 'workbook.notJudged')],
      [t('fields.lives'), () => cell.exact(lives), 'sheet'],
      [t('fields.seed'), () => cell.exact(seed), 'sheet'],
    ]);
  return [
    table(t('quantities.cumulative'), series, t('workbook.columns.conditional'), t('workbook.columns.simulated')),
    ...(inspections
      ? [table(t('check.facts.found'), inspections, t('tables.foundByMethod'), t('tables.foundSimulated'))]
      : []),
  ];
}
