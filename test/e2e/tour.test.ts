/*
 * Visits every screen, tab, input editor and dialog at 1366 × 768 in Polish dark, where the words are longest, and the
 * main screens again in English light. LONGERON_TOUR_ALL=1 goes the whole way in all four combinations.
 * LONGERON_TOUR=FOLDER saves a screenshot of each stop there.
 */
import { readdirSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { expect as vitestExpect, vi } from 'vitest';
import { fitModels } from '../../src-engine/fitting/schema';
import { ProjectLock } from '../../src-main/project/lock';
import { menus, type Command, type MenuName } from '../../src-shared/commands';
import type { Language } from '../../src-shared/format';
import { studyKinds } from '../../src-shared/studies/kinds';
import { wordingFor } from '../../src-shared/translation';
import { expect, windowTest } from './harness';
import { obstaclesIn } from './legibility';
import { enter, sections } from './screens';

const pictures = process.env.LONGERON_TOUR;
type Round = [Language, 'light' | 'dark', 'whole' | 'brief'];
const rounds: Round[] = process.env.LONGERON_TOUR_ALL
  ? [
      ['en', 'light', 'whole'],
      ['en', 'dark', 'whole'],
      ['pl', 'light', 'whole'],
      ['pl', 'dark', 'whole'],
    ]
  : [
      ['en', 'light', 'brief'],
      ['pl', 'dark', 'whole'],
    ];

vi.setConfig({ testTimeout: rounds.length * 450_000 });

const DIALOG = '[role=dialog]';
const PANEL = '[role=tabpanel]:not(:empty)';
const WORKING = 'main [aria-busy=true], [role=dialog] [aria-busy=true], [role=progressbar], .mantine-Loader-root';

class Tour {
  stops = 0;
  t = wordingFor('en').t;
  round = '';
  whole = true;

  constructor(readonly page: Page) {}

  async begin([language, theme, extent]: Round) {
    await this.command(language === 'en' ? 'english' : 'polish');
    await expect(this.page.locator('html')).toHaveAttribute('lang', language);
    this.t = wordingFor(language).t;
    await this.command(`${theme}Theme`);
    await expect(this.page.locator('html')).toHaveAttribute('data-mantine-color-scheme', theme);
    this.whole = extent === 'whole';
    this.round = `${language}-${theme}`;
  }

  /** A click with none of Playwright's waiting for the target to stand still: `stop` waits for the screen. */
  press(target: Locator) {
    return target.dispatchEvent('click');
  }

  button(name: string) {
    return this.press(this.page.getByRole('button', { name, exact: true, disabled: false }).first());
  }

  async openMenu(name: MenuName) {
    await this.page
      .getByRole('menubar')
      .getByText(this.t(`menu.titles.${name}`), { exact: true })
      .click();
  }

  async command(command: Command) {
    await this.openMenu((Object.keys(menus) as MenuName[]).find((m) => menus[m].some((i) => i?.command === command))!);
    await this.press(this.page.getByRole('menu').getByText(this.t(`menu.commands.${command}`), { exact: true }));
  }

  async stop(name: string, scope = 'main') {
    const { page } = this;
    await page.locator(scope).first().waitFor();
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    await page.waitForFunction((working) => !document.querySelector(working), WORKING, { timeout: 60_000 });
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    const place = `${this.round} ${String(++this.stops).padStart(3, '0')} ${name}`;
    vitestExpect.soft(await obstaclesIn(page, scope), place).toEqual([]);
    if (pictures) await this.photograph(join(pictures, place.replace(/[^\p{L}\d]+/gu, '-')));
  }

  /** Where the screen scrolls, a second picture shows all of it. */
  private async photograph(path: string) {
    const { page } = this;
    await page.screenshot({ path: `${path}.png` });
    const hidden = await page
      .locator('main, main :is(div, section):not(:has(> table), [role=grid])')
      .evaluateAll((boxes) => Math.max(...boxes.map((box) => box.scrollHeight - box.clientHeight)));
    if (hidden < 100 || (await page.locator(DIALOG).count()) > 0) return;
    await page.setViewportSize({ width: 1366, height: 768 + hidden + 300 });
    await page.waitForTimeout(200);
    await page.screenshot({ path: `${path}.whole.png` });
    await page.setViewportSize({ width: 1366, height: 768 });
  }

  async answer(text: string) {
    await this.page.getByRole('dialog').getByRole('textbox').fill(text);
    await this.page.keyboard.press('Enter');
  }

  async close() {
    await this.command('closeProject');
    await this.page.getByRole('tree').waitFor({ state: 'detached' });
  }

  async dialog(name: string) {
    await this.stop(name, DIALOG);
    for (let open = await this.page.locator(DIALOG).count(); open > 0; open--) {
      await this.page.keyboard.press('Escape');
      await expect(this.page.locator(DIALOG)).toHaveCount(open - 1);
    }
  }

  /** Every other tab of the screen on show, and every view within a tab. */
  async tabs(screen: string) {
    const tabs = await this.page.locator('main [role=tab]').all();
    for (const tab of tabs.slice(1)) {
      const name = `${screen} ${await tab.innerText()}`;
      await this.press(tab);
      await this.stop(name, PANEL);
      for (const view of (await this.page.locator(`${PANEL} .mantine-SegmentedControl-label`).all()).slice(1)) {
        await this.press(view);
        await this.stop(`${name} ${await view.innerText()}`, PANEL);
      }
    }
    if (tabs.length > 0) await this.press(tabs[0]);
  }

  /** The screen with all of its editors open, and then its tabs. */
  async screen(name: string) {
    await this.page.locator('main h1').waitFor();
    const toggle = (open: boolean) =>
      this.page
        .locator(`main section > div > button[aria-expanded=${!open}][aria-controls]`)
        .evaluateAll((headers: HTMLElement[]) => headers.reverse().forEach((header) => header.click()));
    if (!this.whole) return this.stop(name);
    await toggle(true);
    await this.stop(name);
    await toggle(false);
    await this.tabs(name);
  }
}

const row = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });

