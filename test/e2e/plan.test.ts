import { expect, windowTest } from './harness';
import { enter, sections, verdict } from './screens';

windowTest('browser', 'a plan is made and adopted, and an inspection is dragged and put back', async ({ start }) => {
  const { page, command } = await start();
  const assumption = page.getByRole('region', { name: 'Verdict' }).getByText(/not been adopted/);
  const handle = page.getByRole('slider', { name: 'Inspection 1', exact: true });
  const readOut = page.getByRole('status', { name: 'If moved' });
  await command('openExample');
  await sections(page).first().click();
  const original = await verdict(page);

  await page.getByRole('tab', { name: 'Plan' }).click();
  await page.getByRole('tabpanel').getByRole('button', { name: 'Plan inspections' }).click();
  await enter(page, 'Inspection plan', { Median: '1,5', 'SD of ln a': '0,4' });
  await expect(page.getByRole('tabpanel')).toContainText(/holds? 10⁻⁷ a flight to 6,000 h/);
  await expect(assumption).toBeVisible();
  await verdict(page, original);

  await page.getByRole('button', { name: 'Adopt: Each as late as possible' }).click();
  await expect(assumption).toBeHidden();
  const adopted = await verdict(page);
  expect(adopted).toContain('acceptable');
  const planned = String(await handle.getAttribute('aria-valuenow'));

  await handle.press('Shift+ArrowRight');
  await expect(readOut).toContainText('Passes a limit');
  await handle.press('Escape');
  await expect(readOut).toBeHidden();
  await expect(handle).toHaveAttribute('aria-valuenow', planned);

  await handle.hover();
  const box = (await handle.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(box.x + 40, box.y + 50, { steps: 8 });
  await expect(readOut).toHaveAttribute('aria-busy', 'false');
  const [, promised] = /Peak SFPOF \S+ → (\S+)/.exec(await readOut.innerText())!;
  await page.mouse.up();
  expect(await verdict(page, adopted)).toContain(promised);

  await command('undo');
  await expect(handle).toHaveAttribute('aria-valuenow', planned);
  await command('undo');
  await expect(handle).toBeHidden();
  await expect(assumption).toBeVisible();
});
