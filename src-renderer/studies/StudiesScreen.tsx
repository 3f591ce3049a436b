import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { StoredCase } from '../../src-shared/project/model';
import { conclusionOf, isStudy, studyOf } from '../../src-shared/studies/kinds';
import { CaseLink } from '../cases/CaseLink';
import { StateText } from '../cases/StateText';
import { runCommand } from '../commands/command-table';
import { DataTable, type Column } from '../components/DataTable';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { ScreenFrame } from '../components/ScreenFrame';
import { useAssessment, useProject, useWording } from '../state';
import { casesOfBranch } from '../state/branches';
import classes from './studies.module.css';

function ListedConclusion({ caseId }: { caseId: string }): ReactElement | null {
  const wording = useWording();
  const { summary, state } = useAssessment(caseId);
  if (!summary || !isStudy(summary)) return null;
  return (
    <div className={classes.sentence} data-stale={state !== 'current'}>
      {conclusionOf(summary, wording)}
    </div>
  );
}

export function StudiesScreen(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const project = useProject((whole) => whole);
  const studies = casesOfBranch('studies', project);
  const remarks = ({ id }: StoredCase): ReactElement => (
    <Group gap={6} wrap="nowrap">
      <StateText caseId={id} />
      <ProvenanceFlag caseId={id} />
    </Group>
  );
  const columns: Column<StoredCase>[] = [
    { title: t('fields.name'), cell: (stored) => <CaseLink stored={stored} /> },
    { title: t('studies.kind'), cell: ({ draft }) => isStudy(draft) && studyOf(draft.kind).title(wording) },
    { title: t('studies.conclusion'), cell: ({ id }) => <ListedConclusion caseId={id} /> },
    { title: t('fields.remarks'), cell: remarks },
  ];
  const add = <Button onClick={() => runCommand('addStudy')}>{t('menu.commands.addStudy')}</Button>;
  return (
    <ScreenFrame title={t('shell.screens.studies')} tools={add}>
      <Stack p={8} gap={0} mih={0}>
        <Text c="dimmed" m={8}>
          {t('studies.intro')}
        </Text>
        {studies.length > 0 ? (
          <DataTable label={t('shell.screens.studies')} columns={columns} rows={studies} rowHeight={60} />
        ) : (
          <Text mx={8}>{t('studies.none')}</Text>
        )}
      </Stack>
    </ScreenFrame>
  );
}