/** Gives every tab something to show: the supplements, a plan, and an issued report with an edit after it. */
async function furnish(tour: Tour) {
  const { page, t } = tour;
  await tour.command('openExample');
  await sections(page).first().click();
  await tour.command('issueReport');
  await tour.button(t('issuing.confirm.action'));
  await page.getByRole('button', { name: 'Verify all' }).waitFor({ timeout: 90_000 });
  await sections(page).first().click();
  for (const name of ['plan', 'crackSizes', 'sensitivity', 'check'] as const) {
    await tour.press(page.getByRole('tab', { name: t(`shell.tabs.${name}`) }));
    await tour.press(page.getByRole('tabpanel').getByRole('button', { name: t(`${name}.start`) }));
    if (name === 'plan') await enter(page, 'Inspection plan', { Median: '1.5', 'SD of ln a': '0.4' });
  }
  await tour.press(page.getByRole('tab').first());
}

async function screens(tour: Tour) {
  const { page, t } = tour;
  await tour.press(page.locator('[role=treeitem][aria-level="3"]').first());
  await tour.stop('window', 'html');

  // Sections and control points differ only in their numbers, so one of each is enough.
  const ids = await page.getByRole('treeitem').evaluateAll((rows) => {
    const isPoint = ({ id }: Element) => id.startsWith('tree-point-');
    const alike = [rows.filter(isPoint), rows.filter(({ ariaLevel }) => ariaLevel === '3')];
    const passed = alike.flatMap((kind) => kind.slice(1));
    return rows.filter((each) => !passed.includes(each) && each.id !== 'tree-points').map(({ id }) => id);
  });
  for (const id of ids) {
    const item = page.locator(`[id="${id}"]`);
    await tour.press(item);
    await tour.screen(await item.innerText());
  }

  if (!tour.whole) return;
  await tour.press(row(page, t('shell.screens.datasets')));
  const kinds = await page.locator('main tbody td:nth-child(2)').allInnerTexts();
  for (const kind of new Set(kinds)) {
    await tour.press(page.locator('main tbody tr').nth(kinds.indexOf(kind)).getByRole('button').first());
    await tour.screen(`dataset ${kind}`);
    await tour.press(row(page, t('shell.screens.datasets')));
  }
}

async function fleet(tour: Tour) {
  const { page, t } = tour;
  await tour.command('showStatus');
  await tour.press(page.getByRole('rowheader').first());
  await tour.stop('aircraft');
  if (!tour.whole) return;
  await tour.command('recordWork');
  await tour.button(`${t('board.work.parts')}: ${t('board.work.all')}`);
  await page
    .getByRole('combobox', { name: t('board.work.outcome') })
    .first()
    .selectOption('found');
  await tour.dialog('record work');
}

async function staleResult(tour: Tour) {
  const { page, t } = tour;
  await tour.press(row(page, 'Edge crack in a spar cap'));
  await page.locator('main input[inputmode=decimal]').first().fill('x');
  await page.getByText(t('shell.results.earlierShown')).waitFor();
  await tour.stop('stale', 'html');
  await tour.command('undo');
}

