import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { casesInOrder } from '../../src-shared/project/control-points';
import { asDraft } from '../../src-shared/project/drafts';
import { inputOf, linkedDatasetIds, mapLinks } from '../../src-shared/project/links';
import type { Change, Dataset, Edit, EditLabel, Project, StoredCase } from '../../src-shared/project/model';
import { unitsOf } from '../inputs/new-draft';

const nameOrder = new Intl.Collator('en', { numeric: true });

export function datasetsInOrder({ datasets }: Project): Dataset[] {
  return Object.values(datasets).sort((a, b) => nameOrder.compare(a.name, b.name));
}

export function usersOf(datasetId: string, project: Project): StoredCase[] {
  return casesInOrder(project).filter(({ draft }) => linkedDatasetIds(draft).includes(datasetId));
}

/** An input that is no longer a dataset's must not go on under that dataset's name. */
function withoutDatasetName({ source, ...values }: Draft): Draft {
  const rest = Object.entries(asDraft(source)).filter(([key]) => key !== 'dataset');
  return rest.length > 0 ? { ...values, source: Object.fromEntries(rest) } : values;
}

export function datasetFrom(identity: Omit<Dataset, 'draft'>, input: Draft): Dataset {
  return { ...identity, draft: withoutDatasetName(input) };
}

export function ownCopyOf(dataset: Dataset, units: Units): Draft {
  return withoutDatasetName(inputOf(dataset, units));
}

export function putDataset(action: EditLabel['action'], dataset: Dataset): Edit {
  return { label: { action, subject: dataset.name }, changes: [{ type: 'dataset', id: dataset.id, value: dataset }] };
}

/** Each case that uses the dataset keeps a copy, in its own units, so that no result changes. A table of tail numbers goes with its rows. */
export function deleteDataset(dataset: Dataset, project: Project): Edit {
  const copies = usersOf(dataset.id, project).map((user): Change => {
    if (user.draft.kind === 'tail-numbers') return { type: 'case', id: user.id, value: null };
    const copy = ownCopyOf(dataset, unitsOf(user.draft));
    const draft = mapLinks(user.draft, (link) => (link.datasetId === dataset.id ? copy : link));
    return { type: 'case', id: user.id, value: { ...user, draft } };
  });
  return {
    label: { action: 'delete', subject: dataset.name },
    changes: [...copies, { type: 'dataset', id: dataset.id, value: null }],
  };
}
