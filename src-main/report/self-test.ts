import type { SelfTest } from '../../src-engine/selftest/result';
import { palettes } from '../../src-shared/charts/palette';
import type { Wording } from '../../src-shared/translation';
import { paragraphs, type Cell, type Chapter } from './blocks';

const DIGITS = 7;

export function selfTestAppendix({ engineVersion, passed, cases }: SelfTest, { t, format }: Wording): Chapter {
  const colourOf = (good: boolean): string => palettes.print.ratings[good ? 'acceptable' : 'unacceptable'];
  const rows = cases.map((each): Cell[] => [
    t(`terms.${each.name}`),
    t(`terms.${each.basis}`),
    format.number(each.expected, DIGITS),
    each.result === null ? '–' : format.number(each.result, DIGITS),
    format.number(each.tolerance, 2),
    {
      text: t(each.passed ? 'selfTesting.passed' : 'selfTesting.failed'),
      strong: true,
      colour: colourOf(each.passed),
    },
  ]);
  const tally = { passed: cases.filter((each) => each.passed).length, total: cases.length, engine: engineVersion };
  const numbers = (['expected', 'result', 'tolerance', 'outcome'] as const).map((name, i) => ({
    title: t(`selfTesting.columns.${name}`),
    width: i < 2 ? 1.65 : 1.2,
    numeric: true,
  }));
  return {
    title: t('document.selfTest.title'),
    label: 'appendix',
    blocks: [
      ...paragraphs(t('document.selfTest.purpose')),
      {
        type: 'callout',
        title: t(passed ? 'document.selfTest.passed' : 'document.selfTest.failed'),
        lines: [t('document.selfTest.tally', tally)],
        colour: colourOf(passed),
      },
      {
        type: 'table',
        caption: t('document.selfTest.caption'),
        columns: [
          { title: t('selfTesting.columns.name'), width: 4.2 },
          { title: t('selfTesting.columns.basis'), width: 1.9 },
          ...numbers,
        ],
        rows,
        compact: true,
      },
    ],
  };
}
