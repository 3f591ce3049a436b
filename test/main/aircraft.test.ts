import { expect, it } from 'vitest';
import { noProgress } from '../../src-engine/progress';
import { tasks } from '../../src-main/jobs/engine/tasks';
import { totalBasis, totalCautions } from '../../src-shared/results/aircraft';
import { wordingFor } from '../../src-shared/translation';
import { bracket, editOf, putCase } from './scratch';
import { startWorkstation, valueOf } from './test-host';

const point = (name, changes = {}) => putCase(name, bracket({ controlPoint: name, ...changes }));

/** An engine that works in this process, and notes its tasks. */
function notingEngine(done) {
  let reply;
  return () => ({
    send: ({ type, id, task, input }) => {
      if (type !== 'run') return;
      done.push(task);
      setImmediate(() => reply({ id, type: 'done', output: tasks[task](input, noProgress) }));
    },
    onMessage: (listener) => (reply = listener),
    onExit: () => undefined,
    kill: () => undefined,
  });
}

it('sums stored results, solves only what was edited, and says what it lacks', async () => {
  const done = [];
  const { api, told, path } = await startWorkstation(notingEngine(done));
  const settled = () => expect.poll(() => told.jobs).toEqual([]);
  await api.edit(editOf([point('Rib'), point('Spar', { serviceLife: 4000 }), point('Lug', { serviceLife: null })]));
  await settled();
  const risk = await valueOf(api.aircraftRisk());
  expect(totalCautions(risk, wordingFor('en'))).toEqual([expect.stringContaining('it lacks Lug')]);
  expect(totalBasis(risk, wordingFor('en'))[0]).toContain('ends at 4,000\u00a0h, the shortest service life (Spar)');

  done.length = 0;
  await api.edit(editOf([point('Rib', { locations: 3 })]));
  await settled();
  const edited = await valueOf(api.aircraftRisk());
  expect(edited.total.locations).toBe(4);
  await api.closeProject();
  await api.openRecent(path);
  expect(await valueOf(api.aircraftRisk())).toEqual(edited);
  expect(done).toEqual(['run', 'aircraft']);
});
