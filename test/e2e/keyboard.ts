/* An analyst with no mouse, who must always see where the focus is. */
import type { Locator, Page } from '@playwright/test';
import { expect } from './harness';

const MOST_STOPS = 80;

/** Runs in the page. What is wrong with the focus, if anything. */
function focusFault() {
  const focused = document.activeElement!;
  if (focused === document.body) return 'nothing has the focus';
  const place = document.getElementById(focused.getAttribute('aria-activedescendant') ?? '') ?? focused;
  const hasRing = (each: Element | null) => each?.clientWidth && getComputedStyle(each).outlineStyle !== 'none';
  const cellFrame = focused.closest('[role=grid]')?.querySelector('.dsg-active-cell');
  const ring = cellFrame ?? [place, place.nextElementSibling, place.firstElementChild].find(hasRing);
  const name = place.outerHTML.slice(0, 200);
  if (!ring) return `no ring round ${name}`;
  const { left, top, right, bottom } = ring.getBoundingClientRect();
  const x = (left + right) / 2;
  const inSight = [top + 2, (top + bottom) / 2, bottom - 2].some((y) => {
    const hit = document.elementFromPoint(x, y);
    return hit && (hit.contains(place) || place.contains(hit) || ring.contains(hit));
  });
  return inSight ? undefined : `out of sight: ${name}`;
}

export function keyboardOf(page: Page) {
  async function press(...keys: string[]) {
    for (const key of keys) {
      await page.keyboard.press(key);
      if (!(await page.evaluate(focusFault))) continue;
      await expect.poll(() => page.evaluate(focusFault), { message: `after ${key}` }).toBeUndefined();
    }
  }

  /** Presses `key` until `target` has the focus. */
  async function reach(target: Locator, key = 'Tab') {
    const element = await target.elementHandle();
    for (let stops = 0; stops < MOST_STOPS; stops++) {
      if (await element!.evaluate((each) => each === document.activeElement)) return;
      await press(key);
    }
    throw new Error(`${key} never reaches ${target}`);
  }

  async function activate(target: Locator, key = 'Tab') {
    await reach(target, key);
    await press('Enter');
  }

  async function write(target: Locator, text: string) {
    await reach(target);
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type(text);
  }

  /** A menu takes the focus a moment after it opens. */
  const intoMenu = () => expect(page.getByRole('menu').getByRole('menuitem').first()).toBeFocused();

  /** Chooses from the menu bar. */
  async function choose(menu: string, item: string) {
    await press('F10');
    await activate(page.getByRole('menuitem', { name: menu, exact: true }), 'ArrowRight');
    await intoMenu();
    await activate(page.getByRole('menuitem', { name: item }), 'ArrowDown');
  }

  return { press, reach, activate, write, intoMenu, choose };
}
