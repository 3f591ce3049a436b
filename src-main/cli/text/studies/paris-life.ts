import type { ParisResult } from '../../../../src-engine/studies/paris-life/result';
import { comparisonTable, lifeFacts, lifeTable } from '../../../../src-shared/studies/paris-life';
import { wording } from '../../terminal';
import { wordedTableText } from '../table';

export function parisParagraphs(result: ParisResult): string[] {
  return [
    wordedTableText(comparisonTable(result, wording)),
    lifeFacts(result, wording),
    wordedTableText(lifeTable(result, wording)),
  ];
}
