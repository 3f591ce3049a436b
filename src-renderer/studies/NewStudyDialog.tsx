import { studyKinds, studyOf, type StudyKind } from '../../src-shared/studies/kinds';
import { appendCase, freeNameOfKind } from '../cases/actions';
import { usualUnits } from '../datasets/new-fit';
import { ask } from '../dialogs/ask';
import { KindChoice } from '../dialogs/KindChoice';
import { currentWording } from '../state/wording';

export async function addStudy(): Promise<void> {
  const wording = currentWording();
  const { t } = wording;
  const choices = studyKinds.map((value) => ({
    value,
    name: studyOf(value).title(wording),
    purpose: studyOf(value).purpose(wording),
  }));
  const kind = await ask<StudyKind>(t('studies.newStudy'), (answer) => (
    <KindChoice label={t('studies.kind')} choices={choices} answer={answer} />
  ));
  if (!kind) return;
  const study = studyOf(kind);
  const name = freeNameOfKind(kind, study.title(wording));
  appendCase({ action: 'add', subject: name }, { kind, name, ...study.blank(usualUnits()) });
}
