import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';

export type Pair = [before: Draft | null, after: Draft | null];

const spelled = (value: Json | undefined): string =>
  JSON.stringify(value ?? null, (_, each: Json) =>
    isDraft(each) ? Object.entries(each).sort(([a], [b]) => a.localeCompare(b)) : each,
  );

/**
 * Which entry of a list became which, whatever their rows: first the unchanged, then those that keep their `key`, then
 * those that differ in it alone. The rest were removed or added.
 */
export function entryPairs(before: Draft[], after: Draft[], key: string): Pair[] {
  const likenesses: ((entry: Draft) => Json)[] = [
    (entry) => entry,
    (entry) => entry[key],
    (entry) => ({ ...entry, [key]: null }),
  ];
  const pairs: Pair[] = [];
  let [gone, come] = [before, after];
  for (const likeness of likenesses) {
    const waiting = new Map<string, Draft[]>();
    for (const entry of gone) {
      const text = spelled(likeness(entry));
      waiting.set(text, [...(waiting.get(text) ?? []), entry]);
    }
    come = come.filter((entry) => {
      const earlier = waiting.get(spelled(likeness(entry)))?.shift();
      if (earlier) pairs.push([earlier, entry]);
      return !earlier;
    });
    gone = [...waiting.values()].flat();
  }
  const time = ([earlier, later]: Pair): number => Number((earlier ?? later)?.[key]) || 0;
  return [...pairs, ...gone.map((entry): Pair => [entry, null]), ...come.map((entry): Pair => [null, entry])].sort(
    (a, b) => time(a) - time(b),
  );
}
