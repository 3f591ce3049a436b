import { createInstance, type i18n, type TFunction } from 'i18next';
import type { FieldPath, Message, MessageLevel, MessageValues, Quoted } from '../src-engine/messages/message';
import { numberFormat, type Language, type NumberFormat } from './format';
import { en } from './locales/en';
import { pl } from './locales/pl';
import { numberCells, type NumberCells } from './results/cells';

export { quote } from '../src-engine/messages/message';

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: typeof en };
  }
}

/** All that is needed to speak to the analyst in one language. */
export interface Wording {
  language: Language;
  /** Texts take `{{name, term}}` and each format of `NumberFormat`, as in `{{limit, limit}}`. */
  t: TFunction;
  format: NumberFormat;
  /** The same formats for a table, whose cells also keep their values. */
  cell: NumberCells;
  /** A message's text, without the name of its field. */
  say: (message: Message) => string;
  /** An input's name for the analyst: "Growth curve, row 4, column 2". */
  field: (path: FieldPath) => string;
  /** The name of the path's last field alone. */
  fieldName: (path: FieldPath) => string;
}

const resources = { en: { translation: en }, pl: { translation: pl } };
const numberFormats = ['number', 'exact', 'risk', 'limit', 'hours', 'percent', 'editable'] as const;

/** For the keys that are known only at run time: those of messages, terms and fields. */
function lookUp(instance: i18n, key: string, fallback: string, values: MessageValues = {}): string {
  return instance.t(key, { defaultValue: fallback, replace: values });
}

function createWording(language: Language): Wording {
  const instance = createInstance();
  const format = numberFormat(language);
  // Nothing is escaped here: the window and the report both take text as text.
  void instance.init({
    lng: language,
    fallbackLng: 'en',
    resources,
    initAsync: false,
    interpolation: { escapeValue: false },
  });
  for (const name of numberFormats) instance.services.formatter?.add(name, (value: number) => format[name](value));
  instance.services.formatter?.add('term', (value: string) => lookUp(instance, `terms.${value}`, value));

  const { t } = instance;
  const step = (name: string | number, i: number, path: FieldPath): string => {
    if (name === 'points') return '';
    if (typeof name === 'string') {
      // A field may have a name of its own within its parent, as `plan/step` has.
      const parent = typeof path[i - 1] === 'number' ? path[i - 2] : path[i - 1];
      const own = lookUp(instance, `fields.${parent}/${name}`, lookUp(instance, `fields.${name}`, name));
      // A list may have another name than a namesake that is a number, as `aircraft/row` has.
      return typeof path[i + 1] === 'number' ? lookUp(instance, `fields.${name}/row`, own) : own;
    }
    return t(typeof path[i - 1] === 'number' ? 'place.column' : 'place.row', { number: name + 1 });
  };
  const say = ({ code, text, values }: Omit<Message, 'level'>): string => {
    if (language === 'en' || typeof values.quoted !== 'string')
      return lookUp(instance, `messages.${code}`, text, values);
    const { name, ...quoted } = JSON.parse(values.quoted) as Quoted;
    const said = say({ ...quoted, text: String(values[name]) });
    return lookUp(instance, `messages.${code}`, text, { ...values, [name]: said });
  };
  return {
    language,
    t,
    format,
    cell: numberCells(format),
    say,
    field: (path) => path.map(step).filter(Boolean).join(', '),
    fieldName: (path) => path.map(step).at(-1) ?? '',
  };
}

const wordings = new Map<Language, Wording>();

export function wordingFor(language: Language): Wording {
  const wording = wordings.get(language) ?? createWording(language);
  wordings.set(language, wording);
  return wording;
}

/** A message from outside the engine, with its English text. */
export function notice(
  level: MessageLevel,
  code: keyof typeof en.messages,
  values: MessageValues = {},
  path?: FieldPath,
): Message {
  const message = { level, code, text: code, values, ...(path && { path }) };
  return { ...message, text: wordingFor('en').say(message) };
}
