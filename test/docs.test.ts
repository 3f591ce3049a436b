import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';
import { en } from '../src-shared/locales/en';
import { pl } from '../src-shared/locales/pl';

const root = resolve(import.meta.dirname, '..');
const docs = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const prose = (path: string) => readFileSync(resolve(root, path), 'utf8').replace(/^```[^]*?^```/gm, '');
const linksOf = (page: string) => [...prose(page).matchAll(/\]\(([^)\s]+)\)/g)].map(([, href]) => href);

function anchorsOf(path: string) {
  const slugger = new Slugger();
  return [...prose(path).matchAll(/^#+ (.+)/gm)].map(([, title]) => slugger.slug(title.replace(/\]\(.*?\)/g, '')));
}

test('every link in the README and the docs leads to a file and a heading that exist', () => {
  const links = ['README.md', ...docs].flatMap((page) => linksOf(page).map((href) => ({ page, href })));
  const broken = links.filter(({ page, href }) => {
    if (/^https?:/.test(href)) return false;
    const [path, anchor] = href.split('#');
    const file = path ? resolve(root, dirname(page), path) : resolve(root, page);
    return !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(links.length).toBeGreaterThan(docs.length);
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  expect(docs.filter((page) => !linksOf('README.md').some((href) => href.split('#')[0] === page))).toEqual([]);
});

test.each([
  ['docs/first-day.md', en],
  ['docs/first-day.pl.md', pl],
])('%s names each button and field as the window does', (page, locale) => {
  const textsOf = (part) => (typeof part === 'string' ? [part] : Object.values(part).flatMap(textsOf));
  const texts = new Set(textsOf(locale));
  const named = [...prose(page).matchAll(/\*\*([^*]+)\*\*/g)].flatMap(([, bold]) =>
    bold.replace(/\s+/g, ' ').split(' › '),
  );
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((name) => !texts.has(name))).toEqual([]);
});
