import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { fitHeadline, fitModelOf } from '../../src-shared/results/fit';
import { isLink } from '../../src-shared/project/links';
import type { StoredCase } from '../../src-shared/project/model';
import { followersOf } from '../../src-shared/project/outdated';
import { CaseListScreen } from '../cases/CaseListScreen';
import { usageText } from '../cases/usage';
import { runCommand } from '../commands/command-table';
import { useAssessment, useProject, useWording } from '../state';

function Headline({ caseId }: { caseId: string }): ReactElement | null {
  const wording = useWording();
  const { summary, state } = useAssessment(caseId);
  return summary?.kind === 'fit' ? <div data-stale={state !== 'current'}>{fitHeadline(summary, wording)}</div> : null;
}

export function FitsScreen(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const project = useProject((whole) => whole);
  const basis = ({ draft }: StoredCase): ReactElement => {
    const model = fitModelOf(draft);
    const records = isLink(draft.data) ? project.datasets[draft.data.datasetId].name : undefined;
    return (
      <>
        {model && t(`fits.models.${model}.name`)}
        <Text size="xs" c="dimmed" maw="20vw" truncate title={records}>
          {records}
        </Text>
      </>
    );
  };
  const users = ({ id }: StoredCase): string => usageText(followersOf(id, project).cases, wording);
  return (
    <CaseListScreen
      branch="fits"
      title={t('shell.screens.fits')}
      intro={t('fits.intro')}
      add={{ label: t('menu.commands.addFit'), run: () => runCommand('addFit') }}
      columns={[
        { title: t('fits.modelAndData'), cell: basis },
        { title: t('fits.result.label'), wraps: true, cell: ({ id }) => <Headline caseId={id} /> },
        { title: t('fits.use.usedBy'), cell: users },
      ]}
      rowHeight={44}
    />
  );
}
