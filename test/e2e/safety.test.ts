import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { onTestFinished } from 'vitest';
import { createProject } from '../../src-main/project/create';
import { ProjectLock } from '../../src-main/project/lock';
import { ProjectStore } from '../../src-main/project/store';
import { bracket, editOf, openStore, putCase } from '../main/scratch';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';

const row = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });
const saveStatus = (page: Page) => page.getByRole('status', { name: 'Save status' });
const aircraftType = (page: Page) => page.getByRole('textbox', { name: 'Aircraft type' });
const verdict = (page: Page) => page.getByRole('region', { name: 'Verdict' });
const bracketRow = (page: Page) => page.getByRole('treeitem', { name: /Bracket/ }).last();
const onWindows = process.platform === 'win32' ? 'Windows lets no one delete an open file' : undefined;

function projectIn(folder: string) {
  const path = join(folder, 'Trainer.longeron');
  mkdirSync(folder, { recursive: true });
  createProject(path);
  const store = ProjectStore.open(path);
  store.edit(editOf([putCase('a', bracket())]));
  store.close();
  return path;
}

windowTest('electron', 'a folder that vanishes is told at once, and work goes on in a copy', async (tools) => {
  const { start, folder, skipFor } = tools;
  skipFor(onWindows);
  projectIn(join(folder, 'stick'));
  const { page, electron, answerDialogs } = await start('stick/Trainer.longeron');
  await row(page, 'Project and criteria').click();
  rmSync(join(folder, 'stick'), { recursive: true });
  await expect(page.getByRole('alert')).toContainText('has been moved, deleted or replaced');
  await expect(saveStatus(page)).toHaveText('not saved');
  await aircraftType(page).fill('Iskra');
  await expect(page.getByRole('alert')).toContainText('Your latest edits are not saved');
  await bracketRow(page).click();
  await expect(page.getByText('Stale result')).toBeVisible();
  await expect(page.getByRole('main')).toContainText('Nothing is computed until your latest edits are saved.');
  await expect(page.getByRole('heading', { name: 'The computation is waiting' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Compute again' })).toBeHidden();
  await page.screenshot({ path: 'test-results/safety-unsaved.png' });

  const warning = await electron.evaluate(
    ({ dialog, BrowserWindow }) =>
      new Promise((asked) => {
        dialog.showMessageBox = async (_, { message }) => (asked(message), { response: 0 });
        BrowserWindow.getAllWindows()[0].close();
      }),
  );
  expect(warning).toBe('Your latest edits are not saved');

  await answerDialogs('Rescued.longeron');
  await page.getByRole('button', { name: 'Save a copy and work in it…' }).click();
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(saveStatus(page)).toHaveText(/^saved/);
  const saved = () => openStore(join(folder, 'Rescued.longeron')).project;
  expect(saved()).toMatchObject({ settings: { aircraftType: 'Iskra' }, cases: { a: {} } });
  await expect(verdict(page)).toContainText('Level');
  await expect(page.getByText('Stale result')).toBeHidden();
  await row(page, 'Project and criteria').click();
  await aircraftType(page).fill('Iskra II');
  await expect.poll(() => saved().settings.aircraftType).toBe('Iskra II');
});

windowTest(
  'electron',
  'work goes on when the engine crashes, and then the window with an unsaved edit',
  async (tools) => {
    const { start, folder, skipFor } = tools;
    skipFor(onWindows);
    const path = projectIn(folder);
    const { page, electron, answerDialogs } = await start('Trainer.longeron');
    await bracketRow(page).click();
    await expect(verdict(page)).toContainText('Level');
    await electron.evaluate(({ app }) => {
      const engine = app.getAppMetrics().find((each) => [each.name, each.serviceName].includes('Longeron engine'));
      process.kill(engine!.pid, 'SIGKILL');
    });
    await expect(page.getByRole('region', { name: 'Messages' })).toContainText('The engine stopped unexpectedly');
    const before = await verdict(page).textContent();
    await page.getByRole('combobox', { name: 'Method' }).selectOption('conditional');
    await expect(verdict(page)).not.toHaveText(before!);
    await expect(page.getByText('Stale result')).toBeHidden();

    await row(page, 'Project and criteria').click();
    rmSync(path);
    await aircraftType(page).fill('Iskra');
    await expect(page.getByRole('alert')).toContainText('Your latest edits are not saved');
    await answerDialogs('Rescued.longeron');
    // Playwright gives up a page that has crashed, so the new one is worked through the main process.
    await electron.evaluate(async ({ BrowserWindow, dialog }) => {
      dialog.showMessageBox = async () => ({ response: 1 });
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const reloaded = new Promise((done) => webContents.once('did-finish-load', done));
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      await reloaded;
      await webContents.executeJavaScript(`new Promise((done) => {
      const timer = setInterval(() => {
        const button = [...document.querySelectorAll('button')].find((b) => b.innerText.includes('work in it'));
        if (button) done(clearInterval(timer), button.click());
      }, 50);
    })`);
    });
    const rescued = join(folder, 'Rescued.longeron');
    await expect
      .poll(() => existsSync(rescued) && openStore(rescued).project)
      .toMatchObject({ settings: { aircraftType: 'Iskra' }, cases: { a: { draft: { method: 'conditional' } } } });
  },
);

windowTest(
  'browser',
  'a second analyst reads and prints, and takes over when it is free',
  async ({ start, folder }) => {
    const path = projectIn(folder);
    const lock = new ProjectLock(path, { user: 'first-analyst', machine: 'HANGAR-2' });
    onTestFinished(() => lock.release());
    lock.take();
    const untouched = readFileSync(path);
    const { page, command } = await start('Trainer.longeron');
    const notice = page.getByRole('status', { name: 'Latest notice' });
    await expect(page.getByRole('alert')).toContainText(/Read-only\. first-analyst has had .* on HANGAR-2 since/);
    await expect(saveStatus(page)).toHaveText('read-only');
    await bracketRow(page).click();
    await expect(verdict(page)).toContainText('Level');
    await command('delete');
    await expect(notice).toContainText('Nothing was changed');
    await page.screenshot({ path: 'test-results/safety-read-only.png' });
    await row(page, 'Project and criteria').click();
    await aircraftType(page).pressSequentially('x');
    await expect(aircraftType(page)).toHaveValue('Trainer');
    await command('saveReport', 'Trainer');
    await expect(notice).toContainText('Trainer.pdf');
    await expectInPdf(join(folder, 'Trainer.pdf'), 'Bracket');
    expect(readFileSync(path).equals(untouched)).toBe(true);

    lock.release();
    await page.getByRole('button', { name: 'Open for editing' }).click();
    await expect(page.getByRole('alert')).toBeHidden();
    await aircraftType(page).fill('Iskra');
    await expect.poll(() => openStore(path).project.settings.aircraftType).toBe('Iskra');
  },
);

windowTest(
  'electron',
  'a damaged project is refused, and its backup restored in one click',
  async ({ start, folder }) => {
    const path = projectIn(folder);
    await (await start('Trainer.longeron')).quit();
    const damaged = readFileSync(path).subarray(0, 20_000);
    writeFileSync(path, damaged);
    const { page } = await start('Trainer.longeron');
    await expect(page.getByRole('dialog')).toContainText(/has lost its end.* Its latest backup, of /);
    await page.screenshot({ path: 'test-results/safety-refused.png', animations: 'disabled' });
    await page.getByRole('button', { name: 'Restore the backup' }).click();
    await expect(bracketRow(page)).toBeVisible();
    expect(openStore(join(folder, 'Trainer restored.longeron')).project.cases).toHaveProperty('a');
    expect(readFileSync(path).equals(damaged)).toBe(true);
  },
);
