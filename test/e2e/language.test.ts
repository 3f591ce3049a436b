import { expect, windowTest } from './harness';

windowTest('browser', 'switches to Polish at once, and remembers it', async ({ start }) => {
  const { page, command } = await start();
  await command('openExample');
  await page.getByRole('treeitem', { name: 'Canopy longeron, section a', exact: true }).click();
  await command('polish');

  await expect(page.locator('html')).toHaveAttribute('lang', 'pl');
  await expect(page.getByText(/uszkodzeń λ osiąga maksimum \d,\d\d·10/).first()).toBeVisible();

  await page.reload();
  await expect(page.getByRole('menubar')).toContainText('Widok');
});
