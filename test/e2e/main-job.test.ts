import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { enter, field, input, messageField, paste, sections, verdict } from './screens';

// Synthetic curves: a crack that grows exponentially from 1.43 to 34 mm, in a plate 36 mm wide.
const sizes = Array.from({ length: 21 }, (_, i) => Number((1.43 * (34 / 1.43) ** (i / 20)).toFixed(4)));
const growthOver = (hours: number) => sizes.map((size, i) => [(hours * i) / 20, size]);
const geometry = sizes.map((size) => {
  const factor = 1.12 * Math.sqrt((Math.PI * size) / 1000 / Math.cos((Math.PI * size) / 72));
  return [size, Number(factor.toFixed(5))];
});
// So coarse that the published scheme's interpolation swings below zero.
const coarseFlaws = [0.005, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.2, 1.6].map((size) => [
  size,
  -Math.expm1(-((size / 0.089) ** 1.12)),
]);

windowTest('electron', 'a control point is entered, assessed, reopened and printed', async ({ start, folder }) => {
  const first = await start();
  const { page } = first;
  await first.command('newProject', 'Trainer.longeron');
  await first.command('addControlPoint');
  await page.getByRole('dialog').getByRole('textbox').fill('Lower spar cap');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The inputs are not complete')).toBeVisible();

  await enter(page, 'Service', { 'Service life': '6000', 'Mean flight length': '0,72' });
  await enter(page, 'Initial flaw', { Shape: '1.12', Scale: '0.089' });
  await enter(page, 'Fracture toughness', { Mean: '36.7', 'Standard deviation': '4.29' });
  await enter(page, 'Peak stress per flight', { Location: '71.9', Scale: '8.6' });
  await paste(page, 'Geometry K/σ', geometry);
  await paste(page, 'Growth curve', growthOver(9000));
  const slow = await verdict(page);
  expect(slow).toContain('Level E');

  await paste(page, 'Growth curve', growthOver(3000));
  const fast = await verdict(page, slow);
  expect(fast).not.toContain('Level E');

  await (await input(page, 'Initial flaw')).getByLabel('Distribution').selectOption('Table');
  await paste(page, 'Initial flaw', coarseFlaws);
  await page.getByRole('combobox', { name: 'Method' }).selectOption('astrass');
  await expect(messageField(page)).toContainText(/came out as [−-]\d.* is used instead/);
  const final = await verdict(page, fast);

  // The last keystroke comes just before quitting.
  await (await input(page, 'Description and remarks')).getByLabel('Remarks', { exact: true }).fill('Checked twice');
  await first.quit();
  expect(readdirSync(folder)).toEqual(['Trainer.longeron']);

  const second = await start('Trainer.longeron');
  await second.page.getByRole('treeitem', { name: 'Lower spar cap' }).click();
  expect(await verdict(second.page)).toBe(final);
  await expect(messageField(second.page)).toContainText('came out as');
  await expect(await field(second.page, 'Description and remarks', 'Remarks')).toHaveValue('Checked twice');

  await second.command('saveReport', 'Trainer.pdf');
  await expect(messageField(second.page)).toContainText(`Saved ${join(folder, 'Trainer.pdf')}`);
  await expectInPdf(join(folder, 'Trainer.pdf'), 'Lower spar cap', 'came out as', 'Checked twice');
});

windowTest('electron', 'the engine is killed, says so, and starts again', async ({ start }) => {
  const { page, electron, command } = await start();
  await command('openExample');
  await sections(page).first().click();
  const before = await verdict(page);

  await electron.evaluate(({ app }) => {
    const engine = app.getAppMetrics().find(({ name }) => name === 'Longeron engine');
    process.kill(engine!.pid, 'SIGKILL');
  });
  await expect(messageField(page)).toContainText('The engine stopped unexpectedly');

  await enter(page, 'Service', { 'Service life': '5000' });
  await verdict(page, before);
  // Pressed in the field, as the system would deliver it: Playwright's own keys bypass the main process.
  await electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({
      type: 'keyDown',
      keyCode: 'Z',
      modifiers: [process.platform === 'darwin' ? 'meta' : 'control'],
    }),
  );
  await expect(messageField(page)).toContainText('Undone');
  await expect.poll(() => verdict(page)).toBe(before);
});
