import { CommanderError } from 'commander';
import { InputError } from '../../src-engine/messages/message';
import { errorCode } from '../files/file-errors';
import { problemsOf } from '../refusal';
import { createProgram } from './program';
import { exitCodes, tell, withField } from './terminal';

/** Says what went wrong, and answers the exit code. */
function explain(error: unknown): number {
  // Commander has had its say already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.success : exitCodes.badInput;
  for (const problem of problemsOf(error)) tell(withField(problem));
  return error instanceof InputError ? exitCodes.badInput : exitCodes.failure;
}

// A reader such as `head` may close the pipe when it has seen enough.
process.stdout.on('error', (error) => process.exit(errorCode(error) === 'EPIPE' ? undefined : explain(error)));

// The process is left to end by itself: `process.exit` would cut off what a pipe has not yet taken.
createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = explain(error);
  });
