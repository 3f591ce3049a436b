import { message, type FieldPath, type Message } from '../messages/message';
import { isDraft } from './draft';

/** The fields that hold tables, in which no source stands. */
const tables = ['points', 'rows'];

function* uncertainFits(value: unknown, path: FieldPath): Generator<[name: string, path: FieldPath]> {
  if (typeof value !== 'object' || value === null) return;
  const fit = isDraft(value) ? value.fit : null;
  if (isDraft(fit) && fit.uncertain === true && fit.cut !== 'edited' && typeof fit.name === 'string') {
    yield [fit.name, path.filter((step) => step !== 'source' && step !== 'sources')];
  }
  for (const [field, entry] of Object.entries(value)) {
    if (!tables.includes(field)) yield* uncertainFits(entry, [...path, Array.isArray(value) ? Number(field) : field]);
  }
}

/** One warning for each fit that a case takes values from, and that is too uncertain to bear a decision. */
export function uncertainInputMessages(input: unknown): Message[] {
  const firstUses = new Map([...uncertainFits(input, [])].reverse());
  return [...firstUses].reverse().map(([fit, path]) => message('warning', 'uncertain-input', { fit }, path));
}
