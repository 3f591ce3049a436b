import { shownHours } from './hours';
import { messageTexts, terms, type MessageCode } from './texts';

export type MessageLevel = 'info' | 'warning' | 'error';
export type MessageValues = Record<string, string | number>;
/** The way into a case: `['growth', 'points', 3, 1]` is the size in the growth table's fourth row. */
export type FieldPath = (string | number)[];

/** Something the analyst must know. `text` is English; `code` and `values` let it be said in any language. */
export interface Message {
  level: MessageLevel;
  code: string;
  text: string;
  /** A value named `time` is a place on the risk chart. */
  values: MessageValues;
  /** The input that the message is about. */
  path?: FieldPath;
}

function spell(value: string | number, format: string | undefined): string {
  if (format === 'term') return (terms as Record<string, string>)[value] ?? String(value);
  if (format === 'hours' && typeof value === 'number') return String(shownHours(value));
  if (format !== 'number' || typeof value !== 'number') return String(value);
  const size = Math.abs(value);
  if (size >= 1e4 && size < 1e7) return value.toFixed(0);
  const rounded = Number(value.toPrecision(4));
  return size !== 0 && (size < 1e-3 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

export function message(level: MessageLevel, code: MessageCode, values: MessageValues = {}, path?: FieldPath): Message {
  const text = messageTexts[code].replace(/\{\{(\w+)(?:, (\w+))?\}\}/g, (_, name: string, format?: string) =>
    spell(values[name], format),
  );
  return { level, code, text, values, ...(path && { path }) };
}

export interface Quoted extends Pick<Message, 'code' | 'values'> {
  /** Of the value that holds its English text. */
  name: string;
}

/** The values by which one message holds another's text as `{{name}}`, so that both can be said in any language. */
export function quote(name: string, { code, text, values }: Message): MessageValues {
  return { [name]: text, quoted: JSON.stringify({ name, code, values } satisfies Quoted) };
}

/** A path as a case file spells it: `growth.points[3][1]`. */
export function spellPath(path: FieldPath): string {
  return path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('');
}

/** The user can mend this by changing what they gave. Anything else that is thrown is our fault. */
export class InputError extends Error {
  constructor(readonly problems: Message[]) {
    super(problems.map(({ path, text }) => (path?.length ? `${spellPath(path)}: ${text}` : text)).join('\n'));
    this.name = 'InputError';
  }
}

export function refuse(code: MessageCode, values?: MessageValues, path?: FieldPath): never {
  throw new InputError([message('error', code, values, path)]);
}
