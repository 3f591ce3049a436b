import type { SelfTest } from '../../../src-engine/selftest/result';
import type { Wording } from '../../../src-shared/translation';
import { sheetOf, type Sheet } from './sheet';

export function selfTestSheet({ cases }: SelfTest, { t }: Wording): Sheet {
  return sheetOf('selfTest', cases, [
    [t('selfTesting.columns.name'), ({ name }) => t(`terms.${name}`)],
    [t('selfTesting.columns.basis'), ({ basis }) => t(`terms.${basis}`)],
    [t('selfTesting.columns.expected'), ({ expected }) => expected],
    [t('selfTesting.columns.result'), ({ result }) => result],
    [t('workbook.columns.tolerance'), ({ tolerance }) => tolerance, 'risk'],
    [t('selfTesting.columns.outcome'), ({ passed }) => t(passed ? 'selfTesting.passed' : 'selfTesting.failed')],
  ]);
}
