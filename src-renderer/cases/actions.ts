import type { Draft } from '../../src-engine/input/draft';
import { caseTitle } from '../../src-shared/project/case-title';
import { caseName, casesInOrder } from '../../src-shared/project/control-points';
import type { EditLabel, StoredCase } from '../../src-shared/project/model';
import { notice } from '../../src-shared/translation';
import { putCase, withFields } from '../control-points/changes';
import { copyName, freeName } from '../components/names';
import { askName } from '../dialogs/NameDialog';
import { announce, currentProject, edit, navigate, newId, type View } from '../state';
import { branchOf } from '../state/branches';
import { currentWording } from '../state/wording';

/** The case on show, if it is listed in a branch of its own, as a fit is. */
export function listedCaseOf(view: View): StoredCase | undefined {
  const stored = view.screen === 'case' ? currentProject().cases[view.id] : undefined;
  return stored && branchOf(stored) ? stored : undefined;
}

function namesOfKind(kind: unknown, except?: StoredCase): string[] {
  const cases = casesInOrder(currentProject()).filter(({ id, draft }) => draft.kind === kind && id !== except?.id);
  return cases.map(caseName);
}

/** `base`, with a number if a case of that kind has that name already. */
export function freeNameOfKind(kind: string, base: string): string {
  return freeName(base, namesOfKind(kind), currentWording());
}

/** Adds a case after all the others, and shows it. */
export function appendCase(label: EditLabel, draft: Draft): void {
  const id = newId();
  const position = (casesInOrder(currentProject()).at(-1)?.position ?? 0) + 1;
  edit({ label, changes: [putCase({ id, position, draft })] });
  navigate({ screen: 'case', id });
}

export async function renameCase(stored: StoredCase): Promise<void> {
  const wording = currentWording();
  const { t } = wording;
  const name = await askName({
    title: t('shell.actions.rename'),
    label: t('fields.name'),
    action: t('shell.actions.rename'),
    initial: caseName(stored),
    taken: namesOfKind(stored.draft.kind, stored),
    refusal: t('shell.points.caseNameTaken'),
  });
  if (name === null || name === caseName(stored)) return;
  const label = { action: 'rename', subject: caseTitle(stored, wording) } as const;
  edit({ label, changes: [putCase(withFields(stored, { name }))] });
}

export function duplicateCase(stored: StoredCase): void {
  const wording = currentWording();
  const subject = caseTitle(stored, wording);
  const name = copyName(subject, namesOfKind(stored.draft.kind), wording);
  appendCase({ action: 'duplicate', subject }, { ...stored.draft, name });
}

export function removeCase(stored: StoredCase): void {
  const subject = caseTitle(stored, currentWording());
  if (!edit({ label: { action: 'delete', subject }, changes: [{ type: 'case', id: stored.id, value: null }] })) return;
  navigate({ screen: branchOf(stored) ?? 'overview' });
  announce(notice('info', 'window-deleted', { subject }));
}
