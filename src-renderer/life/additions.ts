import type { Draft } from '../../src-engine/input/draft';
import type { FieldPath } from '../../src-engine/messages/message';
import { AS_BUILT } from '../../src-engine/risk/life/schema';
import { asDraft, listOf } from '../../src-shared/project/drafts';
import { periodFromToday } from '../../src-shared/project/life-edits';
import { blankInput } from '../inputs/role-forms';
import { changeSection } from '../section/change-section';
import { currentProject, requestFocus } from '../state';

/** A list of the case with an entry begun, and the way within it to the first value that is needed. */
interface Begun {
  field: 'usage' | 'inspections' | 'repairs' | 'modifications';
  list: Draft[];
  first: FieldPath;
}

function appended(draft: Draft, field: Begun['field'], entry: Draft, first: string): Begun {
  const list = listOf(draft[field]);
  return { field, list: [...list, entry], first: [list.length, first] };
}

function inspection(draft: Draft, outcome: Draft = {}): Begun {
  const latest: Partial<Draft> = listOf(draft.inspections).at(-1) ?? asDraft(draft.plan);
  return appended(draft, 'inspections', { pod: latest.pod ?? blankInput('pod'), ...outcome }, 'time');
}

function limit(draft: Draft): Begun {
  const period = periodFromToday(draft);
  if (!('from' in period)) return appended(draft, 'usage', period, 'from');
  const list = listOf(draft.usage);
  const begun = list.findIndex(({ from }) => from === period.from);
  if (begun >= 0) return { field: 'usage', list, first: [begun, 'stressShare'] };
  return appended(draft, 'usage', period, 'stressShare');
}

/** A new size goes before the last repair, which takes every larger crack and is at first a new part. */
export const withRepair = (repairs: Draft[]): Draft[] => [
  ...repairs.slice(0, -1),
  {},
  repairs.at(-1) ?? { to: AS_BUILT },
];

export const additions = {
  usage: (draft) => appended(draft, 'usage', {}, 'from'),
  limit,
  inspection: (draft) => inspection(draft),
  outcome: (draft) => inspection(draft, { findings: [] }),
  repair: (draft) => {
    const list = withRepair(listOf(draft.repairs));
    return { field: 'repairs', list, first: [list.length - 2, 'upTo'] };
  },
  // Kept cracks claim the less for a modification.
  modification: (draft) => appended(draft, 'modifications', { cracks: 'kept' }, 'time'),
} satisfies Record<string, (draft: Draft) => Begun>;
export type Addition = keyof typeof additions;

export function addToLife(caseId: string, addition: Addition): void {
  const { field, list, first } = additions[addition](currentProject().cases[caseId].draft);
  changeSection(caseId, field, (draft) => ({ ...draft, [field]: list }));
  requestFocus([field, ...first]);
}
