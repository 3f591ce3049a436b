import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { menus, type Command, type MenuName } from '../../src-shared/commands';
import { menu } from '../../src-shared/locales/en/desktop-and-browser';
import type { Setting } from './harness';

const launcher = resolve(import.meta.dirname, '../../bin/longeron.cjs');

function chromiumOnPath() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe', 'msedge.exe'];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Runs the `longeron` command until it has printed its address. */
export async function serve(
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  node = process.execPath,
  script = launcher,
) {
  const server = spawn(node, [script, ...args], { cwd, env });
  let said = '';
  server.stderr.on('data', (text) => (said += text));
  const ended = once(server, 'close').then(([code]) => code);
  const url = await new Promise<string>((found, failed) => {
    createInterface(server.stdout).once('line', found);
    ended.then(() => failed(new Error(`The command ended without an address:\n${said}`)));
  });
  return {
    url,
    said: () => said,
    /** Answers with the exit code. */
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      server.kill(signal);
      return ended;
    },
  };
}

async function start({ folder, env, project, wrap, watch }: Setting) {
  const browser = await chromium.launch({
    // Scroll bars take their room, as they do on Windows.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    executablePath: chromiumOnPath(),
    args: ['--disable-quic', '--disable-gpu'],
  });
  const headless = { ...env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  const server = await serve(
    project ? [project, '--browser'] : ['--browser'],
    folder,
    headless,
    wrap(process.execPath),
  ).catch(async (error) => {
    await browser.close();
    throw error;
  });
  const context = await browser.newContext({
    locale: 'en-US',
    viewport: { width: 1366, height: 768 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });

  async function openTab() {
    const tab = await context.newPage();
    watch(tab, server.url);
    await tab.goto(server.url);
    return tab;
  }
  const page = await openTab();

  return {
    page,
    server,
    openTab,
    async command(command: Command, file?: string) {
      const name = (Object.keys(menus) as MenuName[]).find((key) => menus[key].some((i) => i?.command === command))!;
      await page.getByRole('menubar').getByText(menu.titles[name], { exact: true }).click();
      await page.getByRole('menu').getByText(menu.commands[command], { exact: true }).click();
      if (!file) return;
      await page.getByRole('dialog').getByRole('textbox').fill(file);
      await page.keyboard.press('Enter');
    },
    async quit() {
      await server.stop();
      await browser.close();
    },
  };
}

export const browserHost = { start, lack: () => (chromiumOnPath() ? undefined : 'there is no Chromium on PATH') };
