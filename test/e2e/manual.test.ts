import { expect, windowTest } from './harness';

windowTest('electron', 'the manual opens from Help, with its pictures, and turns its pages', async ({ start }) => {
  const { page, command } = await start();
  const article = page.getByRole('article');
  const heading = (name: string) => article.getByRole('heading', { name, exact: true });
  const picturesShow = async () => {
    const widths = () =>
      article.getByRole('img').evaluateAll((all: HTMLImageElement[]) => all.map((img) => img.naturalWidth > 0));
    await expect.poll(widths).toEqual([true, true, true]);
  };
  await command('manual');
  await expect(heading('The first day')).toBeInViewport();
  await picturesShow();

  await article.getByRole('link', { name: 'Risk at a control point' }).click();
  await expect(heading('Criteria')).toBeInViewport();
  await expect(heading('Risk at a control point')).not.toBeInViewport();
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(article.getByRole('link', { name: 'Risk at a control point' })).toBeInViewport();

  const pages = await page.getByRole('navigation', { name: 'Pages of the manual' }).getByRole('button').all();
  expect(pages.length).toBeGreaterThan(7);
  for (const entry of pages.reverse()) {
    await entry.dispatchEvent('click');
    await expect(article.getByRole('heading', { level: 1 })).toHaveText(await entry.innerText());
    await expect(article.locator('[href]:not([href="#"]), img:not([src])')).toHaveCount(0);
  }

  await page.getByRole('button', { name: 'Keep beside the work' }).click();
  await command('polish');
  await expect(heading('Pierwszy dzień')).toBeInViewport();
  await picturesShow();
});
