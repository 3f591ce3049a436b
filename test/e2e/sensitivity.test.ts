import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { messageField, sections, verdict } from './screens';

windowTest(
  'browser',
  'a sensitivity study is run, follows an edit, is printed and is removed',
  async ({ start, folder, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    const tab = page.getByRole('tabpanel', { name: 'Sensitivity' });
    const run = tab.getByRole('button', { name: 'Run a sensitivity study' });
    await command('openExample');
    await sections(page).first().click();
    await verdict(page);
    await page.getByRole('tab', { name: 'Sensitivity' }).click();
    await run.click();
    await expect(tab).toContainText('Growth speed moves the risk furthest');
    await expect(tab.getByRole('img', { name: 'How far each input moves the peak failure rate' })).toBeVisible();

    await tab.getByText('Toughness', { exact: true }).click();
    await expect(tab.getByRole('table')).toContainText('Mean 33.54');

    const share = tab.getByRole('textbox', { name: 'Share varied' });
    await tab.getByText('All inputs').click();
    await share.fill('0.9');
    await expect(tab).toContainText('The result below is that of earlier inputs');
    await expect(messageField(page)).toContainText('Sensitivity, Share');
    await share.fill('0,2');
    await expect(tab.getByRole('table')).toContainText(/Peak λ, \+20\s%/);

    await command('saveReport', 'report.pdf');
    await expect(messageField(page)).toContainText('report.pdf');
    await expectInPdf(join(folder, 'report.pdf'), 'Failure rate with the toughness varied', 'Mean 33.54');
    await tab.getByRole('button', { name: 'Remove' }).click();
    await expect(run).toBeVisible();
  },
);
