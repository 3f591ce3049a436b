import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';

windowTest(
  'browser',
  'a life under a spectrum is edited, used and printed',
  async ({ start, folder, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    const conclusion = page.getByRole('region', { name: 'Conclusion' });
    const messages = page.getByRole('region', { name: 'Messages', exact: true });
    await command('openExample');
    await page.getByRole('treeitem', { name: 'Edge crack in a spar cap' }).click();
    await expect(conclusion).toContainText(/safe life at a risk of 10⁻³ is [\d,]+ h, by first passage/);

    await page.getByRole('textbox', { name: 'Limit size' }).fill('1');
    await expect(page.getByText('must be above the initial size').first()).toBeVisible();
    await page.getByRole('textbox', { name: 'Limit size' }).fill('12');
    await page.getByRole('button', { name: /^Spectrum/ }).click();
    await page.getByRole('button', { name: 'Use as growth curve…' }).click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /dataset/ })
      .click();
    await expect(messages).toContainText('The mean curve is now the dataset');

    await page.getByRole('button', { name: 'From a rainflow count' }).click();
    await page.getByRole('menuitem', { name: 'Test flights · Gauge stress' }).click();
    await page.getByRole('textbox', { name: 'Hours that it stands for' }).fill('2');
    await expect(page.getByText(/^[34](\.\d+)? cycles an hour/)).toBeVisible();

    await command('saveReport', 'life.pdf');
    await expect(messages).toContainText('life.pdf');
    await expectInPdf(join(folder, 'life.pdf'), 'First passage (the safe one)', 'Density of the life');
  },
);
