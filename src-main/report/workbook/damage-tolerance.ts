import { comparisonTables, intervalsTable, remainingTables } from '../../../src-shared/results/damage-tolerance';
import type { Wording } from '../../../src-shared/translation';
import { resultSheet, type Computed, type Sheet } from './sheet';

export function damageToleranceSheets(points: Computed<'risk'>[], wording: Wording): Sheet[] {
  const ruled = points.flatMap(({ title, result }) =>
    result.damageTolerance ? [{ title, result, rule: result.damageTolerance }] : [],
  );
  return [
    resultSheet('damageTolerance', ruled, ({ rule, result }) => intervalsTable(rule, result, wording), wording),
    resultSheet('ruleAndPlans', ruled, ({ rule, result }) => comparisonTables(rule, result, wording), wording),
    resultSheet('remainingLife', ruled, ({ rule, result }) => remainingTables(rule, result, wording), wording),
  ];
}
