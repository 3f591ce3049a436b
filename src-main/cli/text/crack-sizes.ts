import type { CrackSizes } from '../../../src-engine/risk/crack-sizes/schema';
import type { RiskResult } from '../../../src-engine/risk/result';
import { findingsTables, sizesTable } from '../../../src-shared/results/crack-sizes';
import { wording } from '../terminal';
import { wordedTableText } from './table';

export function crackSizeText(sizes: CrackSizes, { units }: RiskResult): string {
  return [sizesTable(sizes.times, units.length, wording), ...findingsTables(sizes, units.length, wording)]
    .map(wordedTableText)
    .join('\n\n');
}
