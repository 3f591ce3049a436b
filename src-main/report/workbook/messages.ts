import type { Message } from '../../../src-engine/messages/message';
import { supplementMessages } from '../../../src-engine/risk/supplements';
import type { Wording } from '../../../src-shared/translation';
import { caseSheet, type Column, type Sheet, type TitledCase } from './sheet';

export function messagesOf({ problems, result }: TitledCase): Message[] {
  return [...problems, ...(result ? [...result.messages, ...supplementMessages(result)] : [])];
}

const numbersOf = ({ values }: Message): [string, number][] =>
  Object.entries(values).filter((entry): entry is [string, number] => typeof entry[1] === 'number');

/** Every message, followed by the numbers in it, such as a clamped value, each under the name that its text has for it. */
export function messageSheet(cases: { title: string; messages: Message[] }[], wording: Wording): Sheet {
  const { t } = wording;
  const most = cases.flatMap(({ messages }) => messages).reduce((n, each) => Math.max(n, numbersOf(each).length), 0);
  const numbers = Array.from({ length: most }, (_, i): Column<Message>[] => [
    [`${t('fields.name')} ${i + 1}`, (message) => numbersOf(message).at(i)?.[0]],
    [`${t('workbook.columns.value')} ${i + 1}`, (message) => numbersOf(message).at(i)?.[1]],
  ]);
  return caseSheet('messages', cases, ({ messages }) => messages, wording, [
    [t('report.messages.level'), ({ level }) => t(`messageLevels.${level}`)],
    [t('report.messages.input'), ({ path = [] }) => wording.field(path)],
    [t('report.messages.text'), wording.say],
    [t('workbook.columns.code'), ({ code }) => code],
    ...numbers.flat(),
  ]);
}
