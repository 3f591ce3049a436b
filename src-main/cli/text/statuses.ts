import type { Draft } from '../../../src-engine/input/draft';
import { statusesOf } from '../../../src-shared/project/case-labels';
import { wording } from '../terminal';

/** "illustrative, synthetic"; empty where all of a case's inputs are measured. */
export const statusText = (input: Draft): string =>
  statusesOf(input)
    .map((status) => wording.t(`statuses.${status}`))
    .join(', ');

/** The line that says so under a result, if any is needed. */
export function unmeasuredLines(input: Draft): string[] {
  const statuses = statusText(input);
  return statuses ? [wording.t('cli.result.unmeasured', { statuses })] : [];
}
