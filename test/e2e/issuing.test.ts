import { copyFileSync } from 'node:fs';
import { createProject } from '../../src-main/project/create';
import { ProjectStore } from '../../src-main/project/store';
import { bracket, editOf, putCase, releasedProject } from '../main/scratch';
import { expect, windowTest } from './harness';

windowTest(
  'browser',
  'issues a report, verifies it, and restores a control point from it',
  async ({ start, folder }) => {
    const path = `${folder}/Trainer.longeron`;
    createProject(path);
    const store = ProjectStore.open(path);
    const settings = { ...store.project.settings, report: { number: '7/26', revision: 'A' } };
    store.edit(editOf([{ type: 'settings', value: settings }, putCase('a', bracket())]));
    store.edit(editOf([putCase('a', bracket({ serviceLife: 3000 }))]));
    store.close();

    const { page, command } = await start('Trainer.longeron');
    const dialog = page.getByRole('dialog');
    await expect(page.getByRole('treeitem', { name: /Bracket/ }).first()).toBeVisible();
    await command('issueReport');
    await expect(dialog).toContainText('Report 7/26, revision A');
    await dialog.getByRole('button', { name: 'Issue', exact: true }).click();
    await page.getByRole('button', { name: 'Verify all' }).click();
    await expect(dialog).toContainText('Report 7/26, revision A: verified');
    await dialog.getByText('Close').click();

    await page
      .getByRole('treeitem', { name: /Bracket/ })
      .first()
      .click();
    await command('delete');
    await command('showHistory');
    await expect(page.getByText('Service life: 5,000 h → 3,000 h')).toBeVisible();
    await page.getByRole('tab', { name: 'Issued' }).click();
    await page.getByText('Changes since').click();
    await expect(page.getByText('Bracket, section a: removed')).toBeVisible();
    await page.getByRole('button', { name: 'Restore Bracket' }).click();
    await expect(page.getByText('Nothing has changed since this report was issued.')).toBeVisible();
  },
);

windowTest('browser', 'marks, unasked, a report whose numbers have been corrected', async ({ start, folder }) => {
  copyFileSync(releasedProject(), `${folder}/Released.longeron`);
  const { page, command } = await start('Released.longeron');
  await expect(page.getByRole('treeitem', { name: /Canopy/ }).first()).toBeVisible();
  await command('showHistory');
  await page.getByRole('tab', { name: 'Issued' }).click();
  await expect(page.getByRole('button', { name: /report 2/ })).toContainText('with more risk', { timeout: 90_000 });
  await expect(page.getByRole('button', { name: /report 1/ })).toContainText('Holds with the present engine');
  await expect(page.getByText(/Edge crack by the handbook – Time to the final size/)).toBeVisible();
});
