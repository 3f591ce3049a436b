import { expect, test } from 'vitest';
import type { Draft } from '../../src-engine/input/draft';
import { bind } from '../../src-renderer/components/fields/binding';
import { usageTable } from '../../src-renderer/life/usage-table';
import { deletingConfiguration, periodFromToday, renamingConfiguration } from '../../src-shared/project/life-edits';
import type { Project } from '../../src-shared/project/model';
import { takeFit, type FitOffer } from '../../src-shared/project/take-fit';
import { timelineOf } from '../../src-shared/project/timeline';

const configured = (name: string): Draft => ({
  repairs: [{ upTo: 1, to: name }, { to: 'as-built' }],
  modifications: [{ time: 5, to: name }],
  configurations: [{ name }, { name: 'doubler', repairs: [{ to: name }] }],
});

test('a configuration’s uses follow its name, and ask for another when it is deleted', () => {
  expect(renamingConfiguration(configured('ream'), 0, 'bush')).toEqual(configured('bush'));
  expect(deletingConfiguration(configured('ream'), 0)).toEqual({
    repairs: [{ upTo: 1 }, { to: 'as-built' }],
    modifications: [{ time: 5 }],
    configurations: [{ name: 'doubler', repairs: [{}] }],
  });
});

test('a period from today keeps today’s severity', () => {
  const usage = [900, 100, 500].map((from) => ({ from, severity: from / 100 }));
  expect(periodFromToday({ usage, flown: 600 })).toEqual({ from: 600, severity: 5 });
});

test('a period’s own stress moves with its row, and does not pass to a row pasted over it', () => {
  const limited = { from: 100, name: 'g limit', maxStress: { datasetId: 'mild' } };
  let saved: Draft = {};
  const table = usageTable(bind({ draft: { usage: [limited] }, problems: [], save: (d) => (saved = d) }).at('usage'));
  table.set([
    [50, 2, null],
    [100, null, null, limited],
  ]);
  expect(saved.usage).toEqual([{ from: 50, severity: 2 }, limited]);
  table.type([[1000, null, null, limited]]);
  expect(saved.usage).toEqual([{ ...limited, from: 1000 }]);
  table.set([[70, 2, null, limited]]);
  expect(saved.usage).toEqual([{ from: 70, severity: 2 }]);
});

test('a fit that is taken for a usage period leaves the section’s own inputs alone', () => {
  const units = { length: 'mm', stress: 'MPa' };
  const maxStress = { type: 'gumbel', location: 70, scale: 8 };
  const draft = { kind: 'risk', units, maxStress, flightHours: 1, usage: [{ from: 0 }, { from: 9, stressShare: 0.9 }] };
  const project = { cases: { a: { id: 'a', draft } }, datasets: {} } as unknown as Project;
  const inputs = { maxStress: { ...maxStress, location: 60 }, flightHours: 2 };
  const offer = { origin: { caseId: 'fit', name: 'Mild' }, units, inputs } as FitOffer;
  const edit = takeFit(offer, { caseIds: ['a'], part: ['usage', 1] }, project, () => 'mild');
  expect(edit?.changes.at(-1)).toHaveProperty('value.draft', {
    ...draft,
    usage: [{ from: 0 }, { from: 9, maxStress: { datasetId: 'mild' } }],
  });
});

test('a timeline tells the record from the programme, and passes over what has no hour yet', () => {
  const inspections = [{ time: 40 }, { time: 20, findings: [{ size: 2 }] }, { time: '1,000' }];
  const timeline = timelineOf({ inspections, modifications: [{ time: 20 }, { time: 21 }] }, [30]);
  expect(timeline.now).toBe(20);
  expect(timeline.inspections).toEqual([
    { time: 20, index: 1, standing: 'recorded', crack: { size: 2 } },
    { time: 30, standing: 'proposed' },
    { time: 40, index: 0, standing: 'planned' },
  ]);
  expect(timeline.modifications.map(({ standing }) => standing)).toEqual(['recorded', 'planned']);
});
