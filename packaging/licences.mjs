// Writes licences.txt, the notices of all that Longeron carries. Help › About shows it.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { embeddedFonts } from './embedded-fonts.mjs';

const root = join(import.meta.dirname, '..');
const TYPST = '@myriaddreamin/typst-ts-node-compiler';
const LIST = 'bundled.json';
const RULE = '-'.repeat(80);

const inPackage = (...path) => join(root, 'node_modules', ...path);
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();
const manifestOf = (name) => JSON.parse(read(inPackage(name, 'package.json')));
const titleOf = ({ name, version, identifier }) => `${name} ${version}${identifier ? ` (${identifier})` : ''}`;

/** Vite's `build.license`: it lists the packages that have a module in the output, each with its licence file. */
export const license = { fileName: LIST };

/** Vite reads one file of a package. The Apache licence also asks for its NOTICE, and ECharts has a folder of more. */
function furtherNotices(name) {
  const within = (folder) => (existsSync(folder) ? readdirSync(folder).map((file) => join(folder, file)) : []);
  const notices = within(inPackage(name)).filter((path) => /[\\/]notice(\.\w+)?$/i.test(path));
  return [...notices, ...within(inPackage(name, 'licenses'))].map(read);
}

function withoutFile({ name, identifier }) {
  if (!identifier) throw new Error(`${name} is bundled, but states no licence.`);
  const { author } = manifestOf(name);
  const by = author ? ` Its author is ${author.name ?? author}.` : '';
  return `Published under the ${identifier} licence, with no licence file of its own.${by}`;
}

const library = (entry) => ({
  title: titleOf(entry),
  text: [entry.text?.replaceAll('\r\n', '\n') ?? withoutFile(entry), ...furtherNotices(entry.name)].join('\n\n'),
});

function installed(name, file) {
  const { version, license: identifier } = manifestOf(name);
  return library({ name, version, identifier, text: read(inPackage(name, file)) });
}

function sqlite() {
  const header = read(inPackage('better-sqlite3/deps/sqlite3/sqlite3.h'));
  const [, version] = /#define SQLITE_VERSION +"(.+)"/.exec(header);
  const [dedication] = /The author disclaims[^]+?than you give\./.exec(header);
  return { title: `SQLite ${version} (public domain)`, text: dedication.replace(/^\*\* ?/gm, '') };
}

/** The crates whose source files a Rust program names in its messages. */
function crates(bytes) {
  const paths = bytes.toString('latin1').matchAll(/registry[\\/]src[\\/][\w.-]+[\\/]([\w-]+?)-(\d+\.\d+\.\d+)/g);
  const names = [...new Set([...paths].map(([, name, version]) => `${name} ${version}`))].sort();
  return {
    title: 'Rust libraries inside Typst',
    text: `Typst’s binary comes without their notices. It names these crates, each published with its licence:\n\n${names.join(', ')}`,
  };
}

function insideTypst() {
  const scope = inPackage(TYPST, '..');
  const binary = readdirSync(scope, { recursive: true }).find((path) => path.endsWith('.node'));
  // Where Typst has no binary, all but printing still works.
  if (!binary) return [];
  const bytes = readFileSync(join(scope, binary));
  const fonts = embeddedFonts(bytes);
  if (fonts.length === 0) throw new Error(`No fonts were found in ${binary}, so their notices cannot be given.`);
  const notices = fonts.map(({ name, copyright, licence }) => ({
    title: `${name} (a font inside Typst)`,
    text: [copyright, licence].filter(Boolean).join('\n\n'),
  }));
  return [crates(bytes), ...notices];
}

/** What Vite cannot see: the native modules, what is compiled into them, and the fonts. */
const unbundled = () => [
  {
    title: 'Electron and Chromium (desktop packages only)',
    text: 'See LICENSE.electron.txt and LICENSES.chromium.html beside the program; on macOS, in Contents/Resources.',
  },
  {
    title: 'Microsoft Visual C++ runtime (Windows packages only)',
    text: 'vcruntime140.dll is © Microsoft Corporation, and is redistributed under the terms of Visual Studio.',
  },
  installed('better-sqlite3', 'LICENSE'),
  installed('node-addon-api', 'LICENSE.md'),
  sqlite(),
  installed(TYPST, 'LICENSE'),
  ...insideTypst(),
  { title: 'Inter, the font of the window (OFL-1.1)', text: read(inPackage('inter-ui/LICENSE.txt')) },
  { title: 'Inter, the font of the report (OFL-1.1)', text: read(inPackage('@expo-google-fonts/inter/LICENSE_FONT')) },
];

/** Takes the list that Vite has just left in an environment's folder, before the next one overwrites it. */
export function takeBundled({ config }) {
  const list = join(config.build.outDir, LIST);
  const bundled = JSON.parse(read(list));
  rmSync(list);
  return bundled;
}

/** Each text stands once, under the names of all that it covers. */
export function writeLicences(bundled) {
  const libraries = bundled.map(library).sort((a, b) => a.title.localeCompare(b.title, 'en'));
  const titles = new Map();
  for (const { title, text } of [...unbundled(), ...libraries]) titles.set(text, new Set(titles.get(text)).add(title));
  const sections = [...titles].map(([text, covered]) => [RULE, ...covered, RULE, '', text].join('\n'));
  // Twice, since electron-builder leaves out of the window's archive a file that it also lays beside it.
  for (const folder of ['dist', 'dist/window'])
    writeFileSync(join(root, folder, 'licences.txt'), `${sections.join('\n\n')}\n`);
}
