import type { CheckResult } from '../../../src-engine/risk/check/schema';
import { checkFacts, checkFinding, checkNotes, checkTables } from '../../../src-shared/results/check';
import { wording } from '../terminal';
import { wordedTableText } from './table';

const { t } = wording;

export function checkText(check: CheckResult): string {
  const lines = [...checkFacts(check, wording), [t(`check.verdicts.${check.verdict}`), checkFinding(check, wording)]];
  return [
    [t('check.title'), ...checkNotes(check, wording)].join('\n'),
    ...checkTables(check, wording).map(wordedTableText),
    lines.map(([name, value]) => t('check.line', { name, value })).join('\n'),
  ].join('\n\n');
}
