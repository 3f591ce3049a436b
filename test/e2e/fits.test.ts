import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixtureCase } from '../engine/cases';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { enter, messageField, sections, verdict } from './screens';

windowTest(
  'browser',
  'a fit is made, used in a section, goes stale and is taken again',
  async ({ start, folder, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    const name = 'Peak stress from flight records';
    const fitRow = page.getByRole('treeitem', { name, exact: true });
    const result = page.getByRole('region', { name: 'Result', exact: true });
    const update = page.getByRole('button', { name: 'Take the new values' });
    const dialog = page.getByRole('dialog');
    await command('openExample');
    await sections(page).first().click();
    const original = await verdict(page);

    await command('addFit');
    await dialog.getByRole('radio', { name }).check();
    await dialog.getByRole('button', { name: 'Create' }).click();
    await expect(page.getByText('The inputs are not complete')).toBeVisible();
    const records = page.getByRole('combobox', { name: 'Records' });
    const choices = await records.getByRole('option').allInnerTexts();
    await records.selectOption({ label: choices.find((choice) => /flight records/i.test(choice)) });
    await enter(page, 'Settings', { 'Stress at n_z = 1': '20', 'Threshold in n_z': '99' });
    await expect(page.getByRole('region', { name: 'These data cannot be fitted' })).toContainText('Lower it');
    await enter(page, 'Settings', { 'Threshold in n_z': '4,6' });
    await expect(result).toContainText(/Location [\d.]+\sMPa/);

    await page.getByRole('tab', { name: 'Records' }).click();
    await expect(page.getByRole('tabpanel')).toContainText('Largest n_z');

    await page.getByRole('button', { name: 'Use in a control point…' }).click();
    await dialog
      .getByRole('checkbox', { name: /section/ })
      .first()
      .check();
    await expect(dialog).toContainText('Replaces Peak stress per flight');
    await dialog.getByRole('button', { name: 'Use in 1 section' }).click();
    await result.getByRole('group', { name: 'Used by' }).getByRole('button').click();
    const taken = await verdict(page, original);

    await fitRow.click();
    await enter(page, 'Settings', { 'Stress at n_z = 1': '22' });
    await expect(page.getByText('This fit has changed since its values were taken')).toBeVisible();
    await expect(fitRow).toHaveAccessibleDescription('changed since use');
    await page.getByRole('treeitem', { name: 'Overview' }).click();
    await expect(page.getByRole('row').filter({ hasText: 'stale input' })).toHaveCount(1);
    await sections(page).first().click();
    await expect(messageField(page)).toContainText(name);
    expect(await verdict(page)).toBe(taken);
    await command('saveReport', 'stale.pdf');
    await expect(messageField(page)).toContainText('stale.pdf');
    await expectInPdf(
      join(folder, 'stale.pdf'),
      `uses earlier values of the fit “${name}”`,
      'Stress at n_z = 1 22 MPa',
    );

    await update.click();
    await verdict(page, taken);
    await expect(update).toBeHidden();
    await command('undo');
    await expect(update).toBeVisible();
  },
);

windowTest(
  'browser',
  'a stale section that comes without its fit says so, and how to mend it',
  async ({ start, folder }) => {
    const section = fixtureCase('longeron');
    const fit = {
      name: 'Old specimens',
      model: 'normal',
      basis: 'a'.repeat(64),
      result: 'b'.repeat(64),
      outdated: true,
    };
    writeFileSync(
      join(folder, 'stale.json'),
      JSON.stringify({ ...section, toughness: { ...section.toughness, source: { fit } } }),
    );
    const { page, command } = await start();
    await command('newProject', 'fleet.longeron');
    await expect(page.getByRole('tree')).toBeVisible();
    await command('addCases');
    await page.getByRole('checkbox', { name: 'stale.json' }).check();
    await page.getByRole('button', { name: 'Open', exact: true }).click();
    const notice = page.getByRole('region', { name: /on (a )?stale input/ });
    await expect(notice).toContainText('“Old specimens”, which is not in this project');
    await expect(notice.getByRole('button')).toHaveCount(0);
    await page.getByRole('treeitem', { name: 'Overview' }).click();
    await expect(notice).toContainText('Some results rest on stale inputs');

    await page
      .getByRole('row')
      .getByRole('button')
      .filter({ hasText: /longeron/i })
      .first()
      .click();
    await enter(page, 'Fracture toughness', { Mean: '35' });
    await expect(notice).toBeHidden();
  },
);