async function dialogs(tour: Tour) {
  const { page, t } = tour;
  await tour.button(t('paris.use.button'));
  await tour.dialog('take curve');
  if (!tour.whole) return;
  await tour.press(page.locator('#tree-fits + [role=treeitem]'));
  await tour.button(t('fits.use.button'));
  await tour.dialog('take fit');
  const commands = ['rename', 'addFit', 'addStudy', 'saveCopy', 'issueReport', 'verifyIssued', 'selfTest', 'about'];
  for (const command of commands as Command[]) {
    await tour.command(command);
    await tour.dialog(command);
  }

  await tour.command('about');
  await tour.button(t('shell.about.licences'));
  await page.getByRole('document', { name: t('shell.about.licences') }).waitFor();
  await tour.dialog('licences');

  await tour.command('importTable');
  await tour.stop('open file', DIALOG);
  await tour.button(t('shell.actions.open'));
  await page.locator(`${DIALOG} table`).waitFor();
  await tour.dialog('import');

  await tour.openMenu('file');
  await tour.stop('menu', '[role=menu]');
  await page.keyboard.press('Escape');
}

/** What a new project shows: no screen may be blank, nor any new case of any kind. */
async function emptyProject(tour: Tour) {
  const { page, t } = tour;
  await tour.stop('start', 'html');
  await tour.command('newProject');
  await tour.answer(tour.round);
  await page.getByRole('tree').waitFor();
  for (const item of await page.locator('[role=treeitem]:not(#tree-points, #tree-settings)').all()) {
    await tour.press(item);
    await tour.screen(`empty ${await item.innerText()}`);
  }
  await tour.command('addControlPoint');
  await tour.answer('Spar');
  await page.getByText(t('shell.results.incomplete')).waitFor();
  await tour.screen('new section');

  await tour.command('manual');
  await tour.stop('manual', DIALOG);
  await tour.button(t('manual.beside'));
  await tour.stop('manual beside', 'html');
  await tour.button(t('manual.close'));

  for (const [command, kinds] of [
    ['addFit', fitModels],
    ['addStudy', studyKinds],
  ] as const) {
    for (const kind of tour.whole ? kinds : []) {
      await tour.command(command);
      await tour.press(
        page
          .getByRole('dialog')
          .getByRole('radio')
          .nth((kinds as readonly string[]).indexOf(kind)),
      );
      await tour.button(t('fits.create'));
      await page.locator(DIALOG).waitFor({ state: 'detached' });
      await tour.screen(`new ${kind}`);
    }
  }
  await tour.close();
}

/** The project that was closed last is held by another analyst, then damaged, and then lost in mid-work. */
async function mishaps(tour: Tour, folder: string) {
  const { page, t } = tour;
  const path = join(folder, `${tour.round}.longeron`);
  const reopen = () => tour.press(page.getByRole('button', { name: path }));
  const lock = new ProjectLock(path, { user: 'first-analyst', machine: 'HANGAR-2' });
  lock.take();
  try {
    await reopen();
    await page.getByRole('alert').waitFor();
    await tour.stop('read-only', 'html');
  } finally {
    lock.release();
  }
  await tour.button(t('shell.save.takeOver'));
  await page.getByRole('alert').waitFor({ state: 'detached' });
  await tour.close();

  truncateSync(path, 20_000);
  await reopen();
  await tour.stop('refused', DIALOG);
  await tour.button(t('shell.save.restore'));
  await page.getByRole('tree').waitFor();

  // Windows lets no one delete an open file.
  if (process.platform !== 'win32') {
    for (const name of readdirSync(folder).filter((each) => each.endsWith('.longeron'))) rmSync(join(folder, name));
    await page.getByRole('alert').waitFor();
    await tour.stop('rescue', 'html');
  }
  await tour.close();
}

windowTest(
  'browser',
  'the example is legible throughout, with no serious axe finding',
  async ({ start, folder, assessExample }) => {
    assessExample();
    const flights = Array.from({ length: 40 }, (_, i) => `${i + 1};0:${10 + i};${(3 + (i % 7) / 4).toFixed(2)}`);
    writeFileSync(join(folder, 'flights.csv'), ['No.;Flight time;Load factor', ...flights].join('\n'));
    const tour = new Tour((await start()).page);
    await furnish(tour);
    for (const round of rounds) {
      await tour.begin(round);
      await screens(tour);
      await fleet(tour);
      await staleResult(tour);
      await dialogs(tour);
    }
    expect(tour.stops).toBeGreaterThan(80);
  },
);

windowTest('browser', 'so are a new project, each kind of new case, and the alerts', async ({ start, folder }) => {
  const tour = new Tour((await start()).page);
  for (const round of rounds) {
    await tour.begin(round);
    await emptyProject(tour);
    await mishaps(tour, folder);
  }
  expect(tour.stops).toBeGreaterThan(35);
});
