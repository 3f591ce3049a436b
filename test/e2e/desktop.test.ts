import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { expect, windowTest } from './harness';

const titleOf = ({ electron }) => electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());

windowTest('electron', 'menus, title, theme and size follow the session and are remembered', async ({ start }) => {
  const first = await start();
  expect(await first.isEnabled('saveReport')).toBe(false);
  await first.command('newProject', 'Orlik');
  await expect.poll(() => titleOf(first)).toBe('Orlik.longeron – Longeron');
  expect(await first.isEnabled('saveReport')).toBe(true);
  await first.command('darkTheme');
  await expect.poll(() => first.electron.evaluate(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark');
  const size = await first.electron.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    window.unmaximize();
    window.setSize(window.getMinimumSize()[0], window.getMinimumSize()[1]);
    return window.getMinimumSize();
  });
  await expect.poll(() => first.page.evaluate(() => outerWidth)).toBe(size[0]);
  await first.quit();

  const second = await start();
  expect(await second.page.evaluate(() => outerWidth)).toBe(size[0]);
  expect(await second.electron.evaluate(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark');
  await second.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()?.getMenuItemById('openRecent')?.submenu?.items[0].click(),
  );
  await expect.poll(() => titleOf(second)).toBe('Orlik.longeron – Longeron');
});

windowTest('electron', 'the command hands its project to the window that is open', async ({ start, folder, env }) => {
  const app = await start();
  const longeron = async (...args: string[]) => {
    const launcher = resolve(import.meta.dirname, '../../bin/longeron.cjs');
    const [code] = await once(
      spawn(process.execPath, [launcher, ...args], { cwd: folder, env, stdio: 'ignore' }),
      'exit',
    );
    expect(code).toBe(0);
  };
  await longeron('new', 'Łódź 2.longeron', '--example');
  await longeron('Łódź 2.longeron');
  await expect.poll(() => titleOf(app)).toBe('Łódź 2.longeron – Longeron');
  await expect(app.page.getByText('Canopy longeron').first()).toBeVisible();
});

windowTest('electron', 'a window that crashes comes back with its project', async ({ start }) => {
  const { page, electron, command } = await start();
  await command('openExample');
  await expect(page.getByText('Canopy longeron').first()).toBeVisible();
  // Playwright gives up a page that has crashed, so the new one is read through the main process.
  const text = await electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const reloaded = new Promise((done) => webContents.once('did-finish-load', done));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await reloaded;
    return webContents.executeJavaScript(`new Promise((done) => setInterval(() => {
      if (document.body.innerText.includes('Canopy longeron')) done(document.body.innerText);
    }, 50))`);
  });
  expect(text).toContain('The window stopped unexpectedly');
});
