import { expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { withFileTies } from '../../src-main/project/file-ties';
import { offerOf } from '../../src-main/project/fit-offer';
import { resolveCase } from '../../src-shared/project/links';
import { applyChanges } from '../../src-shared/project/model';
import { takeFit } from '../../src-shared/project/take-fit';
import { exponentialCase } from './cases';
import { fit, records, units } from './fits';

const warnings = ({ messages }) => messages.filter(({ level }) => level === 'warning').map(({ code }) => code);

it.each([
  ['growth-rate', { size: [1, 2, 4], a: [0, 900, 1800], b: [0, 2100, 4000] }, { size: 'size' }, ['fit-too-thin']],
  ['weibull', { a: [1, 1.01, 2, 2, 2, 2], c: [0, 0, 1, 1, 1, 1] }, { column: 'a', censored: 'c' }, ['fit-too-thin']],
  ['lognormal', { a: [0.001, 0.01, 0.05, 0.3, 1, 9] }, { column: 'a' }, ['fit-too-wide']],
  ['normal', { a: [34, 35, 36, 36.5, 38] }, { column: 'a' }, []],
])('a %s fit to %j says whether it can bear a decision', (model, columns, settings, expected) => {
  expect(warnings(fit(model, columns, settings)).filter((code) => code.startsWith('fit-'))).toEqual(expected);
});

it('warns in a result that uses such a fit, in the project and as an exported case', () => {
  const draft = { kind: 'fit', name: 'Two', model: 'normal', units, column: 'K', data: records({ K: [35, 37] }) };
  const cases = { fit: { id: 'fit', position: 1, draft }, a: { id: 'a', position: 2, draft: exponentialCase() } };
  const before = { cases, datasets: {}, settings: {} };
  const offer = offerOf(cases.fit, before, runCase(draft));
  const project = applyChanges(before, takeFit(offer, { caseIds: ['a'] }, before, () => 'taken').changes);
  const input = resolveCase(project.cases.a.draft, project);
  for (const each of [input, withFileTies(input, project)]) {
    expect(runCase(each).messages[0]).toMatchObject({
      level: 'warning',
      code: 'uncertain-input',
      values: { fit: 'Two' },
      path: ['toughness'],
    });
  }
});
