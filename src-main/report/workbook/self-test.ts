import type { SelfTest } from '../../../src-engine/selftest/result';
import type { Wording } from '../../../src-shared/translation';
import { sheetOf, type Sheet } from './sheet';

export function selfTestSheet({ cases }: SelfTest, { t }: Wording): Sheet {
  return sheetOf('selfTest', cases, [
    [t('document.selfTest.case'), ({ name }) => t(`terms.${name}`)],
    [t('document.selfTest.basis'), ({ basis }) => t(`terms.${basis}`)],
    [t('document.selfTest.expected'), ({ expected }) => expected],
    [t('document.selfTest.result'), ({ result }) => result],
    [t('workbook.columns.tolerance'), ({ tolerance }) => tolerance, 'risk'],
    [t('document.selfTest.outcome'), ({ passed }) => t(passed ? 'document.selfTest.pass' : 'document.selfTest.fail')],
  ]);
}
