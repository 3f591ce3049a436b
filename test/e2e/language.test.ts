import { expect, windowTest } from './harness';

windowTest('browser', 'switches to Polish at once, and remembers it', async ({ start, assessExample }) => {
  assessExample();
  const { page, command } = await start();
  await command('openExample');
  await page.getByRole('treeitem', { name: 'Canopy longeron, section a', exact: true }).click();
  await command('polish');

  await expect(page.locator('html')).toHaveAttribute('lang', 'pl');
  await expect(page.getByText(/^Wykonać przegląd do 3\s?864\sh/).first()).toBeVisible();
  await expect(
    page
      .getByRole('main')
      .getByText(/\d,\d\d·10/)
      .first(),
  ).toBeVisible();

  await page.reload();
  await expect(page.getByRole('menubar')).toContainText('Widok');
});
