import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localTime } from '../../src-shared/today';
import { expect, windowTest } from './harness';
import { keyboardOf } from './keyboard';
import { obstaclesIn } from './legibility';
import { expectInPdf } from './pdf';
import { messageField } from './screens';

const daysAgo = (days: number) => localTime(new Date(Date.now() - days * 86_400_000)).slice(0, 10);

function writeInputs(folder: string) {
  const longeron = JSON.parse(readFileSync(join(import.meta.dirname, '../fixtures/cases/longeron.json'), 'utf8'));
  const pod = { type: 'lognormal', median: 1.5, sigma: 0.5 };
  const inspections = [3000, 3600].map((time) => ({ time, pod }));
  const point = { ...longeron, name: 'Longeron', controlPoint: 'Longeron', section: undefined, inspections };
  const life = { serviceLife: 4000, times: undefined, method: 'lincoln', growthScatter: 0.05 };
  writeFileSync(join(folder, 'longeron.json'), JSON.stringify({ ...point, ...life }));
  const table = (name: string, date: string, hours: string[]) => {
    const rows = ['011', '012', '015'].map((tail, i) => [tail, date, hours[i]].join(';'));
    writeFileSync(join(folder, name), ['Tail;Date;Hours since new', ...rows].join('\r\n'));
  };
  table('earlier.csv', daysAgo(200), ['2990', '2850', '2000']);
  table('month.csv', daysAgo(10), ['3010', '2960:30', '2120']);
}

windowTest('browser', 'a month with the fleet: hours, an overdue aircraft, and a crack', async ({ start, folder }) => {
  writeInputs(folder);
  const { page, command } = await start();
  const { press, reach } = keyboardOf(page);
  const dialog = page.getByRole('dialog');
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const tab = (name: string) => page.getByRole('tab', { name, exact: true }).click();
  const treeRow = (name: string) => page.getByRole('treeitem', { name, exact: true });
  const marker = (name: string) => treeRow(name).locator('[data-rating]');
  const rows = (table: string, tail: string) =>
    page.getByRole('table', { name: table }).getByRole('row').filter({ hasText: tail });
  const headline = page.getByRole('status', { name: 'State of the fleet' });
  const board = page.getByRole('grid', { name: 'Status of each aircraft' });
  const settled = () => expect(page.locator('main [aria-busy=true]')).toHaveCount(0);
  const open = async (file: string) => {
    await dialog.getByText(file).click();
    await button('Open').click();
  };
  const load = async (file: string) => {
    await button('Load hours…').click();
    await open(file);
    await dialog.getByRole('button', { name: 'Load', exact: true }).click();
    await expect(dialog).toBeHidden();
  };

  await command('newProject', 'Trainer.longeron');
  await expect(treeRow('Fleet')).toBeVisible();
  await command('addCases');
  await open('longeron.json');
  await expect(marker('Longeron')).toHaveAttribute('data-rating', 'acceptable');
  await treeRow('Fleet').click();
  await expect(page.getByText('The fleet has no aircraft yet')).toBeVisible();
  await load('earlier.csv');
  await tab('Status');
  await expect(board.getByRole('row', { name: /^011/ })).toContainText(/in 10 h/i);

  // Flying past an inspection makes it overdue, on the board, in the tree and in the overview.
  await load('month.csv');
  await tab('Status');
  await expect(headline).toContainText('1 overdue');
  await expect(board.getByRole('row').nth(1)).toContainText(/011.*3,010.*OVERDUE at 1 point.*−10/);
  for (const name of ['Fleet', 'Longeron']) await expect(marker(name)).toHaveAttribute('data-rating', 'unacceptable');
  await treeRow('Overview').click();
  await expect(rows('Aircraft that need attention', '011')).toContainText('OVERDUE');
  await treeRow('Fleet').click();

  await reach(board);
  await press('ArrowRight', 'Enter');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Aircraft 011');
  await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('OVERDUE by 10 h');

  // Two clicks sign it off, and one Undo takes it back.
  await command('showDueList');
  await button('Record work: 011, Longeron').first().click();
  await dialog.getByRole('button', { name: 'Record', exact: true }).click();
  await expect(headline).not.toContainText('overdue');
  await command('undo');
  await expect(headline).toContainText('1 overdue');
  await command('redo');
  await expect(headline).not.toContainText('overdue');

  await button('Record work: 012, Longeron').first().click();
  const hours = dialog.getByRole('textbox', { name: 'Hours', exact: true });
  await expect(hours).toHaveValue('2960.5');
  await hours.fill('297');
  await page.keyboard.press('Enter');
  await expect(hours).toHaveAccessibleDescription(/contradicts the hours log/);
  await hours.fill('2970:30');
  await dialog.getByRole('combobox', { name: 'Outcome' }).selectOption('Crack found');
  await dialog.getByRole('textbox', { name: 'Size, mm' }).fill('4,5');
  expect(await obstaclesIn(page, '[role=dialog]')).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(dialog).toBeHidden();
  await page.getByRole('textbox', { name: 'Horizon' }).fill('3000');
  await expect(rows('Due list', '012').first()).not.toContainText('3,000');
  await settled();
  await expect(rows('Due list', '015').first()).toContainText(/Programme\s*3,000/);

  // Once the fleet learns from that crack, an aircraft that nobody has inspected is due sooner.
  await tab('Findings');
  await expect(page.getByRole('region', { name: 'Longeron' })).toContainText('the fleet learns nothing');
  await button('Use 0.25, as a judgement').click();
  await expect(page.getByRole('img', { name: /Growth speed before and after/ })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Longeron' })).toContainText('A judgement, not a measurement');
  await tab('Due list');
  await expect(rows('Due list', '015').first()).toContainText(/Risk limit\s*[12],\d{3}/);

  await command('printDueList', 'due.pdf');
  await expect(messageField(page)).toContainText('due.pdf');
  await expectInPdf(join(folder, 'due.pdf'), '015', 'Risk limit');

  // A campaign is one edit.
  await command('recordWork');
  await button('Aircraft: All').click();
  await dialog.getByRole('combobox', { name: 'Work, for all' }).selectOption('Replacement');
  await button('Record 3 entries').click();
  await expect(headline).toContainText('nothing due in 90 days');
  await tab('Forecast');
  await expect(page.getByRole('table', { name: 'Forecast by year' }).getByRole('row')).toHaveCount(11);
});
