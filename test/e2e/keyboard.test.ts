import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { keyboardOf } from './keyboard';
import { expectInPdf } from './pdf';
import { messageField, verdict } from './screens';

// Synthetic curves: a crack that doubles every 600 h, and K/σ = 1.12 √(πa).
const sizes = [1, 2, 4, 8, 16, 32];
const geometry = sizes.map((size) => `${size}\t${(1.12 * Math.sqrt((Math.PI * size) / 1000)).toFixed(4)}`).join('\n');

windowTest('browser', 'the main job is done by keyboard alone, with the focus in sight', async ({ start, folder }) => {
  const { page } = await start();
  const { press, reach, activate, write, intoMenu, choose } = keyboardOf(page);
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const header = (title: string) => region(title).getByRole('button').first();
  const box = (title: string, name: string) => region(title).getByRole('textbox', { name, exact: true });
  const answer = async (text: string) => {
    await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
    await page.keyboard.type(text);
    await press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  const open = async (title: string) => {
    await reach(header(title));
    if ((await header(title).getAttribute('aria-expanded')) === 'false') await press('Enter');
  };
  const enter = async (title: string, values: Record<string, string>) => {
    await open(title);
    for (const [name, text] of Object.entries(values)) await write(box(title, name), text);
  };

  await activate(page.getByRole('main').getByRole('button', { name: 'New project' }));
  await answer('Trainer');
  await expect(page.getByRole('tree')).toBeVisible();
  await choose('Analysis', 'New control point');
  await answer('Lower spar cap');
  await expect(page.getByText('The inputs are not complete')).toBeVisible();

  // The editors, in the order of the screen.
  await enter('Initial flaw', { Shape: '1.12', Scale: '0.089' });

  await open('Growth curve');
  const growth = region('Growth curve').getByRole('grid');
  await reach(growth);
  for (const [i, size] of sizes.entries()) {
    for (const value of [600 * i, size]) {
      await page.keyboard.type(String(value));
      await press('Tab');
    }
  }
  await expect(region('Growth curve')).toContainText('6 rows');
  await press('ArrowUp', 'ArrowRight');
  const activeCell = page.locator(`[id="${await growth.getAttribute('aria-activedescendant')}"]`);
  await expect(activeCell.getByRole('textbox', { name: /row 6$/ })).toHaveValue('32');
  await page.keyboard.type('99');
  await press('Escape');
  await expect(activeCell.getByRole('textbox')).toHaveValue('32');
  await press('Escape', 'Tab');
  await expect(growth).not.toBeFocused();

  await open('Geometry K/σ');
  await reach(region('Geometry K/σ').getByRole('grid'));
  await page.evaluate((text) => navigator.clipboard.writeText(text), geometry);
  await press('ControlOrMeta+V');
  await expect(region('Geometry K/σ')).toContainText('Pasted 6 rows');

  // Tab alone also leads out of a table, by its last cell.
  await enter('Fracture toughness', { Mean: '36.7', 'Standard deviation': '4.29' });
  await enter('Peak stress per flight', { Location: '71.9', Scale: '8.6' });
  await enter('Service', { 'Service life': '6000', 'Mean flight length': '0,72' });
  const uninspected = await verdict(page);
  await open('Inspections');
  await activate(button('Add inspection'));
  await write(box('Inspections', 'Time of inspection 1, h'), '3000');
  await write(box('Inspections', 'Median'), '1.5');
  await write(box('Inspections', 'SD of ln a'), '0.4');
  const inspected = await verdict(page, uninspected);

  // F6 goes round the panes, and comes back to where it left each.
  for (const pane of [
    region('Results'),
    messageField(page),
    page.getByRole('tree'),
    box('Inspections', 'SD of ln a'),
  ]) {
    await press('F6');
    await expect(pane).toBeFocused();
  }
  await press('F6');

  const chart = page.getByRole('img', { name: 'Failure rate λ(t)' });
  await reach(chart);
  await press('ArrowLeft');
  await expect(chart).toContainText(/\d h/);
  await press('+');
  await expect(button('Reset zoom')).toBeVisible();
  await press('0');
  await expect(button('Reset zoom')).toBeHidden();

  const handle = page.getByRole('slider', { name: 'Inspection 1', exact: true });
  await reach(handle);
  await press('PageUp');
  await expect(page.getByRole('status', { name: 'If moved' })).toBeVisible();
  await press('Enter');
  await verdict(page, inspected);
  await expect(box('Inspections', 'Time of inspection 1, h')).not.toHaveValue('3000');
  await press('ControlOrMeta+Z');
  await expect(handle).toHaveAttribute('aria-valuenow', '3000');

  await activate(button('Export or zoom: Failure rate λ(t)'));
  await intoMenu();
  await activate(page.getByRole('menuitem', { name: 'Export as CSV' }), 'ArrowDown');
  await answer('rate');
  await expect(messageField(page)).toContainText('rate.csv');
  expect(readFileSync(join(folder, 'rate.csv'), 'utf8')).toContain('Flight time');
  await expect(button('Export or zoom: Failure rate λ(t)')).toBeFocused();

  await reach(page.getByRole('tab', { name: 'F(t)' }));
  await reach(page.getByRole('tab', { name: 'Limits' }), 'ArrowRight');
  await expect(page.getByRole('tabpanel', { name: 'Limits' })).toBeVisible();

  await press('F6');
  await activate(messageField(page).getByRole('button', { name: /Fracture toughness:/ }));
  await expect(region('Fracture toughness').locator(':focus')).toHaveCount(1);

  await reach(page.getByRole('tree'), 'Shift+F6');
  await press('Home');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Fleet');

  await choose('Report', 'Save the report as PDF');
  await answer('Trainer');
  await expect(messageField(page)).toContainText(`Saved ${join(folder, 'Trainer.pdf')}`);
  await expectInPdf(join(folder, 'Trainer.pdf'), 'Lower spar cap');
});
