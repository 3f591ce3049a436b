import { copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Arch } from 'electron-builder';
import { afterEach, expect, test, vi } from 'vitest';
import { afterPack, beforePack, compiledFor } from '../../packaging/native-modules.mjs';
import { scratchFolder } from '../main/scratch';

const TYPST = '@myriaddreamin/typst-ts-node-compiler';

/** better-sqlite3 carries real binaries of every platform, so they stand in for any other. */
const binaryFor = (target: string) =>
  resolve(import.meta.dirname, '../../node_modules/better-sqlite3/prebuilds', `${target}.node`);

afterEach(() => vi.unstubAllEnvs());

/** A whole build for Windows on x64, as the hooks see it. */
function windowsBuild() {
  const folder = scratchFolder();
  const place = (...path: string[]) => {
    mkdirSync(dirname(join(folder, ...path)), { recursive: true });
    return join(folder, ...path);
  };
  const install = (name: string, version: string) =>
    writeFileSync(place('node_modules', name, 'package.json'), JSON.stringify({ version }));
  const packed = (path: string) => place('app.asar.unpacked/node_modules', path);
  const sqlite = packed('better-sqlite3/prebuilds/win32-x64.node');
  const typst = packed(`${TYPST}-win32-x64-msvc/typst-ts-node-compiler.win32-x64-msvc.node`);
  for (const name of [TYPST, `${TYPST}-win32-x64-msvc`]) install(name, '0.7.0');
  for (const path of [sqlite, typst]) copyFileSync(binaryFor('win32-x64'), path);
  vi.stubEnv('LONGERON_VCRUNTIME', binaryFor('win32-x64'));
  const packager = { projectDir: folder, getResourcesDir: () => folder };
  return { context: { electronPlatformName: 'win32', arch: Arch.x64, packager }, install, packed, sqlite, typst };
}

test.each(['win32', 'linux', 'darwin'].flatMap((platform) => [`${platform}-x64`, `${platform}-arm64`]))(
  'a binary for %s is known by its header',
  (target) => expect(compiledFor(binaryFor(target))).toBe(target),
);

test('a whole build passes, and Typst gets its runtime', () => {
  const { context, typst } = windowsBuild();
  beforePack(context);
  afterPack(context);
  expect(existsSync(join(dirname(typst), 'vcruntime140.dll'))).toBe(true);
});

test('a build does not begin without the target’s Typst, and says how to get it', () => {
  const { context, install } = windowsBuild();
  expect(() => beforePack({ ...context, electronPlatformName: 'darwin', arch: Arch.arm64 })).toThrow(
    `npm install --no-save --force ${TYPST}-darwin-arm64@0.7.0`,
  );
  expect(() => beforePack({ ...context, arch: Arch.ia32 })).toThrow('no binaries for win32-ia32');
  install(`${TYPST}-win32-x64-msvc`, '0.6.0');
  expect(() => beforePack(context)).toThrow(`${TYPST}-win32-x64-msvc@0.7.0`);
});

test('a Windows build does not begin without the Visual C++ runtime of its processor', () => {
  const { context } = windowsBuild();
  vi.stubEnv('LONGERON_VCRUNTIME', binaryFor('win32-arm64'));
  expect(() => beforePack(context)).toThrow('Set LONGERON_VCRUNTIME');
});

test('a package is refused if a module is missing, stray or for another machine', () => {
  const { context, packed, sqlite, typst } = windowsBuild();
  rmSync(sqlite);
  copyFileSync(binaryFor('linux-x64'), typst);
  copyFileSync(binaryFor('win32-x64'), packed('other/other.node'));
  expect(() => afterPack(context)).toThrow(
    'win32-x64.node is missing; other.node does not belong; typst-ts-node-compiler.win32-x64-msvc.node is for another machine',
  );
});
