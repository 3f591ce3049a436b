import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';

windowTest('browser', 'a fleet is imported, ranked and printed', async ({ start, folder }) => {
  const rows = ['Nr boczny;Nalot [h];Nalot roczny;Intensywność', '012;1500;200;1', '013;3000;250;1,1', '101;5900;0;'];
  writeFileSync(join(folder, 'Eskadra.csv'), rows.join('\r\n'));
  const { page, command } = await start();
  const dialog = page.getByRole('dialog');
  const aircraft = page.getByRole('table', { name: /next due/ }).getByRole('row');
  await command('openExample');
  await page.getByRole('treeitem', { name: 'Invented squadron' }).click();
  await expect(aircraft).toHaveCount(9);

  await command('importTable');
  await dialog.getByText('Eskadra.csv').click();
  await dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(dialog.getByRole('combobox', { name: 'Hours a year' })).toHaveValue('Nalot roczny');
  await dialog.getByRole('textbox', { name: 'As of' }).fill('2026-03-01');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByText('3 aircraft as of 2026-03-01')).toBeVisible();
  await expect(page.getByText('1 aircraft is past its risk limit')).toBeVisible();
  await expect(aircraft).toContainText(['Tail', /101.*overdue/, /013.*20\d\d-/, /012.*20\d\d-/]);

  await command('saveReport', 'fleet.pdf');
  await expect(page.getByRole('region', { name: 'Messages', exact: true })).toContainText('fleet.pdf');
  await expectInPdf(join(folder, 'fleet.pdf'), '3 aircraft as of 2026-03-01', 'Expected findings and failures by year');
});
