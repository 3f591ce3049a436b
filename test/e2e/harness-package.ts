/* The unpacked Linux package, built by electron-builder.yml from the Electron that the other window tests run on. */
import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { _electron } from '@playwright/test';
import { load } from 'js-yaml';
import { installedElectron } from '../../src-main/cli/electron-binary';
import type { Setting } from './harness';
import { drive, electronHost } from './harness-electron';

const root = resolve(import.meta.dirname, '../..');
let output: string | undefined;
let built: Promise<string> | undefined;

/** The real configuration, but for what Playwright needs. */
function testConfiguration(electronDist: string) {
  const real = load(readFileSync(join(root, 'electron-builder.yml'), 'utf8'));
  return {
    ...real,
    electronDist,
    electronVersion: readFileSync(join(electronDist, 'version'), 'utf8').trim(),
    directories: { ...real.directories, output },
    electronFuses: { ...real.electronFuses, enableNodeCliInspectArguments: true },
    files: [...real.files, { from: 'test/e2e', to: '.', filter: 'package-entry.cjs' }],
    extraMetadata: { ...real.extraMetadata, main: 'package-entry.cjs' },
  };
}

async function build() {
  // Outside the checkout, where a module left out of the package cannot be found by chance.
  output = mkdtempSync(join(tmpdir(), 'longeron-'));
  const config = join(output, 'electron-builder.json');
  writeFileSync(config, JSON.stringify(testConfiguration(dirname(installedElectron()!))));
  const builder = join(root, 'node_modules/electron-builder/cli.js');
  await promisify(execFile)(process.execPath, [builder, '--linux', 'dir', '--config', config], {
    cwd: root,
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  const folder = join(output, 'Moje programy $ Łódź');
  renameSync(join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`), folder);

  // An Electron that is too old for the prebuilt SQLite comes with a build of its own, and an app that loads it.
  const sqlite = join(folder, 'resources/better_sqlite3.node');
  const prebuilt = `resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`;
  if (existsSync(sqlite)) copyFileSync(sqlite, join(folder, prebuilt));
  rmSync(join(folder, 'resources/app'), { recursive: true, force: true });
  return folder;
}

/** The package's folder. It is built when first asked for. */
export const builtPackage = () => (built ??= build());

export function removePackage() {
  if (output) rmSync(output, { recursive: true, force: true, maxRetries: 3 });
}

async function start({ folder, env, project, watch }: Setting) {
  const program = await builtPackage();
  const electron = await _electron.launch({
    executablePath: join(program, 'longeron'),
    args: ['--lang=en-US', ...(project ? [project] : [])],
    cwd: folder,
    env,
  });
  return drive(electron, folder, (page) =>
    watch(page, pathToFileURL(join(program, 'resources/app.asar/dist/window')).href),
  );
}

export const packageHost = {
  start,
  lack: () => (process.platform === 'linux' ? electronHost.lack() : 'the package is tested only on Linux'),
};
