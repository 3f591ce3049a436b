/*
 * Follows docs/first-day.md. With LONGERON_PICTURES=1 it follows the Polish twin too, and remakes docs/pictures.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Locator } from '@playwright/test';
import { wordingFor } from '../../src-shared/translation';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { enter, input, sections, verdict } from './screens';

const root = resolve(import.meta.dirname, '../..');
const remaking = process.env.LONGERON_PICTURES === '1';

const walks = [
  { language: 'en', twin: '', project: 'Trainer', point: 'Spar cap' },
  { language: 'pl', twin: '.pl', project: 'Szkolny', point: 'Pas dźwigara' },
] as const;

async function picture(of: Locator, name: string) {
  if (!remaking) return;
  const page = of.page();
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  await expect(page.locator('[data-stale=true], [role=progressbar], [role=tooltip]')).toHaveCount(0);
  const style = '[class*=announcement] { display: none }';
  await of.screenshot({ path: join(root, 'docs', 'pictures', `${name}.png`), animations: 'disabled', style });
}

for (const { language, twin, project, point } of remaking ? walks : walks.slice(0, 1)) {
  windowTest(
    'browser',
    `the first day, from the manual’s files to a report, in ${language}`,
    async ({ start, folder }) => {
      const { page, command } = await start();
      const { t } = wordingFor(language);
      const told = readFileSync(join(root, 'docs', `first-day${twin}.md`), 'utf8').replace(/\s+/g, ' ');
      const named = (role, name: string, within: Locator = page.locator('body')) =>
        within.getByRole(role, { name, exact: true });
      const press = (name: string, within?: Locator) => named('button', name, within).click();
      const dialog = page.getByRole('dialog').last();
      const screen = page.getByRole('main');
      const mark = (within: Locator, kind: string) =>
        named('combobox', t('inputs.source.status'), within).selectOption(kind);
      const typed = (number: string) => (language === 'pl' ? number.replace('.', ',') : number);
      const answer = async (text: string) => {
        await dialog.getByRole('textbox').fill(text);
        await page.keyboard.press('Enter');
      };
      const read = async (file: string) => {
        await named('radio', file, dialog).check();
        await press(t('shell.actions.open'), dialog);
        await mark(dialog, 'synthetic');
      };
      /** The figure that the window shows is the one that the page tells of. */
      const expectTold = async (shown: Locator, pattern: RegExp) => {
        await expect(shown).toContainText(pattern);
        expect(told).toContain(pattern.exec((await shown.innerText()).replace(/\s+/g, ' '))![1]);
      };
      if (language === 'pl') await command('polish');

      await expect(screen.getByRole('button', { name: t('menu.commands.manual') })).toBeVisible();
      await page.keyboard.press('F1');
      await press(t('manual.beside'));
      const manual = named('complementary', t('menu.commands.manual'));
      for (const file of ['growth.csv', 'beta.csv', 'toughness.csv', 'flights.csv']) {
        await named('link', file, manual).click();
        await press(t('shell.actions.save'), dialog);
        await expect.poll(() => existsSync(join(folder, file))).toBe(true);
        expect(readFileSync(join(folder, file))).toEqual(readFileSync(join(root, 'examples', 'first-day', file)));
      }
      if (remaking) await press(t('manual.close'));

      // 1. Make a project
      await screen.getByRole('button', { name: t('menu.commands.newProject') }).click();
      await answer(project);
      await press(t('shell.overview.addFirst'));
      await answer(point);

      // 2. Import the curves
      for (const [role, file] of [
        ['growth', 'growth.csv'],
        ['geometry', 'beta.csv'],
      ] as const) {
        await (await input(page, t(`fields.${role}`))).getByText(t('importing.open')).click();
        await read(file);
        await expect(named('region', t('importing.result')).locator('svg').first()).toBeVisible();
        if (role === 'growth') await picture(dialog, `first-day-import${twin}`);
        await press(t('importing.action'), dialog);
      }

      // 3. Fit the toughness and the loads
      for (const [role, file] of [
        ['toughness', 'toughness.csv'],
        ['maxStress', 'flights.csv'],
      ] as const) {
        await press(t('importing.openFit'), await input(page, t(`fields.${role}`)));
        await read(file);
        await press(t('importing.actionFit'), dialog);
        if (role === 'maxStress') await named('textbox', t('fields.stressAtOneG')).fill('22');
        await expect(named('region', t('fits.result.label'))).toContainText(t('statuses.synthetic'));
        if (role === 'maxStress') await picture(screen, `first-day-fit${twin}`);
        await press(t('fits.use.button'));
        await press(t('fits.use.action', { count: 1 }), dialog);
        await expect(named('heading', point, screen)).toBeVisible();
      }
      const title = named('region', t('fields.toughness')).getByText(t('fields.toughness'), { exact: true });
      expect(await title.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);

      // 4. Read the verdict
      await enter(page, t('inputs.service'), { [t('fields.serviceLife')]: '12000' });
      await enter(page, t('fields.initialFlaw'), { [t('fields.shape')]: '1', [t('fields.scale')]: typed('0.03') });
      await mark(named('region', t('fields.initialFlaw')), 'illustrative');
      await expectTold(named('region', t('shell.verdict.label')), /10⁻⁷\D+(\d[\d,\s]+h)/);

      // 5. Plan the inspections
      await named('tab', t('shell.tabs.plan')).click();
      await press(t('plan.start'), page.getByRole('tabpanel'));
      await mark(named('region', t('fields.plan')), 'illustrative');
      await enter(page, t('fields.plan'), { [t('fields.median')]: '3', [t('fields.sigma')]: typed('0.6') });
      await expectTold(page.getByRole('tabpanel'), /4\D+(\d[\d,\s]+h)/);
      await picture(screen, `first-day-plan${twin}`);
      await press(t('plan.programmes.adoptNamed', { name: t('plan.programmes.latest') }));
      await expect(page.getByRole('tabpanel')).toContainText(t('plan.listed', { count: 4 }));

      // 6. Issue the report
      await named('treeitem', t('desk.screen')).click();
      await named('textbox', t('desk.cover.number')).fill('T-1');
      await press(t('issuing.issue'));
      await press(t('issuing.confirm.action'), dialog);
      await named('button', t('issuing.save')).click({ timeout: 120_000 });
      await answer('signed.pdf');
      await expect.poll(() => existsSync(join(folder, 'signed.pdf'))).toBe(true);
      await expectInPdf(join(folder, 'signed.pdf'), 'T-1', point, 'growth.csv', 'flights.csv');
      await press(t('issuing.verify'));
      await expect(dialog).toContainText(t('issuing.passed', { title: 'T-1' }));
    },
  );
}

if (remaking) {
  windowTest('browser', 'the README’s picture', async ({ start }) => {
    const { page, command } = await start();
    await command('openExample');
    await sections(page).first().click();
    await verdict(page);
    await picture(page.locator('body'), 'control-point');
  });
}
