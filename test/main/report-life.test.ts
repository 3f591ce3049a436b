import { expect, test } from 'vitest';
import { additionOf } from '../../src-main/project/add-cases';
import { exportCase } from '../../src-main/project/export-cases';
import { inputSheets } from '../../src-main/report/workbook/inputs';
import { linkedDatasetIds, resolveCase } from '../../src-shared/project/links';
import { applyChanges } from '../../src-shared/project/model';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { wordingFor } from '../../src-shared/translation';
import { printedCase } from '../shared/printed-case';
import { computed, expectPrinted, pagesOf, reportOf } from './printed-report';
import { scratchStore } from './scratch';

const pod = { type: 'lognormal', median: 1.27, sigma: 0.5 };
const gLimit = { type: 'gumbel', location: 65, scale: 5, source: { dataset: 'g limit', status: 'synthetic' } };
const flaw = { type: 'weibull', shape: 1.5, scale: 0.04, source: { dataset: 'Reamed hole', status: 'illustrative' } };
const geometry = {
  points: [
    [0.25, 0.021],
    [30, 0.45],
  ],
};
const life = {
  inspections: [
    { time: 5000, pod },
    { time: 3300, pod, findings: [{ size: 2.6 }] },
    { time: 2000, pod, findings: [] },
  ],
  usage: [
    { from: 3500, name: 'g limit', maxStress: gLimit },
    { from: 2500, severity: 1.35, stressShare: 1.1 },
  ],
  configurations: [
    { name: 'Reamed', flaw },
    { name: 'Doubler', flaw, geometry, repairs: [{ to: 'as-built' }] },
  ],
  repairs: [{ upTo: 1.2, to: 'Reamed' }, { upTo: 6, to: 'Doubler' }, { to: 'as-built' }],
  modifications: [{ time: 4000, to: 'Doubler', cracks: 'kept' }],
  flown: 3500,
};

test('the report gives a life in order of time, its configurations, and their method', async () => {
  expectPrinted(
    await pagesOf(reportOf([computed(life)])),
    [
      '2,000 Inspection POD 1; clear recorded',
      '2,500 Usage severity 1.35; 1.1 × the case’s peak stress recorded',
      '3,300 Inspection POD 1; crack of 2.6 mm found recorded',
    ].join(''),
    '4,000 Modification becomes: Doubler; cracks kept planned',
    'peak stress 1: B = 65, A = 5 MPa planned',
    'Sizing error, SD of ln a 0.2',
    'Repair up to 1.2 mm Reamed Repair up to 6 mm Doubler Repair of a larger crack As built',
    ...['Configuration “Doubler”', 'Doubler: Geometry K/σ', 'Reamed hole', 'Configuration “Reamed”, Flaw'],
    'Known outcomes update the risk',
  );
});

test('the report gives the uncertainty of growth beside its scatter', async () => {
  expectPrinted(
    await pagesOf(reportOf([computed({ growthScatter: 0.15, growthUncertainty: 0.2 })])),
    'SD of ln speed 0.15',
    'Growth uncertainty, shared by the fleet 0.2',
    'Both, in quadrature 0.25',
  );
});

test('the workbook lists a clear inspection, and a life’s units', () => {
  const [sheet] = inputSheets([{ ...computed(life), title: 'Spar' }], false, wordingFor('en'));
  const text = JSON.stringify(sheet.rows.map((row) => row.map(({ value }) => value)));
  expect(text).toContain('"Inspections, row 3, Outcome","clear"');
  expect(text).toContain('"Inspections, row 2, Outcome, row 1, Crack size",2.6,"mm"');
  expect(text).toContain('"Usage, row 1, From",3500,"h"');
});

test('the datasets of configurations and usage are linked, flagged and exported', () => {
  const store = scratchStore();
  const project = applyChanges(
    store.project,
    additionOf([{ file: 'a.json', draft: { ...printedCase, ...life } }], store).changes,
  );
  const [stored] = Object.values(project.cases);
  const names = linkedDatasetIds(stored.draft).map((id) => project.datasets[id].name);
  expect(names.sort()).toEqual(['Reamed hole', 'Sheet coupons', 'g limit']);
  expect(flaggedInputs(resolveCase(stored.draft, project)).map(({ path }) => path.join('.'))).toEqual([
    'growth',
    'usage.0.maxStress',
    'configurations.0.flaw',
    'configurations.1.flaw',
  ]);
  const edited = Object.create(store, { project: { value: project } });
  expect(JSON.parse(exportCase(stored, edited).text)).toMatchObject(life);
});
