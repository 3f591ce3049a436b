import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, windowTest } from './harness';

const button = (scope: Pick<Page, 'getByRole'>, name: string) => scope.getByRole('button', { name, exact: true });
const cell = (page: Page, row: number, column: string) =>
  page.locator(`[aria-rowindex="${row + 1}"] [data-column="${column}"]`);
const openLog = (page: Page, name: string) => page.getByRole('radiogroup').getByText(name).click();

async function typeRow(page: Page, row: number, texts: string[], column = 'tail') {
  await cell(page, row, column).click();
  for (const text of texts) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
}

const paste = (page: Page, text: string) =>
  page.evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    document.activeElement?.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

async function chooseFile(page: Page, name: string) {
  await page.getByRole('dialog').getByText(name).click();
  await button(page.getByRole('dialog'), 'Open').click();
}

windowTest(
  'browser',
  'keeps the logs of an empty fleet by typing, pasting, importing and correcting',
  async ({ folder, env, start }) => {
    const project = join(folder, 'fleet.longeron');
    const longeron = (...args: string[]) =>
      execFileSync(process.execPath, ['bin/longeron.cjs', ...args], { env, encoding: 'utf8', stdio: 'pipe' });
    longeron('new', project);
    longeron('add', project, 'test/main/fixtures/logs/spar-cap.json');
    writeFileSync(
      join(folder, 'luty.csv'),
      'Nr boczny;Data;Nalot od remontu;Nalot całkowity\n015;28.02.2025;68;468\n3D1;28.02.2025;20;3 020:30\n',
    );
    const { page, command } = await start('fleet.longeron');
    await page
      .getByRole('treeitem', { name: /^Fleet/ })
      .first()
      .click();
    await page.getByRole('tab', { name: 'Logs' }).click();

    await typeRow(page, 1, ['015', 'f', '200']);
    await expect(cell(page, 1, 'status')).toHaveText('flying');
    await cell(page, 2, 'tail').click();
    await paste(page, '3D1\tflying\t240\t1.25\nNA\tflying\t180\t\n');
    await expect(cell(page, 3, 'tail')).toHaveText('NA');
    await page.screenshot({ path: 'test-results/logs-aircraft.png' });

    await openLog(page, 'Hours');
    await cell(page, 1, 'tail').click();
    await paste(
      page,
      'Tail\tDate\tHours since new\n015\t2025-01-31\t4450\n3D1\t2025-01-31\t3000\nNA\t2025-01-31\t5100\n',
    );
    const dialog = page.getByRole('dialog', { name: 'Load into the fleet’s logs' });
    await expect(dialog.getByRole('status')).toHaveText('Hours: 3 new.');
    await button(dialog, 'Load').click();

    await command('importTable');
    await chooseFile(page, 'luty.csv');
    await button(page.getByRole('dialog'), 'Next…').click();
    await expect(dialog).toContainText('015: hours cannot fall, but it has 468 h on 2025-02-28 and 4,450 h');
    await expect(dialog).toContainText('NA is flying, but is missing');
    await expect(dialog.getByLabel('Nalot całkowity')).toHaveValue('hoursFlown');
    await expect(button(dialog, 'Load')).toBeDisabled();
    await page.screenshot({ path: 'test-results/logs-load.png' });
    await dialog.getByLabel('Leave out the refused rows').check();
    await button(dialog, 'Load').click();
    await expect(cell(page, 2, 'hoursFlown')).toHaveText('3020.5');
    await expect(cell(page, 2, 'source')).toHaveText('luty.csv, line 3');

    await typeRow(page, 5, ['15', '28.02.2025', '4468:20']);
    await expect(cell(page, 5, 'tail')).toHaveAttribute('title', /no aircraft “15”, but has “015”/);
    await page.screenshot({ path: 'test-results/logs-hours.png' });
    await openLog(page, 'Work');
    await typeRow(page, 1, ['3D1', '2025-02-10', '3005', 'sp', 'i', '', 'cr', '2.6']);
    await expect(cell(page, 1, 'source')).toHaveText('typed');
    await typeRow(page, 2, ['NA', '2025-01-10', '5300', 'sp', 'r', '', 'n']);
    await expect(cell(page, 2, 'hoursFlown')).toHaveAttribute('title', /contradicts the hours log/);
    await page.screenshot({ path: 'test-results/logs-work.png' });

    // The unfinished row has waited.
    await openLog(page, 'Hours');
    await typeRow(page, 5, ['015']);
    await expect(cell(page, 5, 'date')).toHaveText('2025-02-28');
    await command('undo');
    await expect(cell(page, 5, 'tail')).toHaveText('15');
    await command('redo');
    await page.getByLabel('Filter by tail').selectOption('015');
    await expect(cell(page, 2, 'hoursFlown')).toHaveText('4468:20');
    await expect(cell(page, 3, 'tail')).toHaveText('');
    await page.getByLabel('Filter by tail').selectOption('All aircraft');

    await openLog(page, 'Work');
    await cell(page, 2, 'tail').click();
    await paste(
      page,
      'NA\t2020-01-10\t4200\tSpar cap\tinspection\t\tassumed\nNA\t2017-01-10\t3600\tSpar cap\tinspection\t\tassumed\n',
    );
    const assumed = page.getByRole('group', { name: 'assumed entries' });
    await expect(assumed).toContainText('2 entries were assumed');
    await page.screenshot({ path: 'test-results/logs-assumed.png' });
    await button(assumed, 'Confirm as clear').click();
    await expect(cell(page, 2, 'result')).toHaveText('clear');
    await page.getByRole('tab', { name: 'Logs' }).click();
    await expect(assumed).toContainText('All 1:');
    await button(assumed, 'Strike').click();
    await expect(cell(page, 3, 'tail')).toHaveText('');

    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'All logs as a workbook…' }).click();
    await page.getByRole('dialog').getByRole('textbox').fill('logs.xlsx');
    await button(page.getByRole('dialog'), 'Save').click();
    await expect.poll(() => existsSync(join(folder, 'logs.xlsx'))).toBe(true);
    await button(page, 'Import…').click();
    await chooseFile(page, 'logs.xlsx');
    await expect(dialog.getByRole('status')).toHaveText('Nothing changes. In the record already: 10.');
    await button(dialog, 'Cancel').click();

    await command('polish');
    await expect(cell(page, 1, 'size')).toHaveText('2,6');
    await page.screenshot({ path: 'test-results/logs-polish.png' });
  },
);
