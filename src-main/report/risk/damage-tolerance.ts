import type { DamageToleranceResult } from '../../../src-engine/risk/damage-tolerance/schema';
import { palettes } from '../../../src-shared/charts/palette';
import {
  comparisonTables,
  intervalsText,
  remainingTables,
  ruleLines,
} from '../../../src-shared/results/damage-tolerance';
import type { Wording } from '../../../src-shared/translation';
import { heading, type Block, type Fact } from '../blocks';
import { amount } from '../input-sheet';
import { sourceFacts } from '../sources';
import { wordedTable } from '../table';
import type { Supplemented } from './supplemented';

function ruleFacts({ damageTolerance: given, units }: Supplemented['input'], wording: Wording): Fact[] {
  if (!given) return [];
  const fact = (name: 'initialSize' | 'detectableSize' | 'limitStress', unit: string): Fact => [
    wording.fieldName(['damageTolerance', name]),
    amount(given[name], unit, wording),
  ];
  return [
    fact('initialSize', units.length),
    fact('detectableSize', units.length),
    ...(given.source ? sourceFacts(given.source, wording) : []),
    fact('limitStress', units.stress),
    ...(given.binding
      ? [[wording.fieldName(['damageTolerance', 'binding']), wording.t('damageTolerance.help.binding')] satisfies Fact]
      : []),
  ];
}

export function damageToleranceBlocks(
  rule: DamageToleranceResult,
  wording: Wording,
  { input, result }: Supplemented,
): Block[] {
  const { t } = wording;
  return [
    heading(2, t('damageTolerance.title')),
    { type: 'facts', rows: ruleFacts(input, wording) },
    {
      type: 'callout',
      title: intervalsText(rule, wording),
      lines: ruleLines(rule, result, wording),
      colour: palettes.print.primary,
    },
    ...[...comparisonTables(rule, result, wording), ...remainingTables(rule, result, wording)].map(wordedTable),
  ];
}
