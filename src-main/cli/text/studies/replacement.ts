import type { ReplacementResult } from '../../../../src-engine/studies/replacement/result';
import {
  classicalTable,
  failureTable,
  iterationTable,
  optimaTable,
  stationaryTable,
} from '../../../../src-shared/studies/replacement-tables';
import { wording } from '../../terminal';
import { wordedTableText } from '../table';

const MOST_ROWS = 50;

export function replacementParagraphs(result: ReplacementResult): string[] {
  return [
    optimaTable(result, wording),
    iterationTable(result, wording),
    stationaryTable(result, wording, MOST_ROWS),
    failureTable(result, wording, MOST_ROWS),
    ...result.classical.map((classical) => classicalTable(classical, wording)),
  ].map(wordedTableText);
}
