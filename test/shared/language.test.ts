import { expect, test } from 'vitest';
import { terminalLanguage } from '../../src-main/language';
import { languageOf } from '../../src-shared/language';
import { notice, quote, wordingFor } from '../../src-shared/translation';

const { t, format, say } = wordingFor('pl');

test.each([
  ['pl', 'pl'],
  ['pl_PL.UTF-8', 'pl'],
  ['pl-PL,pl;q=0.9,en;q=0.8', 'pl'],
  ['en-GB,pl;q=0.9', 'en'],
  ['plt-MG', 'en'],
  ['C', 'en'],
  ['', 'en'],
])('the locale "%s" speaks %s', (locale, language) => {
  expect(languageOf(locale)).toBe(language);
});

test('LC_ALL overrules LANG, unless it is empty', () => {
  expect(terminalLanguage({ LC_ALL: 'C', LANG: 'pl_PL.UTF-8' })).toBe('en');
  expect(terminalLanguage({ LC_ALL: '', LANG: 'pl_PL.UTF-8' })).toBe('pl');
});

test('Polish numbers have a decimal comma, and spaces between thousands', () => {
  expect([format.risk(2.2e-7), format.hours(12345.6), format.editable(1.234)]).toEqual([
    '2,20·10⁻⁷',
    '12\u00a0345',
    '1,234',
  ]);
});

test('Polish nouns agree with their count', () => {
  expect([1, 2, 5, 12, 22].map((count) => t('inputs.table.rows', { count }))).toEqual([
    '1 wiersz',
    '2 wiersze',
    '5 wierszy',
    '12 wierszy',
    '22 wiersze',
  ]);
});

test('a quoted message is translated too, while its text stays English', () => {
  const inner = notice('info', 'window-added', { total: 3 });
  const quoting = notice('info', 'tails-about-point', { title: 'A', ...quote('text', inner) });
  expect(quoting.text).toBe('A: Cases added: 3.');
  expect(say(quoting)).toBe('A: Dodane przypadki: 3.');
});
