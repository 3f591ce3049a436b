import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import type { Comparison } from '../../src-shared/issuing/issued';
import { riskMoveCells, subjectTitle } from '../../src-shared/issuing/text';
import type { Wording } from '../../src-shared/translation';
import type { WordedTable } from '../../src-shared/results/worded-table';
import { Answered } from '../components/Answered';
import { WordedTableView } from '../components/WordedTableView';
import { restoreLogs, restorePoint } from '../issued/actions';
import { api, useWording } from '../state';
import { useSession } from '../state/session';
import { useAnswer } from '../state/use-answer';
import classes from './history.module.css';
import { LogChangeList } from './LogChangeList';
import { RecordChanges } from './RecordChanges';

function riskTable({ records, total }: Comparison, wording: Wording): WordedTable {
  const { t } = wording;
  const rows = records.flatMap((record) => {
    const title = subjectTitle(record, wording);
    const name = record.stale ? t('history.comparison.stale', { title }) : title;
    return record.before || record.after ? [[name, ...riskMoveCells(record.before, record.after, wording)]] : [];
  });
  return {
    title: t('history.comparison.risk'),
    columns: (['case', 'lambda', 'cumulative', 'sfpof', 'crossing', 'level'] as const).map((name) =>
      t(`history.comparison.columns.${name}`),
    ),
    rows: [...rows, [t('issuing.total'), ...riskMoveCells(total.before, total.after, wording)]],
  };
}

function Changes({ comparison, reportId }: { comparison: Comparison; reportId: number }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { records, unchanged, total, restorable, logs } = comparison;
  if (records.length === 0 && !logs) return <Text p="md">{t('history.comparison.same')}</Text>;
  const edited = records.filter(({ fate, fields }) => fate !== 'changed' || fields.length > 0);
  return (
    <Stack className={classes.changes} gap="lg">
      <Stack gap={6}>
        <WordedTableView table={riskTable(comparison, wording)} maxHeight={320} />
        {total.partial && (
          <Text size="xs" c="var(--caution)">
            {t('history.comparison.partial')}
          </Text>
        )}
      </Stack>
      <Stack gap={6}>
        <Title order={3}>{t('history.comparison.inputs')}</Title>
        {edited.map((change) => (
          <RecordChanges key={change.id} change={change} />
        ))}
        <Text size="xs" c="dimmed">
          {t('history.comparison.unchanged', { total: unchanged })}
        </Text>
      </Stack>
      {logs && (
        <Stack gap={6} align="flex-start">
          <Title order={3}>{t('logRecord.title')}</Title>
          <LogChangeList changes={logs} />
          {logs.restorable && (
            <Button size="xs" variant="default" onClick={() => void restoreLogs(reportId)}>
              {t('logRecord.restore')}
            </Button>
          )}
        </Stack>
      )}
      {restorable.length > 0 && (
        <Stack gap={6}>
          <Title order={3}>{t('history.comparison.restoring')}</Title>
          <Text size="xs" c="dimmed">
            {t('history.comparison.restoreNote')}
          </Text>
          <Group gap={6}>
            {restorable.map(({ caseId, name }) => (
              <Button key={caseId} size="xs" variant="default" onClick={() => void restorePoint(reportId, caseId)}>
                {t('history.comparison.restore', { name: name || t('titles.untitled') })}
              </Button>
            ))}
          </Group>
        </Stack>
      )}
    </Stack>
  );
}

/** The present state against an issued report. */
export function ChangesSince({ reportId }: { reportId: number }): ReactElement {
  const saved = useSession((session) => session.saved);
  const compare = useCallback(() => api.compareIssued(reportId), [reportId]);
  return (
    <Answered outcome={useAnswer(compare, saved)}>
      {(comparison) => <Changes comparison={comparison} reportId={reportId} />}
    </Answered>
  );
}
