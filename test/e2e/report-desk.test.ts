import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { jpeg, png } from '../main/pictures';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { messageField, sections } from './screens';

const smallProject = (folder: string) =>
  copyFileSync(join(import.meta.dirname, '../main/fixtures/format-1.longeron'), join(folder, 'small.longeron'));
const previewState = (page: Page) => page.getByRole('tabpanel').getByRole('status');

windowTest(
  'electron',
  'the cover is filled, pictures are attached, and the preview is saved',
  async ({ start, folder }) => {
    smallProject(folder);
    writeFileSync(join(folder, 'logo.png'), png());
    writeFileSync(join(folder, 'rib.jpg'), jpeg());
    writeFileSync(join(folder, 'cut.png'), png().subarray(0, 200));
    const { page, command, answerDialogs, electron } = await start('small.longeron');

    await sections(page).first().click();
    await page.getByText('Description and remarks').click();
    const picture = page.getByRole('group', { name: 'Picture', exact: true });
    await answerDialogs('cut.png');
    await picture.getByRole('button', { name: 'Attach…' }).click();
    await expect(messageField(page)).toContainText('The picture is damaged or cut short');
    await answerDialogs('rib.jpg');
    await picture.getByRole('button', { name: 'Attach…' }).click();
    await picture.getByRole('button', { name: 'Remove' }).click();
    await command('undo');
    await expect(picture.getByRole('img', { name: 'rib.jpg' })).toHaveJSProperty('naturalWidth', 240);

    await command('showReport');
    await page.getByLabel('Organisation').fill('Institute of <b>Tests</b>');
    await page.getByLabel('Report number').fill('12/2026');
    await answerDialogs('logo.png');
    await page.getByRole('button', { name: 'Attach…' }).click();
    await expect(page.getByRole('img', { name: 'logo.png' })).toBeVisible();
    await page.getByRole('button', { name: 'Preview', exact: true }).click();
    await expect(previewState(page)).toContainText('up to date');
    await page.getByLabel('Self-test').uncheck();
    await expect(previewState(page)).toContainText('Out of date');
    await page.getByRole('button', { name: 'Refresh' }).click();
    await expect(previewState(page)).toContainText('up to date');
    const pagesInViewer = () =>
      electron.evaluate(({ webContents }) => {
        const frames = webContents.getAllWebContents().flatMap(({ mainFrame }) => mainFrame.framesInSubtree);
        const viewer = frames.find(({ url }) => url.startsWith('chrome-extension:'));
        return (
          viewer?.executeJavaScript(
            `document.querySelector('pdf-viewer')?.shadowRoot?.querySelector('viewer-toolbar')?.docLength ?? 0`,
          ) ?? 0
        );
      });
    await expect.poll(pagesInViewer).toBeGreaterThan(1);

    await command('saveReport', 'report.pdf');
    await expect(messageField(page)).toContainText(`Saved ${join(folder, 'report.pdf')}`);
    await expectInPdf(join(folder, 'report.pdf'), 'Institute of <b>Tests</b>', '12/2026');
  },
);
