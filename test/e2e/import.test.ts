import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, windowTest } from './harness';
import { chooseCell, input, sections, verdict } from './screens';

const POLISH_BYTES: Record<string, number> = { ą: 0xb9, ę: 0xea, ł: 0xb3, ó: 0xf3, ś: 0x9c, ż: 0xbf };

/** Synthetic flights as a Polish Excel saves them. Their load factors are the quantiles of a Gumbel distribution. */
function polishFlights(location: number) {
  const rows = Array.from({ length: 2000 }, (_, i) => {
    const nz = location - 0.4 * Math.log(-Math.log((((i * 37) % 2000) + 0.5) / 2000));
    return `${i + 1};${13 + (i % 15)}.11.2026;0:${40 + (i % 5) * 2};${nz.toFixed(2).replace('.', ',')}`;
  });
  const text = ['Rejestr lotów (dane syntetyczne);;;', 'Lp.;Data;Czas lotu;Przeciążenie', ...rows, ''].join('\r\n');
  return Buffer.from([...text].map((letter) => POLISH_BYTES[letter] ?? letter.charCodeAt(0)));
}

const importDialog = (page: Page) => page.getByRole('dialog', { name: 'Import a table' });
const button = (scope: Pick<Page, 'getByRole'>, name: string) => scope.getByRole('button', { name, exact: true });

async function chooseFile(page: Page, name: string) {
  await page.getByRole('dialog').getByText(name).click();
  await button(page.getByRole('dialog'), 'Open').click();
}

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

windowTest('browser', 'takes a Polish CSV of flights to a changed risk, and marks it stale', async (tools) => {
  tools.assessExample();
  writeFileSync(join(tools.folder, 'loty.csv'), polishFlights(3.9));
  writeFileSync(join(tools.folder, 'nowe.csv'), polishFlights(4.3));
  const { page, command } = await tools.start();
  await command('openExample');
  await sections(page).first().click();
  const before = await verdict(page);

  await command('importTable');
  await chooseFile(page, 'loty.csv');
  const dialog = importDialog(page);
  await expect(dialog).toContainText('2,000 rows · 4 columns');
  await expect(dialog).toContainText('2026-11-13');
  await expect(dialog.getByLabel('This table is')).toHaveValue('peak-stress');
  await expect(dialog.getByRole('combobox', { name: /load factor/i })).toHaveValue('Przeciążenie');
  await page.screenshot({ path: 'test-results/import-flights.png' });
  await button(dialog, 'Import and fit').click();

  await input(page, 'Settings');
  await page.getByRole('textbox', { name: 'Stress at n_z = 1' }).fill('30');
  await button(page, 'Use in a control point…').click();
  await page
    .getByRole('group', { name: /sections/i })
    .getByRole('checkbox')
    .first()
    .check();
  await page.getByRole('dialog').locator('[type=submit]').click();
  await sections(page).first().click();
  const fitted = await verdict(page, before);
  const stress = await input(page, 'Peak stress per flight');
  await expect(stress).toContainText('From the fit loty');
  await expect(stress).toContainText(/location 11[67]/);

  await page.getByRole('treeitem', { name: 'Datasets' }).click();
  await page
    .getByRole('row', { name: /Records/ })
    .getByRole('button', { name: 'loty', exact: true })
    .click();
  await button(page, 'Replace the data…').click();
  await chooseFile(page, 'nowe.csv');
  await button(dialog, 'Replace the data').click();
  await expect(page.getByRole('main')).toContainText('nowe.csv');
  await page.screenshot({ path: 'test-results/import-records.png' });

  await sections(page).first().click();
  await expect(await input(page, 'Peak stress per flight')).toContainText('Stale');
  await page.screenshot({ path: 'test-results/import-stale.png' });
  await button(stress, 'Take the new values').click();
  await expect(stress).toContainText(/location 12[89]/);
  await expect(stress).not.toContainText('Stale');
  await verdict(page, fitted);
});

windowTest(
  'browser',
  'asks what a dropped table leaves open, and takes typed records',
  async ({ start, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    await command('openExample');
    await command('darkTheme');
    await page.getByRole('treeitem', { name: 'Datasets' }).click();
    await drop(page, 'run.txt', 'Blocks\tCrack\n0\t1,234\n10\t1,456\n20\t1,789\n30\t2,345\n31\t95,000\n');
    const dialog = importDialog(page);
    await expect(dialog).toContainText('can be read in more than one way');
    await page.screenshot({ path: 'test-results/import-question.png' });
    await dialog.getByRole('button', { name: /Decimal mark: Comma/ }).click();

    await dialog.getByRole('textbox', { name: 'Hours a block' }).fill('200');
    await dialog.getByLabel('The last row').selectOption('drop');
    await expect(button(dialog, 'Import')).toBeDisabled();
    await dialog.getByLabel('Unit of the size').selectOption('mm');
    await expect(dialog).toContainText('4 points · 1.234 to 2.345 mm');
    await expect(dialog.getByText('The picture appears')).toBeHidden();
    await page.screenshot({ path: 'test-results/import-growth.png' });
    await button(dialog, 'Import').click();

    const screen = page.getByRole('main');
    const time = screen.getByRole('textbox', { name: 'Time, h, row 4' });
    await expect(time).toHaveValue('6000');
    await expect(screen).toContainText('run.txt');
    await chooseCell(time);
    await page.keyboard.type('6100\n');
    await expect(screen).toContainText('no longer the file’s values');
    await page.screenshot({ path: 'test-results/import-dataset.png' });
    await command('undo');
    await expect(screen).not.toContainText('no longer the file’s values');
    await command('undo');
    await expect(button(screen, 'New dataset')).toBeVisible();
    await expect(button(screen, 'run')).toBeHidden();

    await button(screen, 'New dataset').click();
    await page.getByRole('menuitem', { name: 'Records, typed by hand' }).click();
    await button(page, 'Create').click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await chooseCell(screen.getByRole('textbox', { name: 'Value, row 1' }));
    await page.keyboard.type('31\n33,5\n36\n38,5\n41\n', { delay: 30 });
    await page.screenshot({ path: 'test-results/import-typed.png' });
    await button(screen, 'Fit…').click();
    await page.getByRole('menuitem', { name: 'Toughness (normal)' }).click();
    await expect(screen).toContainText('The inputs are not complete');
    await screen.getByRole('combobox', { name: 'Unit of the column' }).selectOption('MPa√m');
    await expect(screen).toContainText('3.953');
  },
);
