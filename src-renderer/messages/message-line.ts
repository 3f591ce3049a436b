import type { Message } from '../../src-engine/messages/message';
import type { Wording } from '../../src-shared/translation';

/** A message with the name of its input in front. */
export function messageLine(message: Message, { t, say, field }: Wording): string {
  const place = field(message.path ?? []);
  return place ? t('shell.messages.placed', { place, text: say(message) }) : say(message);
}
