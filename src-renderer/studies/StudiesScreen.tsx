import type { ReactElement } from 'react';
import { conclusionOf, isStudy, studyOf } from '../../src-shared/studies/kinds';
import { CaseListScreen } from '../cases/CaseListScreen';
import { runCommand } from '../commands/command-table';
import { useAssessment, useWording } from '../state';

function ListedConclusion({ caseId }: { caseId: string }): ReactElement | null {
  const wording = useWording();
  const { summary, state } = useAssessment(caseId);
  if (!summary || !isStudy(summary)) return null;
  return <div data-stale={state !== 'current'}>{conclusionOf(summary, wording)}</div>;
}

export function StudiesScreen(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  return (
    <CaseListScreen
      branch="studies"
      title={t('shell.screens.studies')}
      intro={t('studies.intro')}
      add={{ label: t('menu.commands.addStudy'), run: () => runCommand('addStudy') }}
      columns={[
        { title: t('studies.kind'), cell: ({ draft }) => isStudy(draft) && studyOf(draft.kind).title(wording) },
        { title: t('studies.conclusion'), wraps: true, cell: ({ id }) => <ListedConclusion caseId={id} /> },
      ]}
      rowHeight={60}
    />
  );
}
