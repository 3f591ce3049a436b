import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCase, type ResultOf } from '../../src-engine/analyses';
import { convertDraft } from '../../src-engine/input/conversion';
import type { Draft } from '../../src-engine/input/draft';
import { roles } from '../../src-engine/risk/roles';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { readCaseFile } from '../../src-main/import/case-file';
import { additionOf } from '../../src-main/project/add-cases';
import { createExample } from '../../src-main/project/create';
import { exportCases } from '../../src-main/project/export-cases';
import { offerOf } from '../../src-main/project/fit-offer';
import type { ProjectStore } from '../../src-main/project/store';
import { caseName, casesInOrder } from '../../src-shared/project/control-points';
import { basisOf } from '../../src-shared/project/fits';
import { resolveCase } from '../../src-shared/project/links';
import type { Dataset } from '../../src-shared/project/model';
import { outdatedIn } from '../../src-shared/project/outdated';
import { takeDetectableSize, takeFit, takeLogRate, updateFromFit } from '../../src-shared/project/take-fit';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { bracket, editOf, openStore, putCase, scratchFolder, scratchStore } from './scratch';

const [STRESS, TOUGHNESS, FLANGE] = ['Peak stress from flights', 'Toughness from specimens', 'Frame flange'];

function example() {
  const path = join(scratchFolder(), 'example.longeron');
  createExample(path);
  return openStore(path);
}

const caseOf = ({ project }: ProjectStore, name: string) =>
  casesInOrder(project).filter((stored) => caseName(stored) === name)[0];
const flange = (store: ProjectStore) => resolveCase(caseOf(store, FLANGE).draft, store.project);
const outdatedBy = (store: ProjectStore, name = FLANGE) =>
  outdatedIn(store.project).cases[caseOf(store, name).id]?.map(({ fitName }) => fitName) ?? [];
const files = (store: ProjectStore) => exportCases(store, scratchFolder()).map(({ path }) => path);
const add = (store: ProjectStore, paths: string[]) =>
  store.edit(
    additionOf(
      paths.map((path) => readCaseFile(path)),
      store,
    ),
  );

function changeCase(store: ProjectStore, name: string, fields: Draft) {
  const stored = caseOf(store, name);
  store.edit(editOf([{ type: 'case', id: stored.id, value: { ...stored, draft: { ...stored.draft, ...fields } } }]));
}

function changeDataset(store: ProjectStore, name: string, change: (dataset: Dataset) => Partial<Dataset>) {
  const [dataset] = Object.values(store.project.datasets).filter((candidate) => candidate.name === name);
  store.edit(editOf([{ type: 'dataset', id: dataset.id, value: { ...dataset, ...change(dataset) } }]));
}

