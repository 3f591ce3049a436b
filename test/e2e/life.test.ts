import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { chooseCell, enter, input, messageField, paste, verdict } from './screens';

// Synthetic curves: a crack that doubles every so many hours, and K/σ = 1.12 √(πa).
const sizes = [1, 2, 4, 8, 16, 32];
const doubling = (hours: number) => sizes.map((size, i) => [hours * i, size]);
const geometry = sizes.map((size) => [size, Number((1.12 * Math.sqrt((Math.PI * size) / 1000)).toFixed(4))]);

windowTest('browser', 'a life is told from an empty project, and the risk follows', async ({ start, folder }) => {
  const { page, command } = await start();
  const { keyboard } = page;
  const box = (name: string) => page.getByRole('textbox', { name, exact: true });
  const choice = (name: string) => page.getByRole('combobox', { name, exact: true });
  const mark = (name: string) => page.getByRole('slider', { name, exact: true });
  const answer = async (text: string) => {
    await page.getByRole('dialog').getByRole('textbox').fill(text);
    await keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  const add = async (name: string) => {
    await page.getByRole('button', { name: 'Add to the life' }).click();
    await page.getByRole('menuitem', { name }).click();
    await expect(page.getByRole('region', { name: 'Inputs' }).locator(':focus')).toHaveCount(1);
  };
  const configure = async (target: string, name: string, scale: string) => {
    await choice(target).selectOption('New configuration…');
    await answer(name);
    await enter(page, 'Configurations', { Shape: '1.12', Scale: scale });
  };

  await command('newProject', 'Trainer.longeron');
  await command('addControlPoint');
  await answer('Spar');
  await enter(page, 'Initial flaw', { Shape: '1.12', Scale: '0.089' });
  await paste(page, 'Growth curve', doubling(1100));
  await paste(page, 'Geometry K/σ', geometry);
  await enter(page, 'Fracture toughness', { Mean: '36.7', 'Standard deviation': '4.29' });
  await enter(page, 'Peak stress per flight', { Location: '71.9', Scale: '8.6' });
  await enter(page, 'Service', { 'Service life': '6000', 'Mean flight length': '0.72' });

  let shown = await verdict(page);
  const peak = () => {
    const [, mantissa, exponent] = /Peak SFPOF[^]*?(\d\.\d\d)·10⁻(\S+)/.exec(shown)!;
    return Number(`${mantissa}e-${[...exponent].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(digit)).join('')}`);
  };
  const riskMoves = async (way: 'up' | 'down') => {
    const before = peak();
    await expect(async () => {
      shown = await verdict(page);
      expect(Math.sign(peak() - before)).toBe(way === 'up' ? 1 : -1);
    }).toPass({ timeout: 30_000 });
  };
  const settle = async () => {
    await expect(page.locator('[data-stale=true]')).toHaveCount(0);
    shown = await verdict(page);
  };

  // From 2,500 h we fly 35 % harder.
  await add('Harder or milder flying');
  await keyboard.type('2500');
  await keyboard.press('Tab');
  await keyboard.type('1.35\n');
  await riskMoves('up');
  await expect(page.getByRole('note')).toContainText('may understate the risk');
  await settle();

  // Inspected at 3,300 h, clear.
  await add('An inspection that was done');
  await keyboard.type('3300');
  await enter(page, 'Inspections', { Median: '1.5', 'SD of ln a': '0.4' });
  await riskMoves('down');
  await expect(mark('Hours flown')).toHaveAttribute('aria-valuenow', '3300');
  await settle();

  // A g limit from today, under which the flying stays as hard.
  await add('A g limit from today');
  await keyboard.type('0.9\n');
  await expect(box('From, h, row 2')).toHaveValue('3300');
  await expect(box('Severity, row 2')).toHaveValue('1.35');
  await riskMoves('down');
  await settle();

  // Cold-work at 4,000 h.
  await add('A modification or a new part');
  await keyboard.type('4000');
  await configure('What modification 1 makes of it', 'cold-worked', '0.089');
  const growth = (await input(page, 'Configurations')).getByRole('group', { name: 'Growth curve' }).first();
  await growth.getByRole('checkbox', { name: 'As built' }).uncheck();
  await paste(page, 'Configurations', doubling(2200));
  await expect(growth.getByRole('img', { name: 'Growth curve' })).toBeVisible();
  await riskMoves('down');

  // Ream up to 1.2 mm, doubler up to 6 mm, else a new part; the crack that was found is then under a poor doubler.
  await choice('Outcome of inspection 1').selectOption('Crack found');
  await box('Size found by inspection 1, mm').fill('2');
  await expect(box('Sizing error, SD of ln a')).toBeVisible();
  await settle();
  await add('A repair by crack size');
  await keyboard.type('1.2');
  await configure('What repair 1 makes of it', 'ream', '0.05');
  await add('A repair by crack size');
  await keyboard.type('6');
  await configure('What repair 2 makes of it', 'doubler', '0.6');
  await riskMoves('up');
  const repairs = page.getByRole('region', { name: 'Repairs', exact: true });
  await expect(repairs).toContainText('ream to 1.2 mm · doubler to 6 mm · New part');

  await page.getByRole('button', { name: 'Rename…' }).click();
  await answer('patch');
  await expect(repairs).toContainText('patch to 6 mm');
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await page
    .getByRole('region', { name: 'Results' })
    .getByRole('button', { name: /^Repairs, row 2/ })
    .click();
  await expect(choice('What repair 2 makes of it')).toBeFocused();
  await command('undo');
  await expect(repairs).toContainText('patch to 6 mm');
  await settle();

  // A mark is moved by keys, and a click goes to where it is typed.
  await mark('Modification 1').press('PageUp');
  await expect(page.getByRole('status', { name: 'If moved' })).toContainText('Modification 1: 4,000 h → 4,100 h');
  await keyboard.press('Enter');
  await riskMoves('up');
  await mark('Modification 1').click();
  await expect(box('Time of modification 1, h')).toBeFocused();
  await expect(box('Time of modification 1, h')).toHaveValue('4100');

  await command('saveReport', 'Trainer.pdf');
  await expect(messageField(page)).toContainText(`Saved ${join(folder, 'Trainer.pdf')}`);
  await expectInPdf(join(folder, 'Trainer.pdf'), 'Now, 3,300 h', 'crack 2 mm');

  const months = Array.from({ length: 600 }, (_, i) => [10 * i, 1 + (i % 5) / 10, 1.02]);
  await paste(page, 'Usage', months);
  await expect(page.getByRole('region', { name: 'Usage', exact: true })).toContainText('600 periods');
  await chooseCell(box('Severity, row 3'));
  await expect(page.getByText('Period 3, from 20 h')).toBeVisible();
  await verdict(page, shown);
});
