import { describe, expect, test } from 'vitest';
import { en } from '../../src-shared/locales/en';
import { pl } from '../../src-shared/locales/pl';

const PLURAL = /_(one|few|many|other)$/;

function flat(texts: object, prefix = ''): [string, string][] {
  return Object.entries(texts).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
  );
}

const english = new Map(flat(en));
const polish = new Map(flat(pl));

/** The English text that a Polish one translates. */
const twinOf = (key: string) => english.get(key.replace(/_(few|many)$/, '_other'));

const placeholders = (text: string) =>
  [...new Set(text.match(/{{.*?}}/g)?.map((each) => each.replaceAll(' ', '')))].sort().join(' ');

describe('the Polish texts', () => {
  test('translate every English one', () => {
    expect([...english].filter(([key, text]) => (text ? !polish.get(key) : !polish.has(key)))).toEqual([]);
  });

  test('hold nothing that English lacks', () => {
    expect([...polish.keys()].filter((key) => twinOf(key) === undefined)).toEqual([]);
  });

  test('have every plural form', () => {
    const stems = [...english.keys()].filter((key) => key.endsWith('_other')).map((key) => key.replace(PLURAL, ''));
    expect(stems.length).toBeGreaterThan(0);
    expect(stems.flatMap((stem) => [`${stem}_few`, `${stem}_many`]).filter((key) => !polish.get(key))).toEqual([]);
  });

  test('keep every placeholder and its format', () => {
    expect([...polish].filter(([key, text]) => placeholders(text) !== placeholders(twinOf(key) ?? text))).toEqual([]);
  });
});
