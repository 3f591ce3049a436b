import type { TreeRow } from './rows';

const PAGE = 20;

/** What a key does on the row at `at`, as in the WAI-ARIA tree pattern: the index to move to, or a toggle. */
export function keyEffect(key: string, rows: TreeRow[], at: number): number | 'toggle' | undefined {
  const { expanded, parentKey, view } = rows[at];
  const within = (index: number): number => Math.max(0, Math.min(rows.length - 1, index));
  switch (key) {
    case 'ArrowDown':
      return within(at + 1);
    case 'ArrowUp':
      return within(at - 1);
    case 'PageDown':
      return within(at + PAGE);
    case 'PageUp':
      return within(at - PAGE);
    case 'Home':
      return 0;
    case 'End':
      return rows.length - 1;
    case 'ArrowRight':
      if (expanded === undefined) return at;
      return expanded ? at + 1 : 'toggle';
    case 'ArrowLeft':
      if (expanded) return 'toggle';
      return parentKey ? rows.findIndex((row) => row.key === parentKey) : at;
    case 'Enter':
    case ' ':
      return view ? at : 'toggle';
    default:
      return undefined;
  }
}
