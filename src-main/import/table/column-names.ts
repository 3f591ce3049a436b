import type { RawCell } from './raw-rows';
import type { Remarks } from './remarks';

export const tidy = (cell: RawCell | undefined): string =>
  String(cell ?? '')
    .normalize('NFC')
    .replace(/\s+/g, ' ');

/** A name for each heading, unique in any letter case. They are identifiers, so they are never translated. */
export function columnNames(headings: string[], remarks: Remarks): string[] {
  const written = new Set(headings.map((heading) => heading.toLowerCase()));
  const repeats = new Map<string, number>();
  const renamed: string[] = [];
  const names = headings.map((heading, i) => {
    const base = heading || `Column ${i + 1}`;
    const key = base.toLowerCase();
    let count = (repeats.get(key) ?? (!heading && written.has(key) ? 1 : 0)) + 1;
    while (count > 1 && written.has(`${key} (${count})`)) count++;
    repeats.set(key, count);
    if (count === 1) return base;
    renamed.push(`${base} (${count})`);
    return `${base} (${count})`;
  });
  if (renamed.length > 0) remarks.note('info', 'read-renamed', { names: renamed.join(', ') });
  return names;
}

/** From a row of units, or else from the brackets that end the heading. */
export function unitOf(heading: string, unitCell: string): string | undefined {
  const bracketed = (text: string): string | undefined => /[[(](.{1,30})[\])]$/.exec(text.slice(-40))?.[1].trim();
  const unit = unitCell ? (/^[[(]/.test(unitCell) && bracketed(unitCell)) || unitCell : bracketed(heading);
  return unit && !/^(?:-|\d+)$/.test(unit) ? unit : undefined;
}
