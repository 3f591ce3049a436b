import type { CheckPoint, CheckResult } from '../../../src-engine/risk/check/schema';
import { checkFacts, checkFinding, checkNotes } from '../../../src-shared/results/check';
import { wording } from '../terminal';
import { textTable } from './table';

const { t, format } = wording;

function pointsTable(points: CheckPoint[]): string {
  const titles = [
    t('shell.columns.time'),
    t('methods.conditional'),
    ...(['simulated', 'low', 'high', 'effective', 'verdict'] as const).map((name) => t(`check.columns.${name}`)),
  ];
  return textTable(
    titles.map((title) => ({ title, align: 'right' })),
    points.map(({ time, conditional, simulated, low, high, effectiveLives, verdict }) => [
      format.number(time, 7),
      ...[conditional, simulated, low, high].map((risk) => format.risk(risk)),
      format.exact(Math.floor(effectiveLives)),
      verdict ? t(`check.verdicts.${verdict}`) : '–',
    ]),
  );
}

export function checkText(check: CheckResult): string {
  const lines = [...checkFacts(check, wording), [t(`check.verdicts.${check.verdict}`), checkFinding(check, wording)]];
  return [
    [t('check.title'), ...checkNotes(check, wording)].join('\n'),
    pointsTable(check.series),
    ...(check.inspections ? [`${t('check.facts.found')}\n${pointsTable(check.inspections)}`] : []),
    lines.map(([name, value]) => t('check.line', { name, value })).join('\n'),
  ].join('\n\n');
}
