import type { Message } from '../../src-engine/messages/message';
import type { Job } from '../../src-shared/api';
import { wordingFor } from '../../src-shared/translation';
import { terminalLanguage } from '../language';

export const exitCodes = { success: 0, failure: 1, badInput: 2 };

/** What a program reads is English on every machine. */
export const wording = wordingFor(process.argv.includes('--json') ? 'en' : terminalLanguage());

const CLEAR_LINE = '\r\x1b[K';

/** Users' text must not steer the terminal. */
const harmless = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Anything that is not a result, on standard error. */
export function tell(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${harmless(text)}\n`);
}

/** A message's text, after the name of its field if it has one. */
export function withField(message: Message): string {
  const problem = wording.say(message);
  return message.path?.length
    ? wording.t('cli.fieldProblem', { field: wording.field(message.path), problem })
    : problem;
}

export function tellCaseMessages(title: string, messages: Message[]): void {
  for (const message of messages) {
    const level = wording.t(`messageLevels.${message.level}`);
    tell(wording.t('cli.caseMessage', { title, level, text: withField(message) }));
  }
}

/** One line that is written over; nothing where standard error is a file or a pipe. */
export function showProgress(jobs: Job[]): void {
  if (!process.stderr.isTTY) return;
  const job = jobs.at(0);
  const line =
    job && wording.t('cli.progressLine', { task: wording.t(`cli.progress.${job.task}`), share: job.progress });
  process.stderr.write(CLEAR_LINE + (line ?? ''));
}
