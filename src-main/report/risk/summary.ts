import type { RiskResult } from '../../../src-engine/risk/result';
import { palettes } from '../../../src-shared/charts/palette';
import { flaggedInputs } from '../../../src-shared/provenance';
import type { Wording } from '../../../src-shared/translation';
import { crossingText, firstCrossing, levelText } from '../../../src-shared/verdict';
import { note, type Block, type Cell } from '../blocks';
import type { CaseOfKind } from '../kinds';
import { nameCell } from '../name-cell';

const { levels, ratings } = palettes.print;

function resultCells(result: RiskResult, wording: Wording): Cell[] {
  const { t, format } = wording;
  const { lambda, sfpof, cumulative } = result.verdict;
  const first = firstCrossing(result);
  return [
    { text: t('report.hours', { value: result.serviceLife }), note: t(`methods.${result.method}`) },
    {
      text: levelText(lambda.level, wording),
      note: t('report.summary.perHour', { value: lambda.value }),
      colour: levels[lambda.level],
      strong: true,
    },
    { text: t(`ratings.${sfpof.rating}`), note: format.risk(sfpof.value), colour: ratings[sfpof.rating], strong: true },
    {
      text: t(cumulative.exceeded ? 'report.verdict.aboveLimit' : 'report.verdict.withinLimit'),
      note: format.risk(cumulative.value),
      colour: cumulative.exceeded ? ratings.unacceptable : ratings.acceptable,
      strong: true,
    },
    first ? crossingText(first, wording) : t('report.summary.noLimit'),
  ];
}

/** One row a section, with a verdict for each of the three quantities. */
export function summaryBlocks(cases: CaseOfKind<'risk'>[], wording: Wording): Block[] {
  const { t } = wording;
  const missing = ['–', { text: t('report.incomplete.label'), strong: true }, '–', '–', '–'];
  const flagged = cases.some(({ input }) => flaggedInputs(input).length > 0);
  return [
    {
      type: 'table',
      caption: t('report.summary.caption'),
      columns: [
        { title: t('fields.controlPoint'), width: 41 },
        { title: t('fields.serviceLife'), width: 22 },
        { title: t('quantities.lambda'), width: 33 },
        { title: t('symbols.sfpof'), width: 23 },
        { title: t('symbols.cumulative'), width: 20 },
        { title: t('report.summary.firstLimit'), width: 31 },
      ],
      rows: cases.map((each) => [
        nameCell(each, wording),
        ...(each.result ? resultCells(each.result, wording) : missing),
      ]),
    },
    note(t('report.summary.key')),
    ...(flagged ? [note(t('report.flagged.text'))] : []),
  ];
}
