import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { bracket, editOf, putCase } from './scratch';
import { heldEngine, startWorkstation, valueOf } from './test-host';

const put = (fields) => editOf([putCase('a', bracket(fields))]);
const tick = () => new Promise(setImmediate);

async function startWith(fields) {
  const engine = heldEngine();
  const workstation = await startWorkstation(engine.start);
  await workstation.api.edit(put(fields));
  await engine.answerAll();
  return { engine, ...workstation };
}

describe('a supplement', () => {
  it('leaves the live result alone, even with settings that are refused', async () => {
    const { api, engine, told } = await startWith({});
    await api.edit(put({ sensitivity: { share: 'much' } }));
    expect([engine.held, told.assessments.a.state]).toEqual([[], 'current']);
  });

  it('is computed once, whatever other supplements are asked for, and is kept in the file', async () => {
    const { api, engine, path } = await startWith({ sensitivity: {} });
    const calls = [api.supplement('a', 'sensitivity'), api.supplement('a', 'sensitivity')];
    await tick();
    expect(engine.held).toHaveLength(1);
    await engine.answer();
    const { sensitivity } = runCase(bracket({ sensitivity: {} }));
    expect(await Promise.all(calls.map(valueOf))).toEqual([sensitivity, sensitivity]);

    await api.edit(put({ sensitivity: {}, check: {} }));
    await api.closeProject();
    await api.openRecent(path);
    expect(await valueOf(api.supplement('a', 'sensitivity'))).toEqual(sensitivity);
    expect(engine.held).toEqual([]);
  });

  it('ends when it is cancelled, and when an edit overtakes it', async () => {
    const { api, told } = await startWith({ sensitivity: {} });
    for (const stop of [() => api.cancel(told.jobs[0].id), () => api.edit(put({ sensitivity: { share: 0.2 } }))]) {
      const call = api.supplement('a', 'sensitivity');
      await tick();
      await stop();
      expect(await valueOf(call)).toBeNull();
      expect(told.jobs).toEqual([]);
    }
  });
});

it('an assembled case is superseded within its slot, and found again by its hash', async () => {
  const { api, engine } = await startWith({});
  const [first, second] = [4000, 4500].map((serviceLife) => api.computeCached('slot', bracket({ serviceLife })));
  await tick();
  await engine.answerAll();
  expect([await valueOf(first), await valueOf(second)]).toMatchObject([null, { serviceLife: 4500 }]);
  expect(await valueOf(api.computeCached('other', bracket({ serviceLife: 4500 })))).toEqual(await valueOf(second));
  expect(engine.held).toEqual([]);
});
