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
import { wording } from '../terminal';
import { wordedTableText } from './table';

export function planLines(result: RiskResult): string[] {
  const { plan } = result;
  if (!plan) return [];
  const programmes = programmesOf(plan, wording);
  return [
    wording.t('plan.heading'),
    planConclusion(result, plan, wording),
    ...scheduleLines(plan, wording),
    ...(programmes.length > 0
      ? ['', wordedTableText(programmesTable(programmes, wording)), programmesBasis(programmes, wording)]
      : []),
  ];
}

export function planOptionsText({ options }: PlanOptions): string {
  if (options.length === 0) return wording.t('plan.options.noPlan');
  const plans = options.map(({ plan }) => plan);
  return [wordedTableText(optionsTable(optionRows(options, wording), wording)), programmesBasis(plans, wording)].join(
    '\n',
  );
}

export function latestModificationText(answer: LatestModifications): string {
  const tables = modificationTables(answer, wording).map((table) => wordedTableText(table));
  return [...tables, ...modificationLines(answer, wording)].join('\n');
}
