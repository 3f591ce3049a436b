import type { DamageToleranceResult } from '../../../src-engine/risk/damage-tolerance/schema';
import type { RiskResult } from '../../../src-engine/risk/result';
import {
  comparisonTables,
  intervalsText,
  remainingTables,
  ruleLines,
} from '../../../src-shared/results/damage-tolerance';
import { wording } from '../terminal';
import { wordedTableText } from './table';

export function damageToleranceText(rule: DamageToleranceResult, result: RiskResult): string {
  const lines = [wording.t('damageTolerance.title'), intervalsText(rule, wording), ...ruleLines(rule, result, wording)];
  const tables = [...comparisonTables(rule, result, wording), ...remainingTables(rule, result, wording)];
  return [lines.join('\n'), ...tables.map((table) => wordedTableText(table))].join('\n\n');
}
