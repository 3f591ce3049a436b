import { Button, Group, NativeSelect, Table, Text } from '@mantine/core';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { HISTORY_PAGE, type HistoryEntry } from '../../src-shared/issuing/history';
import { issuedTitle } from '../../src-shared/issuing/text';
import { controlPointsOf } from '../../src-shared/project/control-points';
import { Answered } from '../components/Answered';
import { api, useProject, useWording } from '../state';
import { useSession } from '../state/session';
import { useAnswer } from '../state/use-answer';
import classes from './history.module.css';
import { LogChangeList } from './LogChangeList';
import { RecordChanges } from './RecordChanges';

function Deed({ entry }: { entry: HistoryEntry }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  if (entry.kind === 'issue') {
    return (
      <>
        <Text size="sm" fw={600}>
          {t('history.issued', { title: issuedTitle(entry.report, wording) })}
        </Text>
        <Text size="xs">{t('issuing.fingerprintLine', { fingerprint: entry.report.fingerprint })}</Text>
      </>
    );
  }
  const { kind, label, records, moreRecords, logs } = entry;
  const edit = t(`history.actions.${label.action}`, { subject: label.subject });
  return (
    <>
      <Text size="sm" fw={500}>
        {kind === 'edit' ? edit : t(`history.${kind}`, { edit })}
      </Text>
      {records.map((change, i) => (
        <RecordChanges key={i} change={change} named={records.length === 1 ? label.subject : ''} />
      ))}
      {moreRecords > 0 && (
        <Text size="sm" c="dimmed">
          {t('history.moreRecords', { total: moreRecords })}
        </Text>
      )}
      {logs && <LogChangeList changes={logs} />}
    </>
  );
}

function Entries({ entries }: { entries: HistoryEntry[] }): ReactElement {
  const { t, language } = useWording();
  if (entries.length === 0) return <Text p="md">{t('history.empty')}</Text>;
  const moment = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' });
  return (
    <Table className={classes.entries} aria-label={t('history.tab')} horizontalSpacing={16} fz="sm" stickyHeader>
      <Table.Thead>
        <Table.Tr>
          <Table.Th w={180}>{t('history.columns.when')}</Table.Th>
          <Table.Th w={140}>{t('history.columns.who')}</Table.Th>
          <Table.Th>{t('history.columns.what')}</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {entries.map((entry) => (
          <Table.Tr key={`${entry.kind}:${entry.id}`} data-issue={entry.kind === 'issue'}>
            <Table.Td>{moment.format(new Date(entry.madeAt))}</Table.Td>
            <Table.Td>{entry.author || t('history.none')}</Table.Td>
            <Table.Td>
              <Deed entry={entry} />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** Who changed what and when, the newest first. */
export function HistoryTab(): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const saved = useSession((session) => session.saved);
  const [{ caseId, page }, show] = useState({ caseId: '', page: 0 });
  const points = useMemo(() => controlPointsOf(project), [project]);
  const read = useCallback(() => api.history(page, caseId || null), [page, caseId]);
  const outcome = useAnswer(read, saved);
  const total = outcome?.ok ? outcome.value.total : 0;
  const [first, last] = [page * HISTORY_PAGE + 1, Math.min(total, (page + 1) * HISTORY_PAGE)];
  return (
    <>
      <Group gap={6} px={16} py={10}>
        <NativeSelect
          size="xs"
          w={280}
          mr="auto"
          aria-label={t('history.filter')}
          value={caseId}
          onChange={({ currentTarget }) => show({ caseId: currentTarget.value, page: 0 })}
          data={[
            { value: '', label: t('history.everything') },
            ...points.map(({ name, sections }) => ({ value: sections[0].id, label: name || t('titles.untitled') })),
          ]}
        />
        <Text size="xs" c="dimmed">
          {total > 0 && t('history.range', { first, last, total })}
        </Text>
        <Button size="xs" variant="default" disabled={page === 0} onClick={() => show({ caseId, page: page - 1 })}>
          {t('history.newer')}
        </Button>
        <Button size="xs" variant="default" disabled={last >= total} onClick={() => show({ caseId, page: page + 1 })}>
          {t('history.older')}
        </Button>
      </Group>
      <Answered outcome={outcome}>{({ entries }) => <Entries entries={entries} />}</Answered>
    </>
  );
}
