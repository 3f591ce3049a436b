import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { compareAcrossEngines } from '../../src-main/issuing/corrections';
import { forkEngine } from '../../src-main/jobs/engine/fork';
import { exportCase } from '../../src-main/project/export-cases';
import { ProjectStore } from '../../src-main/project/store';
import { outcomeOf, verificationLines } from '../../src-shared/issuing/text';
import { takeFit } from '../../src-shared/project/take-fit';
import { wordingFor } from '../../src-shared/translation';
import { bracket, built, editOf, putCase, releasedProject } from './scratch';
import { startWorkstation, valueOf } from './test-host';

const engine = () => forkEngine(built('engine-process.cjs'));

it('passes the release’s report that was right, and names what is corrected in the other', async () => {
  const { api, folder, choose } = await startWorkstation(engine);
  copyFileSync(releasedProject(), join(folder, 'Released.longeron'));
  choose('Released.longeron');
  await valueOf(api.openProject());
  const [right, wrong] = await valueOf(api.verifyIssued());
  expect([right, wrong].map(outcomeOf)).toEqual(['passed', 'corrected']);
  const text = verificationLines(wrong, wordingFor('en')).join('\n');
  expect(text).toMatch(/Edge crack by the handbook – .*more risk/);
  expect(text).toMatch(/r33 – F at the end of life: .*less risk/);
  expect(text).toMatch(/Invented squadron – Failures expected in year .*less risk/);
}, 120_000);

it('warns of an uncertain fit whose values were taken without the mark', async () => {
  const { api, path } = await startWorkstation(engine);
  const data = await valueOf(api.storeRows([{ name: 'K' }], [[35], [37]]));
  const fit = { kind: 'fit', name: 'Two', model: 'normal', units: bracket().units, data, column: 'K' };
  await valueOf(api.edit(editOf([putCase('fit', fit), putCase('a', bracket())])));
  const offer = await valueOf(api.fitOffer('fit'));
  delete offer.origin.uncertain;
  const { project } = (await valueOf(api.session())).open;
  await valueOf(api.edit(takeFit(offer, { caseIds: ['a'] }, project, () => 'taken')));
  await expect
    .poll(async () => (await valueOf(api.result('a')))?.messages[0].code, { timeout: 30_000 })
    .toBe('uncertain-input');
  expect((await valueOf(api.aircraftRisk())).uncertain).toMatchObject([{ caseId: 'a' }]);
  const store = ProjectStore.open(path);
  const { text } = exportCase(store.project.cases.a, store);
  store.close();
  expect(runCase(JSON.parse(text)).messages[0].code).toBe('uncertain-input');
}, 60_000);

describe('a result of another engine', () => {
  const issued = runCase(bracket());
  const against = (change) => {
    const present = structuredClone(issued);
    change(present);
    return compareAcrossEngines(issued, present, 0.002);
  };

  it('holds through new fields, other words, other samples and changes within the accuracy', () => {
    const { agreement } = against((result) => {
      Object.assign(result, { added: 1, messages: [], curve: result.curve.slice(3), numericalError: 0 });
      result.series = result.series.slice(5).map((point) => ({ ...point, lambda: 1.001 * point.lambda }));
      result.verdict.lambda.value *= 0.999;
      result.crossings.reverse();
    });
    expect(agreement).toBe('withinTolerance');
  });

  it.each([
    [(result) => (result.verdict.lambda.value *= 1.005), 'more'],
    [(result) => (result.series.at(-2).cumulative /= 2), 'less'],
    [(result) => (result.crossings[0].time /= 2), 'more'],
    [(result) => (result.crossings[0].time = null), 'less'],
    [(result) => (result.verdict.sfpof.rating = 'other'), undefined],
  ])('is corrected by %s', (change, towards) => {
    expect(against(change)).toMatchObject({ agreement: 'different', differences: [{ towards }] });
  });
});
