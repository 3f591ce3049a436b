import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import type { Draft } from '../../src-engine/input/draft';
import { MAX_TABLE_POINTS } from '../../src-engine/input/fields';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { additionOf } from '../../src-main/project/add-cases';
import { ProjectStore } from '../../src-main/project/store';
import { newRiskDraft } from '../../src-renderer/inputs/new-draft';
import { casesInOrder } from '../../src-shared/project/control-points';
import { printedCase } from '../shared/printed-case';
import { expect, windowTest, type App } from './harness';

const FILE = 'inputs.longeron';

/** Opens a project of these sections, at the first. */
async function openSections(start: (project: string) => Promise<App>, folder: string, ...drafts: Draft[]) {
  const path = join(folder, FILE);
  const store = ProjectStore.inMemory({ aircraftType: 'Trainer', description: '', criteria: defaultCriteria });
  const cases = drafts.map((draft, i) => ({ file: '', draft: { ...draft, controlPoint: 'Spar', section: 'ab'[i] } }));
  store.edit(additionOf(cases, store));
  store.saveCopy(path, { replace: false });
  store.close();

  const app = await start(FILE);
  const { page } = app;
  const project = () => {
    const saved = ProjectStore.open(path);
    saved.close();
    return saved.project;
  };
  const row = (name: string) => page.getByRole('region', { name, exact: true });
  const goTo = (name: string) => page.getByRole('treeitem', { name, exact: true }).click();
  await goTo('Spar, section a');
  return {
    ...app,
    project,
    row,
    goTo,
    /** A field of the first section, as the file holds it. */
    saved: (field: string) => expect.poll(() => casesInOrder(project())[0].draft[field]),
    async open(name: string) {
      await row(name).getByRole('button', { expanded: false }).first().click();
      return row(name);
    },
  };
}

const box = (within: Locator | Page, name: string) => within.getByRole('textbox', { name, exact: true });
const button = (within: Locator | Page, name: string) => within.getByRole('button', { name, exact: true });
const chooseCell = (table: Locator, name: string) => box(table, name).locator('..').click();

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('Control+V');
}

windowTest('browser', 'keeps half-finished input, and says what it lacks', async ({ start, folder }) => {
  const { page, open, row, saved, command } = await openSections(start, folder, newRiskDraft());
  const flaw = await open('Initial flaw');
  await box(flaw, 'Shape').pressSequentially('1,12');
  await saved('initialFlaw').toEqual({ type: 'weibull', shape: 1.12 });
  await expect(flaw).toContainText('incomplete');
  await expect(box(flaw, 'Scale')).toHaveAccessibleDescription('mm A value is needed here.');

  await box(flaw, 'Scale').pressSequentially('9e-2');
  await expect(flaw.getByRole('img', { name: 'Flaw size' })).toBeVisible();
  await command('undo');
  await expect(box(flaw, 'Scale')).toHaveValue('');

  await flaw.getByLabel('Distribution').selectOption('Lognormal');
  await saved('initialFlaw').toEqual({ type: 'lognormal' });
  await flaw.getByLabel('Distribution').selectOption('Weibull');
  await expect(box(flaw, 'Shape')).toHaveValue('1.12');

  await box(await open('Service'), 'Service life').fill('6,000');
  await expect(row('Service')).toContainText('This could be 6 or 6000.');
  await saved('serviceLife').toBe('6,000');
  await box(page, 'Service life').fill('');
  await saved('serviceLife').toBeUndefined();
});

windowTest('browser', 'edits a table like a spreadsheet', async ({ start, folder }) => {
  const { page, open, saved, command, goTo, project } = await openSections(start, folder, printedCase);
  const growth = await open('Growth curve');
  const points = (...rows: unknown[]) => saved('growth').toHaveProperty('points', rows);

  await chooseCell(growth, 'Time, h, row 1');
  await paste(page, 'Czas\ta [mm]\r\n0\t0,5\r\n\r\n4\u00a0000\t1,234\r\n9000\t20\r\n');
  await points([0, 0.5], [4000, 1.234], [9000, 20]);
  await expect(growth.getByRole('status')).toContainText('2 more old rows were removed');

  await page.keyboard.press('Control+ArrowDown');
  await page.keyboard.type('9500');
  await page.keyboard.press('Tab');
  await page.keyboard.type('2\n');
  await points([0, 0.5], [4000, 1.234], [9000, 20], [9500, 2]);
  await expect(box(growth, 'Crack size, mm, row 4')).toHaveAttribute('aria-invalid', 'true');
  await expect(growth.getByRole('status')).toContainText('Row 4: This must not be below the 20 before it.');

  await button(growth, 'Row 4:').click();
  await page.keyboard.type('77');
  await page.keyboard.press('Escape');
  await expect(box(growth, 'Crack size, mm, row 4')).toHaveValue('2');
  await button(growth, 'Delete the row').click();
  await points([0, 0.5], [4000, 1.234], [9000, 20]);

  await chooseCell(growth, 'Time, h, row 2');
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Control+C');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('4000\t1.234');
  await page.keyboard.press('Control+d');
  await points([0, 0.5], [4000, 1.234], [4000, 1.234], [9000, 20]);
  expect(casesInOrder(project())).toHaveLength(1);
  await command('undo');

  await box(growth, 'Time, h, row 1').locator('..').click({ button: 'right' });
  await page.evaluate(() => navigator.clipboard.writeText('0;1\n1,500;2\n2,500;9'));
  await page.getByRole('menuitem', { name: 'Paste' }).click();
  await points([0, 1], ['1,500', 2], ['2,500', 9]);
  await button(growth, '1500').click();
  await points([0, 1], [1500, 2], [2500, 9]);

  await chooseCell(growth, 'Crack size, mm, row 3');
  await page.keyboard.type('25');
  await goTo('Overview');
  await points([0, 1], [1500, 2], [2500, 25]);
});

