import type { SelfTest } from '../../src-engine/selftest/result';
import type { Wording } from '../translation';
import { NOTHING, type WordedTable } from './worded-table';

export function selfTestVerdict({ cases, engineVersion: version }: SelfTest, { t }: Wording): string {
  const failed = cases.filter(({ passed }) => !passed).length;
  return t(failed === 0 ? 'selfTesting.allPassed' : 'selfTesting.someFailed', { total: cases.length, failed, version });
}

export function selfTestTable({ cases }: SelfTest, { t, format }: Wording): WordedTable {
  return {
    title: t('selfTesting.cases'),
    columns: (['name', 'basis', 'expected', 'result', 'tolerance', 'outcome'] as const).map((column) =>
      t(`selfTesting.columns.${column}`),
    ),
    rows: cases.map(({ name, basis, expected, result, tolerance, passed }) => [
      t(`terms.${name}`),
      t(`terms.${basis}`),
      format.number(expected, 6),
      result === null ? NOTHING : format.number(result, 6),
      format.percent(tolerance),
      t(passed ? 'selfTesting.passed' : 'selfTesting.failed'),
    ]),
  };
}
