import { expect, windowTest } from './harness';

windowTest(
  'browser',
  'the independent check agrees, and says when it is too thin',
  async ({ start, assessExample }) => {
    assessExample();
    const { page, command } = await start();
    await command('openExample');
    await page.getByRole('treeitem', { name: 'Canopy longeron, section a', exact: true }).click();
    await page.getByRole('tab', { name: 'Check' }).click();
    await page.getByRole('button', { name: 'Run the check' }).click();
    const finding = page.getByRole('status', { name: 'Independent check' });
    await expect(finding).toContainText('Agrees');
    await page.getByRole('textbox', { name: 'Lives' }).fill('1000');
    await expect(finding).toContainText('Inconclusive');
  },
);
