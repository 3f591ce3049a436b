import { InputError, type Message, type MessageValues } from '../src-engine/messages/message';
import type { deskMessages } from '../src-shared/locales/en/report-desk';
import type { issuingMessages } from '../src-shared/locales/en/issuing';
import type { fleetMessages } from '../src-shared/locales/en/fleet';
import type { logRecordMessages } from '../src-shared/locales/en/log-record';
import type { logMessages } from '../src-shared/locales/en/logs';
import type { workstationMessages } from '../src-shared/locales/en/project-files';
import type { trackingMessages } from '../src-shared/locales/en/tracking';
import { notice } from '../src-shared/translation';

export type RefusalCode =
  | keyof typeof workstationMessages
  | keyof typeof fleetMessages
  | keyof typeof trackingMessages
  | keyof typeof issuingMessages
  | keyof typeof logRecordMessages
  | keyof typeof logMessages
  | keyof typeof deskMessages;

/** An error that the analyst can mend. */
export function refusal(code: RefusalCode, values?: MessageValues): InputError {
  return new InputError([notice('error', code, values)]);
}

/** Our own failure, already put into words for the analyst. */
export class Failure extends Error {
  constructor(readonly problem: Message) {
    super(problem.text);
    this.name = 'Failure';
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell the analyst of anything that was thrown. */
export function problemsOf(error: unknown): Message[] {
  if (error instanceof InputError) return error.problems;
  return [error instanceof Failure ? error.problem : notice('error', 'internal-error', { reason: reasonOf(error) })];
}
