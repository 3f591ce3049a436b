import { CommanderError, type Command } from 'commander';
import { InputError } from '../../src-engine/messages/message';
import { errorCode } from '../files/file-errors';
import { problemsOf } from '../refusal';
import { exitCodes, tell, withField } from './terminal';

/** Says what went wrong, and answers the exit code. */
export function explain(error: unknown): number {
  // Commander has had its say already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.success : exitCodes.badInput;
  for (const problem of problemsOf(error)) tell(withField(problem));
  return error instanceof InputError ? exitCodes.badInput : exitCodes.failure;
}

/** Does what the words after `longeron` ask, and sets the exit code. */
export async function execute(program: Command, words: string[]): Promise<void> {
  // A reader such as `head` may close the pipe when it has seen enough.
  process.stdout.on('error', (error) => process.exit(errorCode(error) === 'EPIPE' ? undefined : explain(error)));
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    process.exitCode = explain(error);
  }
}
