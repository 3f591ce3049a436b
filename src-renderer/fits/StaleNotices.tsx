import { Box, Button, Group, Paper, Text } from '@mantine/core';
import { IconRefreshAlert } from '@tabler/icons-react';
import { useId, type ReactElement, type ReactNode } from 'react';
import { ABSENT_FIT, outdatedIn, type OutdatedBy } from '../../src-shared/project/outdated';
import { CaseLink } from '../cases/CaseLink';
import { useProject, useWording } from '../state';
import { takeNewValues } from './new-values';

function Notice({ title, fitIds, children }: { title: string; fitIds: string[]; children: ReactNode }): ReactElement {
  const { t } = useWording();
  const id = useId();
  return (
    <Paper component="section" aria-labelledby={id} withBorder bg="var(--panel)" px="sm" py={8} mb="md" flex="none">
      <Group gap="sm" wrap="nowrap">
        <IconRefreshAlert size={20} color="var(--caution)" style={{ flex: 'none' }} aria-hidden />
        <Box flex={1} miw={0}>
          <Text id={id} fw={600}>
            {title}
          </Text>
          <Group gap="0 12px" fz="xs">
            {children}
          </Group>
        </Box>
        {fitIds.length > 0 && (
          <Button flex="none" onClick={() => void takeNewValues(...fitIds)}>
            {t('fits.stale.update')}
          </Button>
        )}
      </Group>
    </Paper>
  );
}

/** Says that a case, or with none named any case, rests on values of fits that have changed since. */
export function StaleInputs({ caseId }: { caseId?: string }): ReactElement | null {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const { cases } = outdatedIn(project);
  const changed = (caseId === undefined ? Object.values(cases) : [cases[caseId]]).flatMap((fits) => fits ?? []);
  if (changed.length === 0) return null;
  const fitIds = [...new Set(changed.map(({ fitId }) => fitId))].filter((id) => id !== ABSENT_FIT);
  const absent = new Set(changed.filter(({ fitId }) => fitId === ABSENT_FIT).map(({ fitName }) => fitName));
  return (
    <Notice title={t(caseId === undefined ? 'fits.stale.project' : 'fits.stale.case')} fitIds={fitIds}>
      <span>{t('fits.stale.fits')}</span>
      {fitIds.map((id) => (
        <CaseLink key={id} stored={project.cases[id]} />
      ))}
      {[...absent].map((name) => (
        <span key={name}>{t('fits.stale.absent', { name })}</span>
      ))}
    </Notice>
  );
}

/** Says who still has a fit's earlier values. */
export function StaleFollowers({ fitId }: { fitId: string }): ReactElement | null {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const outdated = outdatedIn(project);
  const behind = (holders: Partial<Record<string, OutdatedBy[]>>): string[] =>
    Object.keys(holders).filter((id) => holders[id]?.some((fit) => fit.fitId === fitId));
  const [caseIds, datasetIds] = [behind(outdated.cases), behind(outdated.datasets)];
  if (caseIds.length + datasetIds.length === 0) return null;
  return (
    <Notice title={t('fits.stale.fit')} fitIds={[fitId]}>
      <span>{t('fits.stale.users')}</span>
      {caseIds.map((id) => (
        <CaseLink key={id} stored={project.cases[id]} />
      ))}
      {caseIds.length === 0 && datasetIds.map((id) => <span key={id}>{project.datasets[id].name}</span>)}
    </Notice>
  );
}
