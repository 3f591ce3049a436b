import { noProgress } from '../../../src-engine/progress';
import { selfTest } from '../../../src-engine/selftest/self-test';
import { selfTestTable, selfTestVerdict } from '../../../src-shared/results/self-test';
import { exitCodes, print, printJson, wording } from '../terminal';
import { wordedTableText } from '../text/table';

export function selftest({ json }: { json?: boolean }): void {
  const outcome = selfTest(noProgress);
  if (json) printJson(outcome);
  else print(`${wordedTableText(selfTestTable(outcome, wording))}\n\n${selfTestVerdict(outcome, wording)}`);
  if (!outcome.passed) process.exitCode = exitCodes.failure;
}