describe('values taken from a fit', () => {
  it('inherit the status of its records, and are near what those were generated from', () => {
    const input = flange(example());
    const synthetic = flaggedInputs(input).filter(({ status }) => status === 'synthetic');
    expect(synthetic.map(({ path }) => path.join()).sort()).toEqual(['flightHours', 'maxStress', 'toughness']);
    expect(input.flightHours).toBeCloseTo(43 / 60, 1);
    expect(Math.abs(Number((input.maxStress as Draft).location) - 69.9)).toBeLessThan(5);
  });

  it('are outdated by a setting, but not by a name or a note', () => {
    const store = example();
    changeDataset(store, 'Flight records', ({ draft }) => ({
      name: 'Flights',
      draft: { ...draft, source: { note: 'x' } },
    }));
    changeCase(store, STRESS, { name: 'Stress', remarks: 'Checked.' });
    expect(outdatedIn(store.project)).toEqual({ cases: {}, datasets: {} });
    changeCase(store, 'Stress', { above: 5 });
    expect(outdatedBy(store)).toEqual(['Stress']);
    expect(Object.keys(outdatedIn(store.project).datasets)).toHaveLength(1);
  });

  it('include the scatter of growth, which goes stale and is taken again', () => {
    const store = example();
    const offer = (growthScatter: number) => ({
      origin: {
        name: 'rates',
        model: 'growth-rate',
        caseId: 'rates',
        basis: basisOf(store.project.cases.rates, store.project),
        result: '',
      },
      units: { length: 'mm', stress: 'MPa' } as const,
      inputs: { growthScatter },
    });
    store.edit(editOf([putCase('rates', { kind: 'fit', name: 'rates' })]));
    store.edit(takeFit(offer(1 / 7), { caseIds: [caseOf(store, FLANGE).id] }, store.project, () => 'unused')!);
    expect(flange(store).growthScatter).toBe(0.142857);
    changeCase(store, 'rates', { perHour: 2 });
    expect(outdatedBy(store)).toEqual(['rates']);
    store.edit(updateFromFit(offer(0.2), store.project)!);
    expect([flange(store).growthScatter, outdatedBy(store)]).toEqual([0.2, []]);
  });

  it('include a fleet’s ln Q and test cracks, but only if the rate is per hour', () => {
    const store = example();
    const FLEET = 'Ten aircraft';
    const data = {
      columns: ['a', 't1', 't2', 't3'],
      rows: [
        [1, 0, 0, 0],
        [Math.E, 1000, 2000, 4000],
      ],
    };
    const fit = { kind: 'fit', name: 'rates', model: 'growth-rate', units: { length: 'mm', stress: 'MPa' }, size: 1 };
    const offer = () => {
      const stored = caseOf(store, 'rates');
      return offerOf(stored, store.project, runCase({ ...stored.draft, data }) as ResultOf<'fit'>);
    };
    const fleet = () => caseOf(store, FLEET);
    store.edit(editOf([putCase('rates', fit)]));
    expect(takeLogRate(offer(), fleet())).toBeNull();

    changeCase(store, 'rates', { perHour: 1 });
    store.edit(takeLogRate(offer(), fleet())!);
    expect(fleet().draft).toMatchObject({ logRate: { mean: expect.closeTo(-Math.log(2000), 4) }, testCracks: 3 });
    changeCase(store, 'rates', { perHour: 2 });
    expect(outdatedBy(store, FLEET)).toEqual(['rates']);
    store.edit(updateFromFit(offer(), store.project)!);
    expect(fleet().draft).toMatchObject({ logRate: { mean: expect.closeTo(-Math.log(1000), 4) } });
    expect(outdatedBy(store, FLEET)).toEqual([]);

    changeCase(store, FLEET, { testCracks: 2 });
    expect(fleet().draft).toMatchObject({ logRate: { source: { fit: { cut: 'edited' } } } });
  });

  it('are outdated through a further fit', () => {
    const store = example();
    const take = (id: string, inputs: object, caseIds: string[]) => {
      const origin = {
        name: id,
        model: '',
        caseId: id,
        basis: basisOf(store.project.cases[id], store.project),
        result: '',
      };
      const offer = { origin, units: { length: 'mm', stress: 'MPa' } as const, inputs };
      store.edit(takeFit(offer, { caseIds, flawField: 'repairFlaw' }, store.project, () => `of-${id}`) ?? editOf([]));
    };
    const curve = { kind: 'fit', name: 'curve', hours: 1 };
    store.edit(editOf([putCase('curve', curve), putCase('flaws', { kind: 'fit' }), putCase('a', bracket())]));
    take('curve', { growth: bracket().growth }, ['flaws']);
    take('flaws', { initialFlaw: { type: 'weibull', shape: 1, scale: 0.1 } }, ['a']);
    expect(store.project.cases.a.draft.repairFlaw).toEqual({ datasetId: 'of-flaws' });
    expect(outdatedBy(store, 'Bracket')).toEqual([]);
    changeCase(store, 'curve', { hours: 2 });
    expect(outdatedBy(store, 'Bracket')).toEqual(['curve']);
  });

  it('are cut loose by a hand edit or the fit’s deletion, but not by a change of units', () => {
    const store = example();
    const units = { length: 'in', stress: 'ksi' } as const;
    changeDataset(store, STRESS, (dataset) => ({
      units,
      draft: convertDraft(dataset.draft, roles.maxStress, dataset.units, units),
    }));
    expect(flange(store)).not.toHaveProperty('maxStress.source.fit.cut');
    changeDataset(store, STRESS, ({ draft }) => ({ draft: { ...draft, scale: 1 } }));
    changeCase(store, FLANGE, { flightHours: 1 });
    changeCase(store, STRESS, { above: 5 });
    store.edit(editOf([putCase(caseOf(store, TOUGHNESS).id, null)]));
    expect(outdatedBy(store)).toEqual([]);
    expect(flange(store)).toMatchObject({
      maxStress: { source: { fit: { cut: 'edited' } } },
      sources: { flightHours: { fit: { cut: 'edited' } } },
      toughness: { source: { fit: { cut: 'deleted' } } },
    });
    store.undo();
    expect(flange(store)).not.toHaveProperty('toughness.source.fit.cut');
  });
});

