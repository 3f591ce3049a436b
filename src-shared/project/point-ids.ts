import { controlPointsOf, type ControlPoint } from './control-points';
import { applyChanges, withChanges, type Change, type Edit, type Project } from './model';

/** The id that each of the control points `after` takes over from one `before` whose sections it has, a namesake first. */
function inheritedIds(before: ControlPoint[], after: ControlPoint[]): Map<ControlPoint, string> {
  const holders = new Map(after.flatMap((point) => point.sections.map(({ id }) => [id, point] as const)));
  const inherited = new Map<ControlPoint, string>();
  const others = before.filter(({ id, key, sections }) => {
    const namesake = sections.map((stored) => holders.get(stored.id)).find((point) => point?.key === key);
    if (namesake) inherited.set(namesake, id);
    return !namesake;
  });
  for (const { id, sections } of others) {
    const heir = sections.map((stored) => holders.get(stored.id)).find((point) => point && !inherited.has(point));
    if (heir) inherited.set(heir, id);
  }
  return inherited;
}

function freeId(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let number = 2; taken.has(id); number++) id = `${wanted.slice(0, 56)}-${number}`;
  return id;
}

/** The edit, with a control point's id written into its sections wherever it would otherwise change, or be another's. */
export function keepingPointIds(edit: Edit, project: Project): Edit {
  const cases = edit.changes.filter(({ type }) => type === 'case');
  if (cases.length === 0) return edit;
  const [before, after] = [controlPointsOf(project), controlPointsOf(applyChanges(project, cases))];
  const inherited = inheritedIds(before, after);
  const taken = new Set(inherited.values());
  const kept = after.flatMap((point): Change[] => {
    const pointId = inherited.get(point) ?? freeId(point.id, taken);
    taken.add(pointId);
    if (pointId === point.id) return [];
    return point.sections.map((stored) => ({ type: 'case', id: stored.id, value: { ...stored, pointId } }));
  });
  return withChanges(edit, kept);
}
