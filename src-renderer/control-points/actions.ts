import type { Draft } from '../../src-engine/input/draft';
import { caseTitle } from '../../src-shared/project/case-title';
import { sectionLabel, type ControlPoint } from '../../src-shared/project/control-points';
import { workAt } from '../../src-shared/project/log-references';
import { fleetChange, type Change, type EditLabel, type StoredCase } from '../../src-shared/project/model';
import { notice } from '../../src-shared/translation';
import { appendCase } from '../cases/actions';
import { confirmLoss } from '../dialogs/ConfirmDialog';
import { askName } from '../dialogs/NameDialog';
import { newRiskDraft } from '../inputs/new-draft';
import { announce, currentProject, edit, navigate, newId, type View } from '../state';
import { currentControlPoints, pointHolding } from '../state/control-points';
import { currentWording } from '../state/wording';
import {
  copied,
  inheritedFrom,
  isUndivided,
  moved,
  putCase,
  relabelled,
  renamed,
  withLeftOut,
  withSection,
} from './changes';
import { copyName, firstFree, freeName } from '../components/names';

/** What an action applies to: a whole control point, or one of its sections. */
export interface Target {
  point: ControlPoint;
  section?: StoredCase;
}

export function targetOf(view: View): Target | undefined {
  if (view.screen !== 'case' && view.screen !== 'controlPoint') return undefined;
  const point = pointHolding(view.id, currentControlPoints());
  if (!point) return undefined;
  const whole = view.screen === 'controlPoint' || isUndivided(point);
  return whole ? { point } : { point, section: currentProject().cases[view.id] };
}

function titleOf({ point, section }: Target): string {
  const wording = currentWording();
  return section ? caseTitle(section, wording) : point.name || wording.t('titles.untitled');
}

function write(action: EditLabel['action'], subject: string, cases: StoredCase[]): void {
  edit({ label: { action, subject }, changes: cases.map(putCase) });
}

function namesBeside(point?: ControlPoint): string[] {
  return currentControlPoints().flatMap(({ key, name }) => (key === point?.key ? [] : [name]));
}

function askPointName(purpose: 'add' | 'rename', initial: string, taken: string[]): Promise<string | null> {
  const { t } = currentWording();
  const title = purpose === 'add' ? t('menu.commands.addControlPoint') : t('shell.points.renamePoint');
  const words = {
    label: t('fields.name'),
    action: t(`shell.actions.${purpose}`),
    refusal: t('shell.points.nameTaken'),
  };
  return askName({ title, initial, taken, ...words });
}

export async function addControlPoint(): Promise<void> {
  const { t } = currentWording();
  const taken = namesBeside();
  const suggestion = firstFree((number) => t('shell.points.numbered', { number }), taken);
  const name = await askPointName('add', suggestion, taken);
  if (name !== null) appendCase({ action: 'add', subject: name }, { ...newRiskDraft(), name });
}

function appendSection(action: 'add' | 'duplicate', point: ControlPoint, draft: Draft): void {
  // A case that stands alone may bear another control point's name, and must not become one of its sections.
  const name = point.sections[0].draft.controlPoint
    ? point.name
    : freeName(titleOf({ point }), namesBeside(point), currentWording());
  const id = newId();
  const cases = withSection(point, name, id, draft);
  write(action, titleOf({ point, section: cases.at(-1) }), cases);
  navigate({ screen: 'case', id });
}

export function addSection({ point }: Target): void {
  appendSection('add', point, { ...newRiskDraft(), ...inheritedFrom(point.sections[point.sections.length - 1]) });
}

export async function rename({ point, section }: Target): Promise<void> {
  const { t } = currentWording();
  if (!section) {
    const name = await askPointName('rename', point.name, namesBeside(point));
    if (name !== null && name !== point.name) write('rename', titleOf({ point }), renamed(point, name));
    return;
  }
  const label = await askName({
    title: t('shell.points.renameSection'),
    label: t('shell.points.sectionLabel'),
    action: t('shell.actions.rename'),
    initial: sectionLabel(section),
    taken: point.sections.filter(({ id }) => id !== section.id).map(sectionLabel),
    refusal: t('shell.points.labelTaken'),
  });
  if (label === null || label === sectionLabel(section)) return;
  write('rename', titleOf({ point, section }), relabelled(point, section.id, label));
}

/** The records to write to move the section on show; none if it cannot move that way. */
export const afterMove = ({ point, section }: Target, step: -1 | 1): StoredCase[] =>
  section ? moved(point, section.id, step) : [];

export function moveSection(target: Target, step: -1 | 1): void {
  const cases = afterMove(target, step);
  if (cases.length > 0) write('change', titleOf(target), cases);
}

export function setLeftOut({ point }: Target, leftOut: boolean): void {
  write('change', titleOf({ point }), withLeftOut(point.sections, leftOut));
}

export function duplicate({ point, section }: Target): void {
  if (section) appendSection('duplicate', point, section.draft);
  else duplicatePoint(point);
}

function duplicatePoint(point: ControlPoint): void {
  const original = titleOf({ point });
  const cases = copied(point, copyName(original, namesBeside(), currentWording()), currentControlPoints(), newId);
  write('duplicate', original, cases);
  navigate({ screen: 'case', id: cases[0].id });
}

/** A control point takes its entries of the work log along, once the analyst has agreed. */
export async function remove(target: Target): Promise<void> {
  const { point, section } = target;
  const subject = titleOf(target);
  const doomed = section ? [section] : point.sections;
  const survivor = point.sections.find((stored) => !doomed.includes(stored));
  const work = survivor ? [] : workAt(currentProject(), point.id);
  if (work.length > 0) {
    const { t } = currentWording();
    const consequence = t('logRecord.deleting.consequence', { name: titleOf({ point }), total: work.length });
    if (!(await confirmLoss(t('logRecord.deleting.title'), consequence, t('logRecord.deleting.action')))) return;
  }
  const changes = [
    ...doomed.map(({ id }): Change => ({ type: 'case', id, value: null })),
    ...work.map(({ id }) => fleetChange('work', id, null)),
  ];
  if (!edit({ label: { action: 'delete', subject }, changes })) return;
  navigate(survivor ? { screen: 'case', id: survivor.id } : { screen: 'overview' });
  announce(notice('info', 'window-deleted', { subject }));
}
