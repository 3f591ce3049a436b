import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, windowTest } from './harness';

const row = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });
const latestNotice = (page: Page) => page.getByRole('status', { name: 'Latest notice' });

windowTest(
  'browser',
  'control points are renamed, copied, deleted and restored by keyboard',
  async ({ start, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    await command('openExample');
    await row(page, 'Overview').click();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('F2');
    const name = page.getByRole('dialog').getByRole('textbox', { name: 'Name' });
    await expect(name).toBeFocused();
    await name.fill('wing spar cap');
    await expect(page.getByRole('dialog').getByRole('button', { name: 'Rename' })).toBeDisabled();
    await name.fill('Sill');
    await page.keyboard.press('Enter');
    await expect(row(page, 'Sill, section b')).toBeVisible();
    await expect(page.getByRole('tree')).toBeFocused();

    await page.keyboard.press('Control+D');
    await expect(row(page, 'Sill (copy), section a')).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.press('Delete');
    await expect(row(page, 'Sill (copy), section a')).toBeHidden();
    await page.keyboard.press('Control+Z');
    await expect(latestNotice(page)).toContainText('Undone: delete Sill (copy), section a.');
    await expect(row(page, 'Sill (copy), section a')).toHaveAttribute('aria-selected', 'true');

    await row(page, 'Wing spar cap').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'New section' }).click();
    await expect(row(page, 'Wing spar cap, section c')).toHaveAttribute('aria-selected', 'true');
    await page.getByRole('region', { name: 'Results' }).getByRole('button', { name: 'Initial flaw, Shape' }).click();
    await expect(page.getByRole('textbox', { name: /Shape/ })).toBeFocused();
  },
);

windowTest(
  'browser',
  'a bad criterion makes a result stale, and leads back to its field',
  async ({ start, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    await command('openExample');
    await row(page, 'Project and criteria').click();
    const limit = page.getByRole('textbox', { name: 'Level D (remote) from' });
    await limit.fill('95');
    await row(page, 'Canopy longeron, section a').click();
    await page
      .getByRole('region', { name: 'Messages' })
      .getByRole('button', { name: /Criteria, Levels, D/ })
      .click();
    await expect(limit).toBeFocused();

    await page.getByRole('button', { name: 'Reset to the defaults' }).click();
    await row(page, 'Canopy longeron, section a').click();
    await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('Level D (remote)');
    await expect(page.getByText('Stale result')).toBeHidden();

    await command('undo');
    await row(page, 'Canopy longeron, section a').click();
    await expect(page.getByText('Stale result')).toBeVisible();
  },
);

windowTest(
  'browser',
  'a chart is zoomed and exported, and the methods are compared',
  async ({ start, folder, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    await command('openExample');
    await row(page, 'Canopy longeron, section a').click();
    const choose = async (item: string) => {
      await page.getByRole('button', { name: 'Export or zoom: Failure rate λ(t)' }).click();
      await page.getByRole('menuitem', { name: item }).click();
    };
    const nameFile = async (name: string) => {
      await page.getByRole('textbox', { name: 'File name' }).fill(name);
      await page.keyboard.press('Enter');
    };

    await choose('Zoom in');
    await page.getByRole('button', { name: 'Reset zoom' }).click();
    await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeHidden();

    for (const [type, opening] of Object.entries({ svg: /^<svg/, png: /^.PNG/, csv: /^\ufeffFlight time/ })) {
      await choose(`Export as ${type.toUpperCase()}`);
      await nameFile('rate');
      await expect(latestNotice(page)).toContainText(`rate.${type}`);
      expect(readFileSync(join(folder, `rate.${type}`), 'utf8')).toMatch(opening);
    }
    await choose('Export as CSV');
    await nameFile('rate');
    await expect(page.getByRole('dialog', { name: 'Replace the file?' })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(1);
    await page.keyboard.press('Escape');

    await page.getByRole('tab', { name: 'Compare' }).click();
    await expect(page.getByRole('table', { name: 'Verdicts by method' }).getByRole('row')).toHaveCount(4);
  },
);

windowTest(
  'browser',
  'an edit that cannot be saved is kept, and the window says so',
  async ({ start, assessExample }) => {
    assessExample();
    const { page, command, server } = await start();
    await command('openExample');
    await row(page, 'Project and criteria').click();
    await server.stop();
    await page.getByRole('textbox', { name: 'Aircraft type' }).fill('Iskra');
    await expect(page.getByRole('alert')).toContainText('Your latest edits are not saved');
    await expect(page.getByRole('navigation')).toContainText('Iskra');
    await command('closeProject');
    await expect(page.getByRole('dialog', { name: 'Leave without saving?' })).toBeVisible();
  },
);
