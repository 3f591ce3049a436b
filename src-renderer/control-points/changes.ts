import type { Draft } from '../../src-engine/input/draft';
import { sectionLabel, type ControlPoint } from '../../src-shared/project/control-points';
import { only } from '../../src-shared/project/drafts';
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

/** A copy under another name, placed straight after the original. */
export function copied(point: ControlPoint, name: string, points: ControlPoint[], newId: () => string): StoredCase[] {
  const start = ({ sections }: ControlPoint): number => Math.min(...sections.map(({ position }) => position));
  const following = points.at(points.indexOf(point) + 1);
  const position = following ? (start(point) + start(following)) / 2 : start(point) + 1;
  return renamed(point, name).map(({ draft }) => ({ id: newId(), position, draft }));
}

export function inheritedFrom({ draft }: StoredCase): Draft {
  return only(draft, INHERITED);
}

/** The records to write for a new last section. An undivided control point becomes its own section a. */
export function withSection(point: ControlPoint, name: string, id: string, draft: Draft): StoredCase[] {
  const relabelled = isUndivided(point) ? [withFields(point.sections[0], { controlPoint: name, section: 'a' })] : [];
  const sections = isUndivided(point) ? relabelled : point.sections.map((s) => withFields(s, { controlPoint: name }));
  const { name: _name, ...inputs } = draft;
  const section = nextSectionLabel(sections.map(sectionLabel));
  const { position } = sections[sections.length - 1];
  const changed = point.sections[0].draft.controlPoint === name ? relabelled : sections;
  return [...changed, { id, position, draft: { ...inputs, controlPoint: name, section } }];
}
