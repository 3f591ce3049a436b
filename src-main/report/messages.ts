import type { Message } from '../../src-engine/messages/message';
import { groupMessages } from '../../src-shared/results/message-groups';
import type { Wording } from '../../src-shared/translation';
import type { Block } from './blocks';

/** Every message, the most severe first, with repeats side by side. */
export function messageTable(messages: Message[], wording: Wording): Block {
  const { t } = wording;
  if (messages.length === 0) return { type: 'paragraph', text: t('report.messages.none') };
  const rows = groupMessages(messages)
    .flatMap((group) => group.messages)
    .map((message) => [
      { text: t(`messageLevels.${message.level}`), strong: message.level !== 'info' },
      wording.field(message.path ?? []),
      wording.say(message),
    ]);
  const columns = [
    { title: t('report.messages.level'), width: 1.3 },
    { title: t('report.messages.input'), width: 2.2 },
    { title: t('report.messages.text'), width: 6.5 },
  ];
  return { type: 'table', columns, rows };
}
