import type { Draft } from '../../../src-engine/input/draft';
import type { FitResult } from '../../../src-engine/fitting/result';
import { figureTable } from '../../../src-shared/results/fit';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';
import { wordedTableText } from './table';

const DIGITS = 6;

/** A fit's result for reading. */
export function fitText(title: string, input: Draft, result: FitResult): string {
  return [
    `${title}\n${wording.t('fits.result.rows', { ...result.rows })}`,
    wordedTableText(figureTable(result, wording, DIGITS)),
    ...unmeasuredLines(input),
  ].join('\n\n');
}
