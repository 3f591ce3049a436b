import type { LatestModifications } from '../../../src-engine/risk/plan/latest-modifications';
import type { PlanOptions } from '../../../src-engine/risk/plan/options';
import type { RiskResult } from '../../../src-engine/risk/result';
import { modificationLines, modificationTables } from '../../../src-shared/results/latest-modifications';
import {
  optionRows,
  optionsTable,
  planConclusion,
  programmesBasis,
  programmesOf,
  programmesTable,
  scheduleLines,
} from '../../../src-shared/results/plan';
import type { Wording } from '../../../src-shared/translation';
import { palettes } from '../../../src-shared/charts/palette';
import { heading, note, type Block } from '../blocks';
import { wordedTable } from '../table';

export function planBlocks(result: RiskResult, wording: Wording): Block[] {
  const { t } = wording;
  const { plan } = result;
  if (!plan) return [];
  const programmes = programmesOf(plan, wording);
  return [
    heading(2, t('plan.heading')),
    {
      type: 'callout',
      title: planConclusion(result, plan, wording),
      lines: scheduleLines(plan, wording),
      colour: palettes.print.primary,
    },
    ...(programmes.length > 0
      ? [wordedTable(programmesTable(programmes, wording)), note(programmesBasis(programmes, wording))]
      : []),
  ];
}

export function planOptionsBlocks({ options }: PlanOptions, wording: Wording): Block[] {
  const { t } = wording;
  if (options.length === 0) return [];
  return [
    heading(2, t('plan.options.title')),
    wordedTable(optionsTable(optionRows(options, wording), wording)),
    note(
      programmesBasis(
        options.map(({ plan }) => plan),
        wording,
      ),
    ),
  ];
}

export function latestModificationBlocks(answer: LatestModifications, wording: Wording): Block[] {
  return [
    heading(2, wording.t('fields.latestModifications')),
    ...modificationLines(answer, wording).map((text): Block => ({ type: 'paragraph', text })),
    ...modificationTables(answer, wording).map(wordedTable),
  ];
}