describe('exported fits', () => {
  it('come back with their records and their ties, and export the same again', () => {
    const [first, copy] = [files(example()), scratchStore()];
    add(copy, first);
    const texts = (paths: string[]) => paths.map((path) => JSON.parse(readFileSync(path, 'utf8')) as Draft);
    expect(texts(files(copy))).toEqual(texts(first));
    expect(texts(first)[7]).toHaveProperty('data.rows.length', 3000);
    expect(JSON.stringify(copy.project)).not.toContain('"rows"');
    expect(outdatedBy(copy)).toEqual([]);
    changeCase(copy, STRESS, { above: 5 });
    expect(outdatedBy(copy)).toEqual([STRESS]);
  });

  it('leave a stale section stale, whether or not they are added with it', () => {
    const [store, copy] = [example(), scratchStore()];
    changeCase(store, STRESS, { above: 5, name: 'Stress' });
    const paths = files(store);
    add(copy, paths.slice(0, 6));
    expect(outdatedBy(copy)).toEqual(['Stress']);
    add(copy, paths.slice(6));
    expect(outdatedBy(copy)).toEqual(['Stress']);
    changeCase(copy, 'Stress', { above: 4.6 });
    expect(outdatedBy(copy)).toEqual([]);
  });
});

it('gives a damage-tolerance rule a POD fit’s a90/95, which follows the fit through a change of units until it is edited', () => {
  const store = scratchStore();
  const rows = Array.from({ length: 80 }, (_, i) => [0.5 + i / 20, Number(i + ((i * 7) % 30) > 45)]);
  const units = { length: 'mm', stress: 'MPa' } as const;
  const fit = {
    kind: 'fit',
    name: 'Trials',
    model: 'pod-hit-miss',
    units,
    size: 1,
    hit: 2,
    data: { columns: ['a', 'hit'], rows },
  };
  const section = {
    ...bracket(),
    controlPoint: 'Section',
    units,
    damageTolerance: { initialSize: 1.27, limitStress: 140 },
  };
  store.edit(editOf([putCase('fit', fit), putCase('section', section)]));
  const result = runCase(fit) as ResultOf<'fit'>;
  store.edit(takeDetectableSize(offerOf(store.project.cases.fit, store.project, result), store.project.cases.section)!);
  const rule = () => store.project.cases.section.draft.damageTolerance;
  expect(rule().detectableSize).toBeCloseTo(result.a90_95, 4);

  const inches = { length: 'in', stress: 'ksi' } as const;
  changeCase(store, 'Section', {
    ...convertDraft(store.project.cases.section.draft, riskCaseSchema, units, inches),
    units: inches,
  });
  changeCase(store, 'Trials', { data: { ...fit.data, rows: rows.map(([size, hit]) => [2 * size, hit]) } });
  expect(outdatedBy(store, 'Section')).toEqual(['Trials']);
  const doubled = store.project.cases.fit;
  store.edit(updateFromFit(offerOf(doubled, store.project, runCase(doubled.draft)), store.project)!);
  expect(rule().detectableSize).toBeCloseTo((2 * result.a90_95) / 25.4, 4);
  changeCase(store, 'Section', { damageTolerance: { ...rule(), detectableSize: 0.1 } });
  expect(rule().source.fit.cut).toBe('edited');
});
