import { expect, test } from 'vitest';
import { newFitDraft } from '../../src-renderer/fits/new-draft';
import { canTake, replacedIn } from '../../src-renderer/fits/replacements';
import { firstChoices, withColumn, withRecords } from '../../src-renderer/fits/with-records';
import { fitForms } from '../../src-shared/importing/fit-forms';
import { recordsDataset } from '../../src-shared/project/table-reference';
import { wordingFor } from '../../src-shared/translation';

const records = (units: Record<string, string | undefined>) =>
  recordsDataset('r', 'Records', {
    table: 'hash',
    rowCount: 9,
    columns: Object.entries(units).map(([name, unit]) => ({ name, unit, type: 'number', missing: 0 })),
  });

test('columns and units are guessed from the headers of new records', () => {
  const draft = withRecords(
    newFitDraft('pod-hit-miss'),
    'pod-hit-miss',
    'data',
    records({ Size: 'in', Hit: undefined }),
  );
  expect(draft).toMatchObject({ data: { datasetId: 'r' }, size: 'Size', sizeUnit: 'in', hit: 'Hit' });
});

test('a chosen column is kept with its own unit, and one that the new records lack is dropped', () => {
  const before = { ...newFitDraft('weibull'), column: 'Q7', sizeUnit: 'mils', censored: 'Runout' };
  const draft = withRecords(before, 'weibull', 'data', records({ Size: 'mm', Q7: undefined }));
  expect(draft).toMatchObject({ column: 'Q7', sizeUnit: 'mils' });
  expect(draft).not.toHaveProperty('censored');
});

test('a unit that the header does not give is left open, and is never that of the column before', () => {
  const [kc, plain] = records({ Kc: 'ksi√in', Value: undefined }).draft.columns;
  expect(firstChoices('normal', [plain])).toEqual({ column: 'Value', stressUnit: null });
  const before = firstChoices('normal', [kc, plain]);
  expect(before).toEqual({ column: 'Kc', stressUnit: 'ksi' });
  expect(withColumn(before, fitForms.normal.columns[0], plain)).toEqual({ column: 'Value', stressUnit: null });
  expect(withRecords(before, 'normal', 'data', records({ Value: undefined })).stressUnit).toBeNull();
  expect(withRecords(before, 'normal', 'data', records({ Kc: 'MPa√m' })).stressUnit).toBe('MPa');
});

test('an optional column takes its open unit away with it', () => {
  const fit = withColumn({ duration: 'Time', durationUnit: null }, fitForms['peak-stress'].columns[1], undefined);
  expect(fit).toEqual({});
});

test('a section is told only of the values that it would lose', () => {
  const section = { maxStress: { type: 'gumbel' }, flightHours: 0.72 };
  expect(replacedIn(section, ['maxStress', 'flightHours'], wordingFor('en'))).toEqual([
    'Replaces Mean flight length: 0.72 h',
  ]);
  expect(canTake(section, ['pod'])).toBe(false);
  expect(canTake({ inspections: [{ time: 100 }] }, ['pod'])).toBe(true);
});