windowTest('browser', 'converts or relabels the units', async ({ start, folder }) => {
  const { open, saved, row } = await openSections(start, folder, { ...printedCase, criticalSize: 25.4 });
  const units = await open('Units');
  await units.getByLabel('Crack sizes in').selectOption('in');
  await saved('criticalSize').toBe(1);
  await units.getByRole('combobox', { name: 'When a unit changes' }).selectOption('Keep the numbers');
  await units.getByLabel('Crack sizes in').selectOption('mm');
  await expect(row('Critical size')).toContainText('1 mm, set by hand');
  await box(await open('Critical size'), 'Set it by hand').fill('');
  await expect(row('Critical size')).toContainText(/\d mm, by the rule/);
});

windowTest('browser', 'adds inspections, and goes to the one that a message names', async ({ start, folder }) => {
  const pod = { type: 'ramp', from: 1, to: 3 };
  const inspections = Array.from({ length: 499 }, (_, i) => ({
    time: 25 * (i + 1),
    pod,
    probability: i === 150 ? 95 : 1,
  }));
  const { page, saved, row } = await openSections(start, folder, { ...printedCase, inspections });
  await page
    .getByRole('button', { name: /Inspections, row 151/ })
    .first()
    .click();
  await expect(box(page, 'Probability that inspection 151 is done')).toBeFocused();

  await button(page, 'Add inspection').click();
  await expect(box(page, 'Time of inspection 500, h')).toBeFocused();
  await page.keyboard.type('5500');
  await saved('inspections').toEqual([...inspections, { time: 5500, pod }]);
  await expect(button(page, 'The limit is 500')).toBeDisabled();

  await box(row('Inspections'), 'To').fill('4');
  await button(page, 'Use for all inspections').click();
  await button(page, 'Remove inspection 500').click();
  await saved('inspections').toEqual(inspections.map((each) => ({ ...each, pod: { ...pod, to: 4 } })));
});

windowTest('browser', 'shares a dataset, and leaves copies when it is deleted', async ({ start, folder }) => {
  const { page, open, saved, goTo, project, command } = await openSections(start, folder, printedCase, printedCase);
  const choose = (name: string) => page.getByRole('menuitem', { name }).click();
  await button(await open('Peak stress per flight'), 'Dataset').click();
  await choose('Save as a dataset');
  await box(page.getByRole('dialog'), 'Name').fill('sheet coupons');
  await expect(page.getByRole('dialog')).toContainText('Another dataset has this name.');
  await box(page.getByRole('dialog'), 'Name').fill('Spectrum');
  await page.keyboard.press('Enter');
  await saved('maxStress').toHaveProperty('datasetId');

  await goTo('Spar, section b');
  const stress = await open('Peak stress per flight');
  await button(stress, 'Dataset').click();
  await choose('Spectrum');
  await expect(stress).toContainText('2 sections share this dataset.');
  await expect(box(stress, 'Location')).not.toBeEditable();
  await button(stress, 'Edit it for 2 sections').click();
  await box(stress, 'Location').fill('80');

  await button(stress, 'Spectrum').click();
  await expect(box(page, 'Location')).toHaveValue('80');
  await expect(button(page, 'Spar, section a')).toBeVisible();
  await button(page, 'Actions for Spectrum').click();
  await choose('Delete');
  await saved('maxStress').toEqual({ type: 'gumbel', location: 80, scale: 8.6 });
  await command('undo');
  await saved('maxStress').toHaveProperty('datasetId');
  expect(Object.keys(project().datasets)).toHaveLength(2);
});

windowTest(
  'browser',
  'takes the longest table, and goes to the cell that a message names',
  async ({ start, folder }) => {
    const { page, open, row, saved } = await openSections(start, folder, printedCase);
    const geometry = await open('Geometry K/σ');
    const lines = Array.from({ length: MAX_TABLE_POINTS }, (_, i) => `${(i + 1) / 100}\t${i === 7000 ? 'n/a' : 0.3}`);
    await geometry.getByRole('textbox', { name: /mm, row 1$/ }).click({ force: true });
    await paste(page, [...lines, '101\t0.3'].join('\n'));
    await expect(geometry.getByRole('status')).toContainText('Nothing was pasted');
    await paste(page, lines.join('\n'));
    await expect(geometry.getByRole('status')).toContainText('Row 7001: "n/a" is not a number.');

    await geometry.getByRole('button', { expanded: true }).click();
    await page
      .getByRole('button', { name: /K\/σ, row 7,?001/ })
      .first()
      .click();
    await expect(box(row('Geometry K/σ'), 'K/σ, √m, row 7001')).toBeInViewport();
    await page.keyboard.type('4');
    await saved('geometry').toHaveProperty(['points', 7000], [70.01, 4]);
  },
);
