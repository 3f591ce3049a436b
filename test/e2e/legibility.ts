/* What stands between a reader and the window as it is now. */
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** Serious and critical findings, by every rule. Frames hold only Chromium's own PDF viewer. */
async function axeFindings(page: Page, scope: string) {
  // Loading axe takes longer than running it, so a page is given it only once.
  const loaded = await page.evaluate(() => 'axe' in window);
  const { violations } = await new AxeBuilder({ page, ...(loaded && { axeSource: ';' }) })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], iframes: false })
    .include(scope)
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, any, all, none }) => `${id}: ${[...any, ...all, ...none][0].message} ${html.slice(0, 200)}`),
    );
}

/** Runs in the page. Text may be cut short only where it can be scrolled to, or a tooltip gives it whole. */
function layoutFindings(scope: string) {
  const findings: string[] = [];
  const sides = { overflowX: ['left', 'right'], overflowY: ['top', 'bottom'] } as const;
  const isCut = (text: Node, overflow: keyof typeof sides) => {
    const range = document.createRange();
    range.selectNode(text);
    const own = range.getBoundingClientRect();
    const [from, to] = sides[overflow];
    for (let box = text.parentElement; box; box = box.parentElement) {
      const style = getComputedStyle(box);
      if (style[overflow] === 'auto' || style[overflow] === 'scroll') return false;
      if (style[overflow] === 'visible') continue;
      const frame = box.getBoundingClientRect();
      // A box of one pixel holds words that are meant for a screen reader.
      if (frame.width <= 1) return false;
      if (own[from] < frame[from] - 2 || own[to] > frame[to] + 2) return true;
    }
    return false;
  };

  const texts = document.createTreeWalker(document.querySelector(scope)!, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    const words = text.textContent!.trim();
    const holder = text.parentElement!;
    if (!words || holder.matches('textarea') || !holder.checkVisibility({ visibilityProperty: true })) continue;
    if (holder.closest('[title]')?.getAttribute('title')!.includes(words)) continue;
    if (isCut(text, 'overflowX') || isCut(text, 'overflowY')) findings.push(`clipped: ${words}`);
  }

  for (const box of document.querySelectorAll('*')) {
    if (box.scrollWidth <= box.clientWidth + 1) continue;
    if (box === document.documentElement || /auto|scroll/.test(getComputedStyle(box).overflowX))
      findings.push(`scrolls sideways: ${box.tagName} ${box.className} ${box.ariaLabel}`);
  }
  const pen = document.createElement('canvas').getContext('2d')!;
  for (const field of document.querySelectorAll<HTMLInputElement>('input:placeholder-shown')) {
    const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(field);
    pen.font = `${fontSize} ${fontFamily}`;
    const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    if (field.checkVisibility() && pen.measureText(field.placeholder).width > room + 1)
      findings.push(`clipped: ${field.placeholder}`);
  }
  for (const list of document.querySelectorAll('[role=tablist]')) {
    const tops = [...list.querySelectorAll('[role=tab]')].map((tab) => tab.getBoundingClientRect().top);
    if (new Set(tops).size > 1) findings.push(`wrapped tabs: ${list.textContent}`);
  }
  return findings;
}

/** `scope` selects the part of the window to read. */
export async function obstaclesIn(page: Page, scope: string) {
  return [...(await page.evaluate(layoutFindings, scope)), ...(await axeFindings(page, scope))];
}
