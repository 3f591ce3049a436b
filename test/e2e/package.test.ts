import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { afterAll } from 'vitest';
import { fixture } from '../main/scratch';
import { expect, windowTest } from './harness';
import { builtPackage, removePackage } from './harness-package';
import { expectInPdf } from './pdf';
import { messageField, sections, verdict } from './screens';

afterAll(removePackage);

const checkout = resolve(import.meta.dirname, '../../bin/longeron.cjs');
const titleOf = ({ electron }) => electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());

const runIn =
  (cwd: string, env: NodeJS.ProcessEnv) =>
  (program: string, ...args: string[]) =>
    spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 120_000 });

windowTest('package', 'its fuses are set, and it holds only this platform’s native modules', async () => {
  const program = await builtPackage();
  const wire = await getCurrentFuseWire(join(program, 'longeron'));
  const fuse = (name: keyof typeof FuseV1Options) => String.fromCharCode(wire[FuseV1Options[name]]);
  expect([fuse('RunAsNode'), fuse('EnableNodeOptionsEnvironmentVariable')]).toEqual(['0', '0']);
  expect([fuse('OnlyLoadAppFromAsar'), fuse('EnableEmbeddedAsarIntegrityValidation')]).toEqual(['1', '1']);

  const files = listPackage(join(program, 'resources/app.asar'), { isPack: false });
  const typst = '/node_modules/@myriaddreamin/typst-ts-node-compiler';
  const target = `linux-${process.arch}`;
  expect(files.filter((path) => /.\/package\.json$|\.node$/.test(path)).sort()).toEqual([
    `${typst}-${target}-gnu/package.json`,
    `${typst}-${target}-gnu/typst-ts-node-compiler.${target}-gnu.node`,
    `${typst}/package.json`,
    '/node_modules/better-sqlite3/package.json',
    `/node_modules/better-sqlite3/prebuilds/${target}.node`,
  ]);
  expect(readdirSync(program)).toEqual(expect.arrayContaining(['LICENSE.electron.txt', 'LICENSES.chromium.html']));
  expect(readFileSync(join(program, 'resources/licences.txt'), 'utf8')).toContain('SIL OPEN FONT LICENSE');
});

windowTest('package', 'its command line answers as the checkout’s does, with no Node', async ({ folder, env }) => {
  const command = join(await builtPackage(), 'bin/longeron');
  // The terminals of some editors set this variable.
  const longeron = (...args: string[]) => runIn(folder, { ...env, ELECTRON_RUN_AS_NODE: '1' })(command, ...args);

  const packaged = longeron('run', fixture('bracket.json'));
  const expected = runIn(folder, env)(process.execPath, checkout, 'run', fixture('bracket.json'));
  expect(packaged).toMatchObject({ status: 0, stdout: expected.stdout, stderr: expected.stderr });
  expect(packaged.stdout).toContain('SFPOF');

  expect(longeron('new', 'Łódź.longeron').status).toBe(0);
  expect(longeron('add', 'Łódź.longeron', fixture('bracket.json')).status).toBe(0);
  expect(longeron('report', 'Łódź.longeron', '--out', 'Łódź.pdf').status).toBe(0);
  await expectInPdf(join(folder, 'Łódź.pdf'), 'Bracket', 'SFPOF');

  expect(longeron('asses')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('not a command') });
  const unseen = runIn(folder, { ...env, DISPLAY: '', WAYLAND_DISPLAY: '' })(command, 'selftest');
  expect(unseen).toMatchObject({ status: 1, stderr: expect.stringContaining('xvfb-run') });
});

windowTest('package', 'it opens its argument, computes, prints and shows licences', async ({ start, folder, env }) => {
  const run = runIn(folder, env);
  run(process.execPath, checkout, 'new', 'Trainer 1.longeron');
  run(process.execPath, checkout, 'add', 'Trainer 1.longeron', fixture('bracket.json'));
  const app = await start('Trainer 1.longeron');
  const { page, command } = app;
  await expect.poll(() => titleOf(app)).toBe('Trainer 1.longeron – Longeron');
  await sections(page).click();
  await verdict(page);

  await command('saveReport', 'Trainer.pdf');
  await expect(messageField(page)).toContainText(`Saved ${join(folder, 'Trainer.pdf')}`);
  await expectInPdf(join(folder, 'Trainer.pdf'), 'Bracket', 'SFPOF');

  await command('about');
  await page.getByRole('button', { name: 'Third-party licences' }).click();
  await expect(page.getByRole('document', { name: 'Third-party licences' })).toContainText('SIL OPEN FONT LICENSE');
});

windowTest('package', 'a project chosen on the desktop opens in its window', async ({ start, folder, env }) => {
  const addToDesktop = join(await builtPackage(), 'bin/add-to-desktop');
  const share = join(folder, 'share');
  // Chromium refuses to start its sandbox as root.
  const run = runIn(folder, { ...env, XDG_DATA_HOME: share, XDG_CONFIG_HOME: share, ELECTRON_DISABLE_SANDBOX: '1' });
  for (const name of ['Łódź 2', 'Dęblin']) run(process.execPath, checkout, 'new', `${name}.longeron`);
  const app = await start();

  // As macOS tells it.
  const path = join(folder, 'Dęblin.longeron');
  await app.electron.evaluate(({ app }, file) => app.emit('open-file', { preventDefault() {} }, file), path);
  await expect.poll(() => titleOf(app)).toBe('Dęblin.longeron – Longeron');

  // As a file manager does: by the file's type, in a second instance.
  expect(run(addToDesktop).status).toBe(0);
  expect(run('gio', 'open', 'Łódź 2.longeron').status).toBe(0);
  await expect.poll(() => titleOf(app)).toBe('Łódź 2.longeron – Longeron');

  expect(run(addToDesktop, '--remove').status).toBe(0);
  expect(existsSync(join(share, 'applications/longeron.desktop'))).toBe(false);
  expect(run('gio', 'info', 'Łódź 2.longeron').stdout).not.toContain('x-longeron');
});
