import type { CrackSizes } from '../../src-engine/risk/crack-sizes/schema';
import type { RiskResult } from '../../src-engine/risk/result';
import { findingsTables, sizesTable } from '../../src-shared/crack-size-text';
import { wording } from './terminal';
import { wordedTableText } from './text-table';

export function crackSizeText(sizes: CrackSizes, { units }: RiskResult): string {
  return [sizesTable(sizes.times, units.length, wording), ...findingsTables(sizes, units.length, wording)]
    .map(wordedTableText)
    .join('\n\n');
}
