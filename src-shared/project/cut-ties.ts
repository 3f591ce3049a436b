import { convertDraft } from '../../src-engine/input/conversion';
import type { Json } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { damageToleranceSchema } from '../../src-engine/risk/damage-tolerance/schema';
import { roles } from '../../src-engine/risk/roles';
import { unitsIn } from './drafts';
import { substanceOf } from './fits';
import { applyChanges, withChanges, type Dataset, type Edit, type Project, type StoredCase } from './model';
import { changeTies, tiesOf, withOrigin, type Tie } from './ties';

type Holder = StoredCase | Dataset;

const unitsOf = (holder: Holder): Units | undefined => ('role' in holder ? holder.units : unitsIn(holder.draft));

function inUnits(tie: Tie, from: Units, to: Units): Json {
  if (tie.role) return convertDraft(tie.value, roles[tie.role], from, to);
  if (tie.field !== 'detectableSize') return tie.value;
  return convertDraft({ detectableSize: tie.value }, damageToleranceSchema, from, to).detectableSize;
}

/** Whether a tie has other numbers than it had in the record before. A change of units alone is no edit. */
function wasEdited(tie: Tie, after: Holder, before: Holder): boolean {
  const [from, to] = [unitsOf(before), unitsOf(after)];
  const converted = (each: Tie): string => substanceOf(from && to ? inUnits(each, from, to) : each.value);
  const earlier = tiesOf(before).filter(
    ({ role, origin }) => role === tie.role && substanceOf(origin) === substanceOf(tie.origin),
  );
  return earlier.length > 0 && !earlier.map(converted).includes(substanceOf(tie.value));
}

/** The edit, with every tie that it breaks marked as cut: that of a value edited by hand, and those to a deleted fit. */
export function cuttingTies(edit: Edit, project: Project): Edit {
  const next = applyChanges(
    project,
    edit.changes.filter(({ type }) => type !== 'fleet'),
  );
  const cuts = changeTies(next, (holder) => (tie) => {
    const { caseId } = tie.origin;
    if (caseId !== undefined && !Object.hasOwn(next.cases, caseId)) {
      return withOrigin(tie, { ...tie.origin, cut: 'deleted' });
    }
    const before = ('role' in holder ? project.datasets : project.cases)[holder.id] as Holder | undefined;
    const edited = before && before !== holder && wasEdited(tie, holder, before);
    return edited ? withOrigin(tie, { ...tie.origin, cut: 'edited' }) : undefined;
  });
  return withChanges(edit, cuts);
}
