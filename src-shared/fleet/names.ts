import { AS_BUILT } from '../../src-engine/risk/life/schema';
import type { ControlPoint } from '../project/control-points';
import { listOf } from '../project/drafts';
import type { Dataset, Project } from '../project/model';

/** Names are the same whatever their letter case and spacing. */
export const nameKey = (name: string): string => name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();

/** The same for tail numbers of which a spreadsheet could have made one, as it makes 15 of 015, and 1000 of 1E3. */
export function likeness(tail: string): string {
  const number = Number(tail.replace(',', '.'));
  return Number.isFinite(number) ? String(number) : nameKey(tail).replace(/[\s-]|(?<!\d)0+(?=\d)/g, '');
}

export const tailOrder = new Intl.Collator('en', { numeric: true });

/** The methods that an inspection may name. */
export const methodsOf = ({ datasets }: Project): Dataset[] =>
  Object.values(datasets).filter(({ role }) => role === 'pod');

/** What a control point may be modified to. */
export function configurationsOf({ sections: [{ draft }] }: ControlPoint): string[] {
  return [...listOf(draft.configurations).flatMap(({ name }) => (typeof name === 'string' ? [name] : [])), AS_BUILT];
}

export function locationsOf({ sections: [{ draft }] }: ControlPoint): number {
  return typeof draft.locations === 'number' ? draft.locations : 1;
}
