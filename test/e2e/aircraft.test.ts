import { expect, windowTest } from './harness';

windowTest(
  'browser',
  'ranks the control points, totals the aircraft, and joins sections',
  async ({ start, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    await command('openExample');
    await page.getByRole('treeitem', { name: 'Overview' }).click();
    const total = page.getByRole('region', { name: 'The aircraft’s total' });
    await expect(total).toContainText('The total ends at 6,000 h, the shortest service life (Canopy longeron)');
    await expect(total.getByRole('img', { name: /of the aircraft/ })).toHaveCount(2);
    const ranking = page.getByRole('table', { name: 'Control points by risk' });
    await ranking.getByRole('button', { name: 'Life (h)' }).click();
    await ranking.getByRole('button', { name: 'Life (h)' }).click();
    await expect(ranking.getByRole('row').nth(1)).toContainText('Wing spar cap');

    const paths = page.getByRole('table', { name: 'Whole paths' });
    await expect(paths).toContainText('Acceptable to 6,000 h, if no section grows early');
    await expect(paths).toContainText(/Bound \(r\s=\s1\): Inspect by/);

    await ranking.getByRole('button', { name: 'Canopy longeron', exact: true }).click();
    const path = page.getByRole('region', { name: 'The whole path' });
    await expect(path).toContainText('Inspections count in the first section only');
    await expect(path.getByRole('img', { name: /of the whole path/ })).toHaveCount(2);
    await expect(path).toContainText('own verdict takes a later section not to grow');
    await path.getByLabel('Early growth r of section b').fill('0.7');
    await expect(path.getByRole('heading', { name: /^Whole path: .*at r\s=\s0\.7$/ })).toBeVisible();
    await expect(path.getByRole('heading', { name: /^Bound/ })).toBeVisible();
    await page.getByRole('treeitem', { name: 'Canopy longeron, section b' }).click();
    await expect(page.getByRole('button', { name: /Early growth/ }).first()).toContainText('r = 0.7');
    await command('undo');
    await expect(page.getByRole('button', { name: /Early growth/ }).first()).toContainText(/r = 0(?!\.)/);
    await page.getByRole('treeitem', { name: 'Canopy longeron', exact: true }).click();

    const overview = page.getByRole('treeitem', { name: 'Overview' });
    await command('duplicate');
    await overview.click();
    await expect(total).toContainText(/Left out of the total by the analyst: .*Canopy longeron \(copy\)/);
    await expect(total).toContainText(/Aircraft: Inspect by 3,8\d\d/);
    await page.getByRole('treeitem', { name: 'Canopy longeron (copy), section b' }).click();
    await command('moveUp');
    await command('countIn');
    await overview.click();
    await expect(total).toContainText('The total ends at 3,000 h, the shortest service life (Canopy longeron (copy))');
  },
);
