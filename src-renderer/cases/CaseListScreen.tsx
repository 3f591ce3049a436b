import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { StoredCase } from '../../src-shared/project/model';
import { DataTable, type Column } from '../components/DataTable';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { ScreenFrame } from '../components/ScreenFrame';
import { useProject, useWording } from '../state';
import { casesOfBranch, type Branch } from '../state/branches';
import { CaseLink } from './CaseLink';
import { StateText } from './StateText';

interface Props {
  branch: Branch;
  title: string;
  /** What such a case is for. */
  intro: string;
  add: { label: string; run: () => void };
  /** Those between a case's name and its remarks. */
  columns: Column<StoredCase>[];
  rowHeight: number;
}

function remarks({ id }: StoredCase): ReactElement {
  return (
    <Group gap={6} wrap="nowrap">
      <StateText caseId={id} />
      <ProvenanceFlag caseId={id} />
    </Group>
  );
}

/** The cases of one branch of the tree, or the way to its first. */
export function CaseListScreen({ branch, title, intro, add, columns, rowHeight }: Props): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const cases = casesOfBranch(branch, project);
  const button = <Button onClick={add.run}>{add.label}</Button>;
  const allColumns: Column<StoredCase>[] = [
    { title: t('fields.name'), cell: (stored) => <CaseLink stored={stored} /> },
    ...columns,
    { title: t('fields.remarks'), cell: remarks },
  ];
  return (
    <ScreenFrame title={title} tools={cases.length > 0 && button}>
      {cases.length > 0 ? (
        <Stack p={8} gap={0} mih={0}>
          <Text c="dimmed" m={8}>
            {intro}
          </Text>
          <DataTable label={title} columns={allColumns} rows={cases} rowHeight={rowHeight} />
        </Stack>
      ) : (
        <Stack align="center" gap="sm" pt="16vh" maw={440} mx="auto" ta="center">
          <Text c="dimmed">{intro}</Text>
          {button}
        </Stack>
      )}
    </ScreenFrame>
  );
}
