import { join } from 'node:path';
import { createProject } from '../../src-main/project/create';
import { ProjectStore } from '../../src-main/project/store';
import { bracket, editOf, putCase } from '../main/scratch';
import { startDecoy } from './decoy';
import { expect, windowTest, type App } from './harness';
import { enter, field, messageField, sections, verdict } from './screens';
import { lackOfTracer, socketTrace } from './socket-trace';

function projectIn(folder: string) {
  const path = join(folder, 'Trainer.longeron');
  createProject(path);
  const store = ProjectStore.open(path);
  store.edit(editOf([putCase('a', bracket())]));
  store.close();
  return 'Trainer.longeron';
}

/** Sets every process to work: the window, the store, the engine, the typesetter and the PDF viewer. */
async function doTheMainJob({ page, command }: App) {
  await sections(page).first().click();
  const before = await verdict(page);
  await enter(page, 'Service', { 'Service life': '3000' });
  await verdict(page, before);
  // Typing is what would make Chromium fetch a dictionary.
  await (await field(page, 'Description and remarks', 'Remarks')).pressSequentially('Checked twice ');
  await command('previewReport');
  await expect(page.getByRole('tabpanel').getByRole('status')).toContainText('up to date');
  await command('saveReport', 'Trainer.pdf');
  await expect(messageField(page)).toContainText(/Saved .*Trainer\.pdf/);
}

windowTest('electron', 'a whole run tries to reach no address', async ({ start, folder, skipFor }) => {
  skipFor(lackOfTracer());
  const trace = socketTrace(folder);
  const app = await start(projectIn(folder), trace.wrap);
  await doTheMainJob(app);
  expect(trace.calls()).toEqual([]);

  // The trace does show an attempt, when there is one.
  const { tcp } = await startDecoy();
  await app.electron.evaluate((_, url) => fetch(url).catch(() => undefined), `http://${tcp}/`);
  await app.quit();
  expect(trace.calls()).toEqual([expect.stringContaining(`htons(${tcp.split(':')[1]})`)]);
});

windowTest('browser', 'a whole run tries to reach no address', async ({ start, folder, skipFor }) => {
  skipFor(lackOfTracer());
  const trace = socketTrace(folder);
  const app = await start(projectIn(folder), trace.wrap);
  await doTheMainJob(app);
  await app.quit();
  expect(trace.calls()).toEqual([]);
});
