import { expect, test } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { geometrySchema, growthSchema } from '../../src-engine/fracture/schema';
import { exampleParisStudy } from '../../src-main/example/studies/paris-life';
import { withFitSpectrum, withHistory } from '../../src-renderer/studies/paris-life/spectrum-edits';
import { takeCurve } from '../../src-renderer/studies/paris-life/take-curve';

test('a fit’s count is copied in the study’s units, with its hours and its source', () => {
  const fit = { units: { length: 'in', stress: 'ksi' }, spectrum: { hours: 3, levels: [{ stress: 10, cycles: 4 }] } };
  const study = withFitSpectrum(withHistory(exampleParisStudy, 'records', { name: 'Stress' }), fit, { note: 'Copied' });
  expect(study).toMatchObject({ flightHours: 3, spectrum: [{ stress: expect.closeTo(68.9476, 4), cycles: 4 }] });
  expect(study.sources).toEqual({ C: exampleParisStudy.sources.C, spectrum: { note: 'Copied' } });
  expect(runCase(study).cyclesPerHour).toBeCloseTo(4 / 3);
});

test('the mean curve and its K/σ become valid datasets that the section links to', () => {
  const result = runCase(exampleParisStudy);
  const project = { cases: { a: { id: 'a', position: 1, draft: { kind: 'risk' } } } };
  const ids = ['g', 'k'];
  const target = { caseIds: ['a'], roles: ['growth', 'geometry'], name: 'Cap', source: { note: 'Study' } };
  const [growth, geometry, section] = takeCurve(result, target, project, () => ids.shift()).map(
    ({ value }) => value.draft,
  );
  expect(growthSchema.parse(growth).points.at(-1)).toEqual([expect.closeTo(result.meanLife, 4), 15]);
  expect(geometrySchema.parse(geometry).points[0]).toEqual([
    1.5,
    expect.closeTo(1.12 * Math.sqrt(Math.PI * 0.0015), 9),
  ]);
  expect(section).toEqual({ kind: 'risk', growth: { datasetId: 'g' }, geometry: { datasetId: 'k' } });
});
