/*
 * Window tests drive the built product (`npm run build` first), each in a folder of its own:
 *
 *   windowTest('browser', 'opens the example', async ({ start }) => {
 *     const { page, command } = await start();
 *     await command('openExample');
 *     await expect(page.getByText('Canopy longeron').first()).toBeVisible();
 *     await page.screenshot({ path: 'test-results/example.png' });
 *   });
 *
 * Run with `npx vitest run test/e2e/NAME`. The host 'electron' needs Electron's binary and a display (`xvfb-run -a`);
 * 'browser' needs Chromium on PATH. A page error or a request to any other address fails the test.
 */
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect as playwrightExpect, type Page } from '@playwright/test';
import { test } from 'vitest';
import type { Command } from '../../src-shared/commands';
import { copyAssessedExample } from '../assessed-example';
import { browserHost } from './harness-browser';
import { electronHost } from './harness-electron';
import { packageHost } from './harness-package';

export const expect = playwrightExpect.configure({ timeout: 30_000 });

export interface Setting {
  /** Where the test's files go. */
  folder: string;
  env: Record<string, string>;
  project?: string;
  /** Answers what to start in place of the product's own executable. */
  wrap(executable: string): string;
  /** To be given every page as soon as it exists, with the start of its own addresses. */
  watch(page: Page, home: string): void;
}

export interface App {
  page: Page;
  /** Chooses an item of the menu bar, and answers its file dialog with `file`, a name in the test's folder. */
  command(command: Command, file?: string): Promise<void>;
  /** Quits as the analyst would, and waits until the process has ended. */
  quit(): Promise<void>;
}

const pdfViewer = ['chrome-extension://mhjfbmdgcfjbbpaeojofohoefgiehjai/', 'chrome://resources/'];

const hosts = { electron: electronHost, browser: browserHost, package: packageHost };
type Hosts = typeof hosts;
type Started<Name extends keyof Hosts> = Awaited<ReturnType<Hosts[Name]['start']>>;

export function windowTest<Name extends keyof Hosts>(
  host: Name,
  title: string,
  body: (tools: {
    folder: string;
    env: Record<string, string>;
    /** May be called again after `quit`: the folder and the preferences are the same. */
    start: (project?: string, wrap?: Setting['wrap']) => Promise<Started<Name>>;
    /** In the browser, makes "Open the example" find it as it was left before, with its results. */
    assessExample: () => void;
    /** What will fail the test at its end. A test that provokes some takes them out. */
    faults: string[];
    /** Skips the test, if there is something that this machine lacks. */
    skipFor: (lack: string | undefined) => void;
  }) => Promise<void>,
) {
  test(`${host}: ${title}`, async ({ skip, onTestFinished }) => {
    const skipFor = (lack: string | undefined) => {
      if (lack && process.env.CI === 'true') throw new Error(`CI may skip no window test, but ${lack}.`);
      if (lack) skip(lack);
    };
    skipFor(hosts[host].lack());

    const root = realpathSync(mkdtempSync(join(tmpdir(), 'longeron-')));
    const folder = join(root, 'work');
    mkdirSync(folder);
    const env = { ...process.env, LONGERON_DATA: join(root, 'data') } as Record<string, string>;
    const apps: App[] = [];
    onTestFinished(async () => {
      await Promise.allSettled(apps.map((app) => app.quit()));
      rmSync(root, { recursive: true, force: true, maxRetries: 3 });
    });

    const faults: string[] = [];
    const watch = (page: Page, home: string) => {
      page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
      page.on('console', (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
      page.on('request', (request) => {
        const url = request.url();
        if (![home, 'data:', 'blob:', ...pdfViewer].some((start) => url.startsWith(start)))
          faults.push(`Request to ${url}`);
      });
    };
    const start = async (project?: string, wrap = (executable: string) => executable) => {
      const app = await hosts[host].start({ folder, env, project: project && join(folder, project), wrap, watch });
      apps.push(app);
      return app as Started<Name>;
    };

    try {
      const assessExample = () => copyAssessedExample(join(folder, 'Orlik-example.longeron'));
      await body({ folder, env, start, assessExample, faults, skipFor });
    } catch (error) {
      const path = join('test-results', `${host} ${title.replace(/\W+/g, ' ')}.png`);
      await apps
        .at(-1)
        ?.page.screenshot({ path, timeout: 5000 })
        .catch(() => undefined);
      if (faults.length > 0) console.error(faults.join('\n'));
      throw error;
    }
    expect(faults).toEqual([]);
  });
}
