import { message, type Message } from '../messages/message';

/** More messages than this of one kind, about the entries of one list, would bury the others. */
const MOST_ALIKE = 5;
const LONG_LISTS: unknown[] = ['usage', 'inspections', 'modifications'];

/** Of many messages that are alike, keeps the first, and says after it how many more there are. */
export function withoutRepeats(messages: Message[]): Message[] {
  const groups = new Map<string, Message[]>();
  const groupOf = (each: Message): Message[] => {
    if (!LONG_LISTS.includes(each.path?.[0])) return [each];
    const key = `${each.code} ${each.path?.[0]}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(each);
    return group;
  };
  return messages.map(groupOf).flatMap((group, i) => {
    const [first] = group;
    if (group.length <= MOST_ALIKE) return messages[i];
    if (messages[i] !== first) return [];
    const values = { more: group.length - 1, last: Number(group[group.length - 1].path?.[1]) + 1, about: first.code };
    return [first, message(first.level, 'more-alike', values, first.path?.slice(0, 1))];
  });
}
