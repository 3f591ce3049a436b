import type { Draft } from '../../src-engine/input/draft';
import type { en } from '../../src-shared/locales/en';
import { caseTitle } from '../../src-shared/project/case-title';
import { putCase } from '../control-points/changes';
import { currentProject, edit } from '../state';
import { currentWording } from '../state/wording';

/** Changes a section's draft as one step of Undo, named after `field`. */
export function changeSection(caseId: string, field: keyof typeof en.fields, change: (draft: Draft) => Draft): void {
  const wording = currentWording();
  const { t } = wording;
  const stored = currentProject().cases[caseId];
  const subject = t('shell.history.partOf', { part: t(`fields.${field}`), whole: caseTitle(stored, wording) });
  edit({ label: { action: 'change', subject }, changes: [putCase({ ...stored, draft: change(stored.draft) })] });
}
