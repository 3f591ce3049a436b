import { validate } from '../../src-engine/input/validation';
import type { Message } from '../../src-engine/messages/message';
import { roles } from '../../src-engine/risk/roles';
import type { Dataset } from '../../src-shared/project/model';
import { bind, type Binding, type BoundDraft } from '../components/fields/binding';
import { edit } from '../state';
import { putDataset } from './dataset-edits';

export function problemsOf({ role, draft }: Dataset): Message[] {
  if (role === 'records') return [];
  const validation = validate<unknown>(roles[role], draft);
  return validation.ok ? [] : validation.problems;
}

export function bindDataset(dataset: Dataset, options: Pick<BoundDraft, 'mountedAt' | 'readOnly'> = {}): Binding {
  return bind({
    ...options,
    draft: dataset.draft,
    schema: dataset.role === 'records' ? undefined : roles[dataset.role],
    units: dataset.units,
    problems: problemsOf(dataset),
    save: (draft, typedAt) =>
      edit({
        ...putDataset('change', { ...dataset, draft }),
        ...(typedAt !== undefined && { mergeKey: `${dataset.id}:${typedAt}` }),
      }),
  });
}
