import type { Change, Edit } from '../../../src-shared/project/model';
import { seeded } from '../../engine/random';

/**
 * The edit with this number, the same in every process. It writes the settings, a dataset and several cases that link
 * to it, over many of the file's pages, and deletes a case. Every record carries the number, so a mixture shows.
 */
export function numberedEdit(number: number): Edit {
  const { uniform } = seeded(number);
  const below = (limit: number) => Math.floor(uniform() * limit);
  const datasetId = `dataset-${below(3)}`;
  const first = below(8);
  const caseId = (i: number) => `case-${(first + i) % 8}`;
  const cases = Array.from({ length: 2 + below(4) }, (_, i): Change => {
    const draft = { number, toughness: { datasetId }, remarks: `${number} `.repeat(below(3000)) };
    return { type: 'case', id: caseId(i), value: { id: caseId(i), position: number, draft } };
  });
  const units = { length: 'mm', stress: 'MPa' } as const;
  return {
    label: { action: 'change', subject: String(number) },
    changes: [
      ...cases,
      { type: 'case', id: caseId(7), value: null },
      {
        type: 'dataset',
        id: datasetId,
        value: { id: datasetId, name: 'K', role: 'toughness', units, draft: { number } },
      },
      { type: 'settings', value: { aircraftType: String(number), description: '', criteria: {} } },
    ],
  };
}
