import { Button, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { StoredCase } from '../../src-shared/project/model';
import { CaseLink } from '../cases/CaseLink';
import { StateText } from '../cases/StateText';
import { DataTable, type Column } from '../components/DataTable';
import { ScreenFrame } from '../components/ScreenFrame';
import { importTailNumbers } from '../import/imports';
import { useProject, useWording } from '../state';
import { casesOfBranch } from '../state/branches';

/** The project's tables of tail numbers, and the way to the first. */
export function FleetsScreen(): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const fleets = casesOfBranch('tailNumbers', project);
  const add = <Button onClick={() => void importTailNumbers()}>{t('tails.import')}</Button>;
  const columns: Column<StoredCase>[] = [
    { title: t('fields.name'), cell: (stored) => <CaseLink stored={stored} /> },
    { title: t('fields.asOf'), cell: ({ draft }) => typeof draft.asOf === 'string' && draft.asOf },
    { title: t('fields.remarks'), cell: ({ id }) => <StateText caseId={id} /> },
  ];
  return (
    <ScreenFrame title={t('tails.title')} tools={fleets.length > 0 && add}>
      {fleets.length > 0 ? (
        <Stack p={8} mih={0}>
          <DataTable label={t('tails.title')} columns={columns} rows={fleets} rowHeight={32} />
        </Stack>
      ) : (
        <Stack align="center" gap="sm" pt="16vh" maw={440} mx="auto" ta="center">
          <Text c="dimmed">{t('tails.intro')}</Text>
          {add}
        </Stack>
      )}
    </ScreenFrame>
  );
}
