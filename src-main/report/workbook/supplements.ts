import { checkTables } from '../../../src-shared/results/check';
import { findingsTable, sizesTable } from '../../../src-shared/results/crack-sizes';
import { allVariants, variantTable } from '../../../src-shared/results/sensitivity';
import type { WordedTable } from '../../../src-shared/results/worded-table';
import type { Wording } from '../../../src-shared/translation';
import { resultSheet, type Computed, type Sheet } from './sheet';

type Point = Computed<'risk'>;

export function sensitivitySheet(points: Point[], wording: Wording): Sheet {
  const tablesOf = ({ result: { sensitivity: study } }: Point): WordedTable[] =>
    study ? [variantTable(study, allVariants(study, wording), wording, study.tornado)] : [];
  return resultSheet('sensitivity', points, tablesOf, wording);
}

export function checkSheets(points: Point[], wording: Wording): Sheet[] {
  return (['check', 'checkFound'] as const).map((name, i) =>
    resultSheet(name, points, ({ result: { check } }) => (check && checkTables(check, wording).at(i)) ?? [], wording),
  );
}

export function crackSizeSheets(points: Point[], wording: Wording): Sheet[] {
  const sizes = ({ result: { crackSizes, units } }: Point): WordedTable =>
    sizesTable(crackSizes?.times ?? [], units.length, wording);
  const findings = ({ result: { crackSizes, units } }: Point): WordedTable[] =>
    (crackSizes?.findings ?? []).map((each) => findingsTable(each, units.length, wording));
  return [resultSheet('crackSizes', points, sizes, wording), resultSheet('findings', points, findings, wording)];
}
