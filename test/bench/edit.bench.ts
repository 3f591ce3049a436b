import { join } from 'node:path';
import { median, report } from './measure';
import { inScratchFolder } from './window';

/** Runs in the page: from the next keystroke to the frame after the verdict has changed. */
function timeNextEdit() {
  const verdict = document.querySelector('[aria-label="Verdict"]');
  const before = verdict.textContent;
  window.redrawn = new Promise((done) => {
    let start;
    document.addEventListener('input', () => (start = performance.now()), { once: true, capture: true });
    new MutationObserver((_, observer) => {
      if (verdict.textContent === before) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
    }).observe(verdict, { subtree: true, characterData: true, childList: true });
  });
}

await inScratchFolder(async ({ folder, longeron, open }) => {
  const project = join(folder, 'edit.longeron');
  longeron('new', project);
  longeron('add', project, 'test/fixtures/cases/longeron-inspected.json');
  const { page } = await open(project);
  await page.getByRole('treeitem', { name: 'Canopy longeron with inspections' }).click();
  const toughness = page.getByRole('region', { name: 'Fracture toughness', exact: true });
  await toughness.getByRole('button', { expanded: false }).first().click();

  for (const method of ['Lincoln', 'Conditional']) {
    await page.getByRole('combobox', { name: 'Method' }).selectOption(method);
    const times = [];
    for (let edit = 0; edit < 15; edit++) {
      await page.waitForTimeout(500);
      await page.evaluate(timeNextEdit);
      await toughness.getByRole('textbox', { name: 'Mean', exact: true }).fill(String(37 + edit));
      times.push(await page.evaluate(() => window.redrawn));
    }
    report(`a keystroke to the redrawn result, ${method.toLowerCase()}, median of 15`, median(times), 'ms', 250);
  }
});
