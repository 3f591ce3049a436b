import type { z } from 'zod';
import { InputError, message, type FieldPath, type Message, type MessageValues } from '../messages/message';
import type { MessageCode } from '../messages/texts';

interface Complaint {
  code: MessageCode;
  values: MessageValues;
}

/** Reports, from inside a schema's refinement, a problem that has its own wording. */
export function complain(
  context: z.RefinementCtx,
  path: FieldPath,
  code: MessageCode,
  values: MessageValues = {},
): void {
  context.addIssue({ code: 'custom', path, params: { code, values } satisfies Complaint });
}

const wrongTypeCodes: Record<string, MessageCode> = {
  int: 'not-whole',
  string: 'not-text',
  boolean: 'not-a-flag',
  array: 'not-a-list',
  tuple: 'not-a-pair',
  object: 'not-an-object',
};

function spell(value: unknown): string {
  if (typeof value === 'number') return String(value);
  // A script can give what JSON cannot spell: a function, a bigint, or an object that holds itself.
  if (typeof value === 'function' || typeof value === 'symbol') return typeof value;
  try {
    return JSON.stringify(value);
  } catch {
    return typeof value;
  }
}

function quote(value: unknown): string {
  const text = spell(value);
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

function explain(issue: z.core.$ZodIssue): Message[] {
  const path = issue.path.map((step) => (typeof step === 'number' ? step : String(step)));
  const say = (code: MessageCode, values?: MessageValues): Message[] => [message('error', code, values, path)];
  const isRow = typeof path.at(-1) === 'number';
  switch (issue.code) {
    case 'custom': {
      const { code, values } = issue.params as Complaint;
      return say(code, values);
    }
    case 'unrecognized_keys':
      return issue.keys.map((key) => message('error', 'unknown-field', {}, [...path, key]));
    case 'invalid_type':
      if (issue.input === undefined || issue.input === null || issue.input === '') return say('value-missing');
      if (issue.expected === 'number') return say('not-a-number', { found: quote(issue.input) });
      return say(wrongTypeCodes[issue.expected] ?? 'invalid-value');
    case 'invalid_value':
      if (issue.input === null) return say('value-missing');
      return say('unknown-choice', { choices: issue.values.join(', ') });
    case 'invalid_union':
      return 'options' in issue && issue.options
        ? say('unknown-choice', { choices: issue.options.join(', ') })
        : say('invalid-value');
    case 'too_small': {
      const limit = Number(issue.minimum);
      if (issue.origin === 'string') return say('value-missing');
      if (issue.origin === 'array') return say(isRow ? 'not-a-pair' : 'too-few', { limit });
      return say(issue.inclusive ? 'at-least-required' : 'above-required', { limit });
    }
    case 'too_big': {
      const limit = Number(issue.maximum);
      if (issue.origin === 'string') return say('too-long', { limit });
      if (issue.origin === 'array') return say(isRow ? 'not-a-pair' : 'too-many', { limit });
      return say(issue.inclusive ? 'at-most-required' : 'below-required', { limit });
    }
    default:
      return say('invalid-value');
  }
}

export type Validation<T> = { ok: true; value: T } | { ok: false; problems: Message[] };

/** Checks `input`. An unknown field is named first, since a misspelt one is also the cause of a missing one. */
export function validate<T>(schema: z.ZodType<T>, input: unknown): Validation<T> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return { ok: true, value: parsed.data };
  const rank = ({ code }: Message): number => (code === 'unknown-field' ? 0 : 1);
  return { ok: false, problems: parsed.error.issues.flatMap(explain).sort((a, b) => rank(a) - rank(b)) };
}

export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const validation = validate(schema, input);
  if (!validation.ok) throw new InputError(validation.problems);
  return validation.value;
}
