import type { Wording } from '../../src-shared/translation';

export const MAX_NAME_LENGTH = 200;

const folded = (name: string): string => name.trim().toLowerCase();

/** Names that differ only in case would be mistaken for each other, so they count as the same. */
export function isTaken(name: string, taken: string[]): boolean {
  return taken.some((other) => folded(other) === folded(name));
}

/** The first of `candidate(1)`, `candidate(2)`, … that is free. */
export function firstFree(candidate: (number: number) => string, taken: string[]): string {
  const used = new Set(taken.map(folded));
  let number = 1;
  while (used.has(folded(candidate(number)))) number++;
  return candidate(number);
}

/** The wanted name, numbered if it is taken: "Spar (2)". */
export function freeName(wanted: string, taken: string[], { t }: Wording): string {
  const name = wanted.slice(0, MAX_NAME_LENGTH - 10);
  return firstFree((number) => (number === 1 ? wanted : t('shell.points.namesake', { name, number })), taken);
}

/** "Spar (copy)", or the first free "Spar (copy 2)". */
export function copyName(original: string, taken: string[], { t }: Wording): string {
  const name = original.slice(0, MAX_NAME_LENGTH - 20);
  return firstFree(
    (number) => t(number === 1 ? 'shell.points.copy' : 'shell.points.laterCopy', { name, number }),
    taken,
  );
}

/** A label that sorts after these, since the order of the labels is the order in which the crack meets the sections. */
export function nextSectionLabel(labels: string[]): string {
  const last = labels.at(-1) ?? '';
  if (/^[a-y]?$/i.test(last)) {
    const next = last ? String.fromCharCode(last.charCodeAt(0) + 1) : 'a';
    if (!isTaken(next, labels)) return next;
  }
  const [, stem, digits] = /^(.*?)(\d{0,9})$/s.exec(last) ?? ['', last, ''];
  return firstFree((step) => stem.slice(0, MAX_NAME_LENGTH - 10) + String(Number(digits || 1) + step), labels);
}
