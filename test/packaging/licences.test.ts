import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'opentype.js';
import { expect, test } from 'vitest';
import { embeddedFonts } from '../../packaging/embedded-fonts.mjs';

const root = resolve(import.meta.dirname, '../..');
const read = (path: string) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
const licences = read('dist/window/licences.txt');

test('every package that the source imports has its notice', () => {
  const { dependencies, devDependencies } = JSON.parse(read('package.json'));
  const source = ['src-engine', 'src-shared', 'src-main', 'src-renderer']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, `${name}`)))
    .filter((path) => /\.(tsx?|css)$/.test(path))
    .map(read)
    .join('\n');
  const imported = Object.entries({ ...dependencies, ...devDependencies })
    .filter(([name]) => new RegExp(`(from|import) '${name}[/']`).test(source))
    // These two have notices under other titles.
    .filter(([name]) => name !== 'electron' && name !== 'inter-ui');
  expect(imported.length).toBeGreaterThan(20);
  expect(imported.filter(([name, version]) => !licences.includes(`\n${name} ${version}`))).toEqual([]);
});

test.each(['react/LICENSE', 'zrender/LICENSE', 'echarts/NOTICE', 'better-sqlite3/LICENSE', 'inter-ui/LICENSE.txt'])(
  '%s is given in full',
  (file) => expect(licences.includes(read(`node_modules/${file}`).trim())).toBe(true),
);

test('what is compiled into the native modules is named', () => {
  for (const title of [
    /^SQLite 3\./m,
    /, rustybuzz \d/,
    /^Libertinus Serif/m,
    /^NewComputerModern/m,
    /^DejaVu Sans Mono/m,
  ]) {
    expect(title.test(licences), title.source).toBe(true);
  }
});

test('a font is found amid other bytes, with the notices that a font library reads in it', () => {
  const font = readFileSync(join(root, 'node_modules/@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'));
  const { fullName, copyright, license } = parse(new Uint8Array(font).buffer).names.windows;
  expect(embeddedFonts(Buffer.concat([Buffer.from('a name, and no font'), font, Buffer.from('name')]))).toEqual([
    { name: fullName.en, copyright: copyright.en, licence: license?.en },
  ]);
});
