import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { fitHeadline, fitModelOf } from '../../src-shared/fit-text';
import { fitsOf } from '../../src-shared/project/fits';
import { isLink } from '../../src-shared/project/links';
import type { StoredCase } from '../../src-shared/project/model';
import { followersOf } from '../../src-shared/project/outdated';
import { CaseLink } from '../cases/CaseLink';
import { StateText } from '../cases/StateText';
import { runCommand } from '../commands/command-table';
import { DataTable, type Column } from '../components/DataTable';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { ScreenFrame } from '../components/ScreenFrame';
import { useAssessment, useProject, useWording } from '../state';

function Headline({ caseId }: { caseId: string }): ReactElement | null {
  const wording = useWording();
  const { summary, state } = useAssessment(caseId);
  return summary?.kind === 'fit' ? <div data-stale={state !== 'current'}>{fitHeadline(summary, wording)}</div> : null;
}

export function FitsScreen(): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const fits = fitsOf(project);
  const basis = ({ draft }: StoredCase): ReactElement => {
    const model = fitModelOf(draft);
    return (
      <>
        {model && t(`fits.models.${model}.name`)}
        <Text size="xs" c="dimmed" maw="20vw" truncate>
          {isLink(draft.data) && project.datasets[draft.data.datasetId].name}
        </Text>
      </>
    );
  };
  const users = ({ id }: StoredCase): string => {
    const count = followersOf(id, project).cases.length;
    return count > 0 ? t('inputs.datasets.sections', { count }) : t('inputs.datasets.unused');
  };
  const remarks = ({ id }: StoredCase): ReactElement => (
    <Group gap={6} wrap="nowrap">
      <StateText caseId={id} />
      <ProvenanceFlag caseId={id} />
    </Group>
  );
  const columns: Column<StoredCase>[] = [
    { title: t('fields.name'), cell: (stored) => <CaseLink stored={stored} /> },
    { title: t('fits.modelAndData'), cell: basis },
    { title: t('fits.result.label'), cell: ({ id }) => <Headline caseId={id} /> },
    { title: t('fits.use.usedBy'), cell: users },
    { title: t('fields.remarks'), cell: remarks },
  ];
  const add = <Button onClick={() => runCommand('addFit')}>{t('menu.commands.addFit')}</Button>;
  return (
    <ScreenFrame title={t('shell.screens.fits')} tools={add}>
      <Stack p={8} gap={0} mih={0}>
        <Text c="dimmed" m={8}>
          {t('fits.intro')}
        </Text>
        {fits.length > 0 ? (
          <DataTable label={t('shell.screens.fits')} columns={columns} rows={fits} rowHeight={44} />
        ) : (
          <Text mx={8}>{t('fits.none')}</Text>
        )}
      </Stack>
    </ScreenFrame>
  );
}
