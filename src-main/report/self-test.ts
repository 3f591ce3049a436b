import type { SelfTest } from '../../src-engine/selftest/result';
import { palettes } from '../../src-shared/charts/palette';
import { selfTestTable } from '../../src-shared/results/self-test';
import type { Wording } from '../../src-shared/translation';
import { paragraphs, type Chapter } from './blocks';
import { wordedTable } from './table';

export function selfTestAppendix(outcome: SelfTest, wording: Wording): Chapter {
  const { t } = wording;
  const { engineVersion, passed, cases } = outcome;
  const tally = { passed: cases.filter((each) => each.passed).length, total: cases.length, engine: engineVersion };
  return {
    title: t('document.selfTest.title'),
    label: 'appendix',
    blocks: [
      ...paragraphs(t('document.selfTest.purpose')),
      {
        type: 'callout',
        title: t(passed ? 'document.selfTest.passed' : 'document.selfTest.failed'),
        lines: [t('document.selfTest.tally', tally)],
        colour: palettes.print.ratings[passed ? 'acceptable' : 'unacceptable'],
      },
      wordedTable({ ...selfTestTable(outcome, wording), caption: t('document.selfTest.caption') }),
    ],
  };
}
