import { message, refuse, type FieldPath, type Message } from '../../messages/message';
import { FLOOR } from '../result';
import type { LifeEvent } from './events';

/** How likely the model found something that is known, given all that was known before. */
export interface RecordChance {
  fact: 'survival' | 'clear' | 'finding';
  time: number;
  chance: number;
  path: FieldPath;
}

/** Below these a fact is warned of. A fleet's thousands of inspections will make some rare findings. */
const UNLIKELY = { survival: 1e-3, clear: 1e-3, finding: 1e-5 };

export const isUnlikely = ({ fact, chance }: RecordChance): boolean => chance < UNLIKELY[fact];

/** What an event tells. `unfailed` is the share that reached it, and `kept` the share that it kept. */
export function factsOf(event: LifeEvent, unfailed: number, kept: number, sizingError: number): RecordChance[] {
  const { time } = event;
  const facts: RecordChance[] = [];
  if (event.type === 'flown') facts.push({ fact: 'survival', time, chance: kept, path: ['flown'] });
  if (event.type === 'inspection' && event.findings) {
    const path = ['inspections', event.row ?? 0, 'findings'];
    const finding = event.findings.at(0);
    // A measured size has a density. Times this width, it is the chance of a crack that could be measured so.
    const width = finding?.size === undefined ? 1 : Math.sqrt(2 * Math.PI) * sizingError;
    facts.push({ fact: 'survival', time, chance: unfailed, path });
    facts.push({ fact: finding ? 'finding' : 'clear', time, chance: (width * kept) / unfailed, path });
  }
  return facts;
}

/** The least likely of those facts; an impossible one is refused. */
export function checkRecord(...told: Parameters<typeof factsOf>): RecordChance | undefined {
  const facts = factsOf(...told);
  const impossible = facts.find(({ chance }) => !(chance > FLOOR));
  if (impossible) refuse(`${impossible.fact}-is-impossible`, { time: impossible.time }, impossible.path);
  return facts.sort((a, b) => a.chance / UNLIKELY[a.fact] - b.chance / UNLIKELY[b.fact]).at(0);
}

export function recordMessages(record: RecordChance[]): Message[] {
  return record
    .filter(isUnlikely)
    .map(({ fact, time, chance, path }) => message('warning', `${fact}-is-unlikely`, { time, chance }, path));
}
