/* The parts of the window that tests work with, found as an analyst or a screen reader finds them. */
import type { Locator, Page } from '@playwright/test';
import { expect } from './harness';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

export const messageField = (page: Page) => region(page, 'Messages');

export const sections = (page: Page) => page.getByRole('treeitem', { name: /section/i });

/** Opens the editor of one input. */
export async function input(page: Page, title: string) {
  const row = region(page, title);
  const header = row.getByRole('button').first();
  if ((await header.getAttribute('aria-expanded')) === 'false') await header.click();
  return row;
}

export async function field(page: Page, title: string, name: string) {
  return (await input(page, title)).getByRole('textbox', { name, exact: true });
}

export async function enter(page: Page, title: string, values: Record<string, string>) {
  for (const [name, text] of Object.entries(values)) await (await field(page, title, name)).fill(text);
}

/** A table that has only just appeared takes no click until it has measured itself. */
export async function chooseCell(cell: Locator) {
  await expect(async () => {
    await cell.click({ force: true });
    await expect(cell.locator('xpath=ancestor::*[@role="grid"]')).toHaveAttribute('aria-activedescendant', /./, {
      timeout: 2000,
    });
  }).toPass({ timeout: 30_000 });
}

/** Pastes rows at a table's first cell through the real clipboard, as a Polish Excel writes them. */
export async function paste(page: Page, title: string, rows: number[][]) {
  const text = rows.map((row) => `${row.join('\t').replaceAll('.', ',')}\r\n`).join('');
  const row = await input(page, title);
  await chooseCell(row.getByRole('textbox', { name: /row 1$/ }).first());
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
  await expect(row).toContainText(`Pasted ${rows.length} rows`);
}

/** The words and numbers of the verdict, once it is current and differs from `former`. */
export async function verdict(page: Page, former?: string) {
  let text = '';
  await expect(async () => {
    text = await region(page, 'Verdict').innerText();
    expect(text).toContain('Peak SFPOF');
    expect(text).not.toBe(former);
    expect(await region(page, 'Results').innerText()).not.toContain('Stale result');
    // The new result may have come between the two looks.
    expect(await region(page, 'Verdict').innerText()).toBe(text);
  }).toPass({ timeout: 30_000 });
  return text;
}
