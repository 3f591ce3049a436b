import type { FieldPath } from '../../src-engine/messages/message';
import { TOLERANCE, type Difference, type ResultCheck } from '../../src-shared/issuing/issued';

const MOST_LISTED = 3;

export type Comparison = Pick<ResultCheck, 'agreement' | 'count' | 'differences'>;

const isBranch = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function shown(value: unknown): Difference['issued'] {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (typeof value === 'boolean') return String(value);
  return isBranch(value) ? '…' : null;
}

export function differenceOf(path: FieldPath, issued: unknown, recomputed: unknown): Difference {
  const numeric = typeof issued === 'number' && typeof recomputed === 'number';
  const relative = numeric ? Math.abs(issued - recomputed) / Math.max(Math.abs(issued), Math.abs(recomputed)) : null;
  return { path, issued: shown(issued), recomputed: shown(recomputed), relative };
}

function* differing(issued: unknown, recomputed: unknown, path: FieldPath): Generator<Difference> {
  if (isBranch(issued) && isBranch(recomputed)) {
    for (const key of new Set([...Object.keys(issued), ...Object.keys(recomputed)])) {
      // A message is its code and its values; its wording is no result.
      if (key === 'text' || issued[key] === recomputed[key]) continue;
      yield* differing(issued[key], recomputed[key], [...path, Array.isArray(issued) ? Number(key) : key]);
    }
  } else if (issued !== recomputed) yield differenceOf(path, issued, recomputed);
}

const sizeOf = ({ relative }: Difference): number => relative ?? 1;
const decides = (difference: Difference): boolean =>
  sizeOf(difference) > TOLERANCE && (difference.path.includes('verdict') || difference.path.includes('crossings'));

/** Holds every value of a result against the frozen one. Those of the verdict are listed first, then the largest. */
export function compareResults(issued: unknown, recomputed: unknown): Comparison {
  const asFrozen: unknown = JSON.parse(JSON.stringify(recomputed ?? null));
  const all = [...differing(issued ?? null, asFrozen, [])];
  all.sort((a, b) => Number(decides(b)) - Number(decides(a)) || sizeOf(b) - sizeOf(a));
  const inexact = all.some((difference) => sizeOf(difference) > TOLERANCE) ? 'different' : 'withinTolerance';
  return {
    agreement: all.length > 0 ? inexact : 'identical',
    count: all.length,
    differences: all.slice(0, MOST_LISTED),
  };
}
