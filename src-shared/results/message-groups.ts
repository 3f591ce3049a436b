import type { FieldPath, Message, MessageLevel } from '../../src-engine/messages/message';

/** The repeats of one message about one input. */
export interface MessageGroup {
  /** Unique among the groups of one list. */
  key: string;
  /** That of the most severe member. */
  level: MessageLevel;
  code: string;
  path?: FieldPath;
  /** At least one, in their original order. */
  messages: Message[];
}

const RANKS: Record<MessageLevel, number> = { error: 0, warning: 1, info: 2 };

/** Groups the messages that share a code and a path, the most severe first. None is dropped. */
export function groupMessages(messages: readonly Message[]): MessageGroup[] {
  const groups = new Map<string, MessageGroup>();
  for (const message of messages) {
    const { level, code, path } = message;
    const key = JSON.stringify([code, path ?? []]);
    const group = groups.get(key) ?? { key, level, code, ...(path && { path }), messages: [] };
    if (RANKS[level] < RANKS[group.level]) group.level = level;
    group.messages.push(message);
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => RANKS[a.level] - RANKS[b.level]);
}
