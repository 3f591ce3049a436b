import { expect, test } from 'vitest';
import { validate } from '../../src-engine/input/validation';
import { roles, type Role } from '../../src-engine/risk/roles';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { deleteDataset, usersOf } from '../../src-renderer/datasets/dataset-edits';
import { newRiskDraft } from '../../src-renderer/inputs/new-draft';
import { roleForms } from '../../src-renderer/inputs/role-forms';
import { applyChanges, type Dataset, type Project } from '../../src-shared/project/model';

const pod: Dataset = {
  id: 'pod',
  name: 'Eddy current',
  role: 'pod',
  units: { length: 'mm', stress: 'MPa' },
  draft: { type: 'ramp', from: 0, to: 25.4, source: { status: 'synthetic' } },
};
const inspections = [{ pod: { datasetId: 'pod' } }, { pod: { datasetId: 'other' } }];
const project: Project = {
  settings: { aircraftType: '', description: '', criteria: {} },
  datasets: { pod, other: { ...pod, id: 'other', name: 'Eddy current (2)' } },
  cases: {
    user: { id: 'user', position: 0, draft: { kind: 'risk', units: { length: 'in', stress: 'ksi' }, inspections } },
    bystander: { id: 'bystander', position: 1, draft: newRiskDraft() },
  },
};

test('a deleted dataset is written into its users, in their units', () => {
  expect(usersOf('pod', project).map(({ id }) => id)).toEqual(['user']);
  const after = applyChanges(project, deleteDataset(pod, project).changes);
  expect(Object.keys(after.datasets)).toEqual(['other']);
  expect(after.cases.user.draft.inspections).toEqual([{ pod: { ...pod.draft, to: 1 } }, inspections[1]]);
  expect(after.cases.bystander).toBe(project.cases.bystander);
});

test('a new section holds no number, and lacks only values', () => {
  expect(JSON.stringify(newRiskDraft())).not.toMatch(/\d/);
  const validation = validate(riskCaseSchema, newRiskDraft());
  expect(validation.ok ? [] : [...new Set(validation.problems.map(({ code }) => code))]).toEqual(['value-missing']);
});

test.each(Object.keys(roles) as Role[])('each form of %s asks for just what its schema needs', (role) => {
  for (const { type, parameters } of roleForms[role]) {
    const validation = validate<unknown>(roles[role], type ? { type } : {});
    expect(validation.ok ? [] : validation.problems.map(({ path }) => path?.join('.'))).toEqual(
      parameters ?? ['points'],
    );
  }
});
