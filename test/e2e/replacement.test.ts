import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';

windowTest(
  'browser',
  'the airline’s replacement is studied, changed and printed',
  async ({ start, folder, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    const conclusion = page.getByRole('region', { name: 'Conclusion' });
    await command('openExample');
    await page.getByRole('treeitem', { name: 'Airline' }).click();
    await expect(conclusion).toContainText('Buy at 10,000 h and sell at 22,000 h');
    await expect(page.getByRole('img', { name: /^Gain a step/ })).toBeVisible();
    await page.screenshot({ path: 'test-results/replacement-maps.png' });

    await page.getByRole('tab', { name: 'Age and block' }).click();
    await page.getByRole('button', { name: /^Fatigue life/ }).click();
    await expect(page.getByRole('row', { name: /By block/ })).toContainText('%');
    await page.screenshot({ path: 'test-results/replacement-classical.png' });

    await command('saveReport', 'airline.pdf');
    await expect(page.getByRole('region', { name: 'Messages', exact: true })).toContainText('airline.pdf');
    await expectInPdf(join(folder, 'airline.pdf'), 'Buy at 10,000 h', 'Allowed region');

    await page.getByRole('tab', { name: 'Failure probabilities' }).click();
    await page.getByRole('button', { name: /^Failure/ }).click();
    await page.getByRole('textbox', { name: 'Allowed failure rate' }).fill('1e-40');
    await expect(conclusion).toContainText('No policy');
    await page.screenshot({ path: 'test-results/replacement-none.png' });
  },
);
