import type { SelfTest } from '../../src-engine/selftest/result';
import type { Wording } from '../translation';
import { styled } from './cells';
import { tableOf, type WordedTable } from './worded-table';

export function selfTestVerdict({ cases, engineVersion: version }: SelfTest, { t }: Wording): string {
  const failed = cases.filter(({ passed }) => !passed).length;
  return t(failed === 0 ? 'selfTesting.allPassed' : 'selfTesting.someFailed', { total: cases.length, failed, version });
}

const DIGITS = 7;

export function selfTestTable({ cases }: SelfTest, { t, cell }: Wording): WordedTable {
  return tableOf(t('selfTesting.cases'), cases, [
    [t('selfTesting.columns.name'), ({ name }) => t(`terms.${name}`)],
    [t('selfTesting.columns.basis'), ({ basis }) => t(`terms.${basis}`)],
    [t('selfTesting.columns.expected'), ({ expected }) => cell.number(expected, DIGITS)],
    [t('selfTesting.columns.result'), ({ result }) => cell.number(result, DIGITS)],
    [t('selfTesting.columns.tolerance'), ({ tolerance }) => cell.percent(tolerance), 'reader'],
    [t('workbook.columns.tolerance'), ({ tolerance }) => cell.percent(tolerance), 'sheet'],
    [
      t('selfTesting.columns.outcome'),
      ({ passed }) =>
        styled(t(passed ? 'selfTesting.passed' : 'selfTesting.failed'), {
          strong: true,
          rating: passed ? 'acceptable' : 'unacceptable',
        }),
    ],
  ]);
}
