import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixtureCase } from '../engine/cases';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { enter, messageField, sections, verdict } from './screens';

windowTest(
  'browser',
  'a plan is made and adopted, and an inspection is dragged and put back',
  async ({ start, assessExample }) => {
    assessExample();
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
  },
);

windowTest(
  'browser',
  'the damage-tolerance intervals and a modification’s latest hour are found, printed and adopted',
  async ({ start, folder }) => {
    const { page, command } = await start();
    const { plan, ...longeron } = fixtureCase('plan');
    const modifications = [{ time: 5000, to: 'as-built', cracks: 'removed', cost: 800 }];
    const costs = { inspection: 10, repair: 100, failure: 1e6 };
    const life = {
      serviceLife: 7000,
      repairs: [{ to: 'as-built' }],
      modifications,
      plan: { ...plan, step: 10, costs },
    };
    writeFileSync(join(folder, 'case.json'), JSON.stringify({ ...longeron, ...life }));
    await command('newProject', 'rule.longeron');
    await expect(page.getByRole('tree')).toBeVisible();
    await command('addCases');
    await page.getByRole('checkbox', { name: 'case.json' }).check();
    await page.getByRole('button', { name: 'Open', exact: true }).click();
    await page.getByRole('tab', { name: 'Plan' }).click();

    const rule = page.getByRole('region', { name: 'Damage-tolerance intervals' });
    await rule.getByRole('button', { name: 'Add the intervals' }).click();
    for (const [name, text] of [
      ['Detectable size', '3'],
      ['Limit stress', '140'],
      ['A measured crack', '3'],
    ]) {
      await rule.getByRole('textbox', { name, exact: true }).fill(text);
    }
    await expect(rule).toContainText('First inspection at 1,540, then every 651 equivalent hours.');
    await expect(rule).toContainText('The rule inspects sooner');
    await expect(rule).toContainText('1,302');

    const latest = page.getByRole('region', { name: 'Latest hour for a modification' });
    await latest.getByRole('button', { name: 'Find the latest hour' }).click();
    await expect(latest).toContainText(/by 3,87\d h, to hold 10⁻⁷ a flight to 7,000 h/);
    await command('saveReport', 'rule.pdf');
    await expect(messageField(page)).toContainText('rule.pdf');
    await expectInPdf(
      join(folder, 'rule.pdf'),
      'then every 651 equivalent hours',
      'Remaining growth life',
      'cracks removed: by 3,87',
    );
    await latest.getByRole('button', { name: /^Adopt/ }).click();
    await expect(page.getByRole('tabpanel')).toContainText(/No further inspection is needed/);

    await rule.getByRole('button', { name: 'Adopt: Damage tolerance' }).click();
    await expect(rule).toContainText('Both inspect next at 1,540 h');
    await command('undo');
    await expect(rule).not.toContainText('Both inspect');
  },
);
