import { copyFileSync } from 'node:fs';
import { createProject } from '../../src-main/project/create';
import { ProjectStore } from '../../src-main/project/store';
import { fleetChange } from '../../src-shared/project/model';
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
    const put = (list, fields) =>
      fleetChange(list, list, { id: list, date: '2026-03-01', source: { origin: 'typed' }, ...fields });
    const flown = { aircraftId: 'aircraft', hours: 900 };
    store.edit(
      editOf([
        put('aircraft', { tail: '015', status: 'flying', hoursPerYear: 200 }),
        put('hours', flown),
        put('work', { ...flown, work: 'replacement', pointId: 'a' }),
      ]),
    );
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
    await expect(dialog).toContainText('Entries of the work log at “Bracket”: 1.');
    await dialog.getByRole('button', { name: 'Delete both' }).click();
    await command('showHistory');
    await expect(page.getByText('Service life: 5,000 h → 3,000 h')).toBeVisible();
    await expect(page.getByText('Removed: 015, 2026-03-01, 900 h, replacement of Bracket')).toBeVisible();
    await page.getByRole('tab', { name: 'Issued' }).click();
    await page.getByText('Changes since').click();
    await expect(page.getByText('Bracket, section a: removed')).toBeVisible();
    await page.getByRole('button', { name: 'Restore Bracket' }).click();
    await expect(page.getByRole('button', { name: 'Restore Bracket', exact: true })).toBeHidden();
    await page.getByRole('button', { name: 'Restore the logs…' }).click();
    await dialog.getByRole('button', { name: 'Restore', exact: true }).click();
    await expect(page.getByText('Nothing has changed since this report was issued.')).toBeVisible();
  },
);

windowTest('browser', 'marks, unasked, a report whose numbers have been corrected', async ({ start, folder }) => {
  copyFileSync(releasedProject(), `${folder}/Released.longeron`);
  const { page, command } = await start('Released.longeron');
  await expect(page.getByRole('treeitem', { name: /Canopy/ }).first()).toBeVisible();
  await command('showHistory');
  await expect(page.getByText('Aircraft: 8 added')).toBeVisible();
  await page.getByRole('tab', { name: 'Issued' }).click();
  await expect(page.getByRole('button', { name: /report 2/ })).toContainText('with more risk', { timeout: 90_000 });
  await expect(page.getByRole('button', { name: /report 1/ })).toContainText('Holds with the present engine');
  await expect(page.getByText(/Edge crack by the handbook – Time to the final size/)).toBeVisible();
});
