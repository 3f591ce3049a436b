import type { Draft } from '../../src-engine/input/draft';
import { inFixedOrder, isLeftOut, sectionLabel, type ControlPoint } from '../../src-shared/project/control-points';
import { only, without } from '../../src-shared/project/drafts';
import type { Change, StoredCase } from '../../src-shared/project/model';
import { nextSectionLabel } from '../components/names';

/** What a new section takes from the one before it: the aircraft's usage and the material, but nothing of the crack. */
const INHERITED = ['units', 'flightHours', 'serviceLife', 'toughness', 'maxStress', 'method'];

export function putCase(value: StoredCase): Change {
  return { type: 'case', id: value.id, value };
}

export function withFields(stored: StoredCase, fields: Draft): StoredCase {
  return { ...stored, draft: { ...stored.draft, ...fields } };
}

/** Whether the control point is one case with no section label, and so is shown as that case alone. */
export function isUndivided({ sections }: ControlPoint): boolean {
  return sections.length === 1 && !sectionLabel(sections[0]);
}

export function renamed({ sections }: ControlPoint, name: string): StoredCase[] {
  return sections.map((stored) => withFields(stored, stored.draft.controlPoint ? { controlPoint: name } : { name }));
}

export function withLeftOut(sections: StoredCase[], leftOut: boolean): StoredCase[] {
  return sections.map((stored) =>
    leftOut ? withFields(stored, { leftOut }) : { ...stored, draft: without(stored.draft, ['leftOut']) },
  );
}

/** Every section, with one under a new label and in its old place. */
export function relabelled({ sections }: ControlPoint, id: string, section: string): StoredCase[] {
  return inFixedOrder(sections.map((stored) => (stored.id === id ? withFields(stored, { section }) : stored)));
}

/** Every section, with one moved along the crack's path; none if it is at that end already. */
export function moved({ sections }: ControlPoint, id: string, step: -1 | 1): StoredCase[] {
  const from = sections.findIndex((stored) => stored.id === id);
  const to = from + step;
  if (to < 0 || to >= sections.length) return [];
  const order = [...sections];
  [order[from], order[to]] = [order[to], order[from]];
  return inFixedOrder(order);
}

/** A copy under another name, placed straight after the original. As a variant, it is left out of the totals. */
export function copied(point: ControlPoint, name: string, points: ControlPoint[], newId: () => string): StoredCase[] {
  const start = ({ sections }: ControlPoint): number => Math.min(...sections.map(({ position }) => position));
  const following = points.at(points.indexOf(point) + 1);
  const position = following ? (start(point) + start(following)) / 2 : start(point) + 1;
  return withLeftOut(renamed(point, name), true).map(({ draft }) => ({ id: newId(), position, draft }));
}

export function inheritedFrom({ draft }: StoredCase): Draft {
  return only(draft, INHERITED);
}

/** The records to write for a new last section. An undivided control point becomes its own section a. */
export function withSection(point: ControlPoint, name: string, id: string, draft: Draft): StoredCase[] {
  const first: Draft = isUndivided(point) ? { section: 'a' } : {};
  const sections = point.sections.map((stored) => withFields(stored, { controlPoint: name, ...first }));
  const section = nextSectionLabel(sections.map(sectionLabel));
  const { position } = sections[sections.length - 1];
  const added = { id, position, draft: { ...without(draft, ['name']), controlPoint: name, section } };
  return inFixedOrder(withLeftOut([...sections, added], isLeftOut(point)));
}
