import { basename } from 'node:path';
import { electronHost } from '../e2e/harness-electron';
import { projectOf } from './command';
import { median, report } from './measure';
import { inScratchFolder } from './window';

const RUNS = 5;
const [WARM_UP_EDITS, EDITS] = [200, 1000];

async function medianSeconds(work, between) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const outcome = await work();
    times.push((performance.now() - start) / 1000);
    await between(outcome);
  }
  return median(times);
}

const startScreen = (page) => page.getByRole('button', { name: /Open the example/ }).waitFor();

/** Asks the page on every frame, since Playwright's own search by role is slow on a large one. */
const shows = (page, text) =>
  page.waitForFunction((wanted) => document.querySelector('main')?.textContent.includes(wanted), text, { timeout: 0 });

/** From File › Open to the overview with its ranked control points. */
function secondsToOpen({ page, command }, path) {
  const open = async () => {
    await command('openProject', basename(path));
    await shows(page, 'Point ');
  };
  return medianSeconds(open, async () => {
    await page.waitForTimeout(3000);
    await command('closeProject');
    await startScreen(page);
  });
}

/** The heaps are measured after a collection. */
async function megabytes({ page, electron }) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  await devtools.detach();
  const main = await electron.evaluate(({ app }) => {
    const load = process.getBuiltinModule ?? process.mainModule.require;
    load('v8').setFlagsFromString('--expose-gc');
    load('vm').runInNewContext('gc')();
    const resident = app.getAppMetrics().reduce((sum, { memory }) => sum + memory.workingSetSize, 0);
    return { heap: process.memoryUsage().heapUsed, resident };
  });
  return {
    'the window’s heap': usedSize / 2 ** 20,
    'the main process’s heap': main.heap / 2 ** 20,
    'all processes, resident': main.resident / 1024,
  };
}

/** Each edit is a step of Undo of its own, and is computed and drawn before the next. */
async function editing({ page }) {
  await page.getByRole('treeitem', { name: 'Point 0', exact: true }).click();
  const toughness = page.getByRole('region', { name: 'Fracture toughness', exact: true });
  await toughness.getByRole('button', { expanded: false }).first().click();
  const fields = ['Mean', 'Standard deviation'].map((name) => toughness.getByRole('textbox', { name, exact: true }));
  const handles = await Promise.all(fields.map((field) => field.elementHandle()));
  const verdict = () => document.querySelector('[aria-label="Verdict"]').textContent;
  const differs = (earlier) => document.querySelector('[aria-label="Verdict"]').textContent !== earlier;
  let made = 0;
  return async (count) => {
    for (const end = made + count; made < end; made++) {
      const before = await page.evaluate(verdict);
      const value = made % 2 ? 4.2 + made / 1e5 : (made % 4 ? 30 : 40) + made / 1e4;
      await handles[made % 2].fill(String(made % 4 === 1 ? value + 2 : value));
      const changed = await page.waitForFunction(differs, before);
      await changed.dispose();
    }
  };
}

if (electronHost.lack()) console.log(`  not measured: ${electronHost.lack()}`);
else
  await inScratchFolder(async ({ folder, longeron, open }) => {
    const launch = async () => {
      const app = await open(undefined, electronHost);
      await startScreen(app.page);
      return app;
    };
    report('launch to the start screen', await medianSeconds(launch, (app) => app.quit()), 's', 2);

    const [small, large] = [200, 2000].map((count) => projectOf(count, folder));
    for (const path of [small, large]) longeron('assess', path);
    const app = await launch();
    const seconds = await secondsToOpen(app, small);
    report('opening 200 control points', seconds, 's', 1);
    report('opening 2,000, as a multiple of that', (await secondsToOpen(app, large)) / seconds, '×', 10);

    await app.command('openProject', basename(small));
    const edit = await editing(app);
    await edit(WARM_UP_EDITS);
    const before = await megabytes(app);
    await edit(EDITS);
    for (const [name, after] of Object.entries(await megabytes(app))) {
      report(`1,000 edits add to ${name}, of ${before[name].toFixed(0)} MB`, after - before[name], 'MB');
    }
  });
