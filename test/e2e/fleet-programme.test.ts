import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { enter, input } from './screens';

windowTest(
  'browser',
  'a fleet inspection programme is entered, computed and printed',
  async ({ start, folder, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    const conclusion = page.getByRole('region', { name: 'Conclusion' });
    await command('openExample');
    await page.getByRole('treeitem', { name: 'Studies' }).click();
    await page.getByRole('button', { name: 'New study…' }).click();
    await page.getByRole('radio', { name: 'Fleet inspection programme' }).check();
    await page.getByRole('button', { name: 'Create' }).click();

    await enter(page, 'Aircraft and service', {
      'Number of aircraft': '10',
      'Service life': '50000',
      'Entry interval': '1000',
    });
    await enter(page, 'Crack curve', {
      'Initial size': '0.286',
      'Critical size': '237',
      'Mean of ln Q': '-8.5885',
      'SD of ln Q': '0.346',
    });
    await (await input(page, 'Probability of detection')).getByRole('combobox').first().selectOption('Ramp');
    await enter(page, 'Probability of detection', { From: '10', To: '20' });
    await enter(page, 'Human factor', { 'Probability that it is done': '0.95' });
    await enter(page, 'Limits', { 'Allowed probability': '0.01' });
    await expect(conclusion).toContainText('Inspect each aircraft 8 times, at 5,555; 11,111;');
    await page.getByRole('tab', { name: 'Minimax' }).click();
    await expect(page.getByRole('img', { name: /^The p-set/ })).toBeVisible();

    await enter(page, 'Limits', { 'Most inspections': '3' });
    await expect(conclusion).toContainText('Redesign');
    await command('saveReport', 'studies.pdf');
    await expect(page.getByRole('region', { name: 'Messages', exact: true })).toContainText('studies.pdf');
    await expectInPdf(join(folder, 'studies.pdf'), 'Inspect each aircraft 8 times', 'Redesign');
  },
);
