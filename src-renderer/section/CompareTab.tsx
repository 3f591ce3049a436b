import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import type { ChartContext } from '../../src-shared/charts/chart';
import { comparisonChart } from '../../src-shared/charts/comparison';
import { ChartView } from '../components/ChartView';
import { DataTable, type Column } from '../components/DataTable';
import { verdictColumns } from '../components/verdict-columns';
import { MessageList } from '../messages/MessageList';
import { useAssessment, useWording } from '../state';
import { useComparison } from './comparison';

function Compared({ results }: { results: RiskResult[] }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const build = useCallback((context: ChartContext) => comparisonChart(results, context), [results]);
  const { lambda, cumulative, sfpof, crossing } = verdictColumns(wording);
  const method: Column<RiskResult> = { title: t('fields.method'), cell: (result) => t(`methods.${result.method}`) };
  return (
    <>
      <DataTable
        label={t('shell.compare.table')}
        columns={[method, lambda, cumulative, sfpof, crossing]}
        rows={results}
      />
      <ChartView build={build} size="full" />
    </>
  );
}

export function CompareTab({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const { t } = useWording();
  const { state } = useAssessment(caseId);
  const { comparison, stale, retry } = useComparison(caseId);
  if (state === 'incomplete' || !comparison) {
    return (
      <Text c="dimmed" p={8} aria-busy={state !== 'incomplete'}>
        {t(state === 'incomplete' ? 'shell.compare.incomplete' : 'shell.jobs.compute')}
      </Text>
    );
  }

  const inspected = result.inspections.length > 0;
  // The message field already holds what the section's own method says, and what every method says alike.
  const known = new Set(result.messages.map(({ text }) => text));
  const remarks = comparison.remarks
    .filter(({ method }) => !(inspected && method === 'astrass'))
    .map(({ method, messages }) => ({ method, messages: messages.filter(({ text }) => !known.has(text)) }))
    .filter(({ messages }) => messages.length > 0);

  return (
    <Stack gap="xs" data-stale={stale}>
      {inspected && (
        <Text size="xs" c="dimmed" px={8}>
          {t('shell.compare.noAstrass')}
        </Text>
      )}
      {comparison.interrupted && (
        <Group gap="xs" px={8}>
          <Text size="xs">{t('shell.compare.interrupted')}</Text>
          <Button variant="default" size="compact-xs" onClick={retry}>
            {t('shell.results.computeAgain')}
          </Button>
        </Group>
      )}
      {comparison.results.length > 0 && <Compared results={comparison.results} />}
      {remarks.map(({ method, messages }) => (
        <div key={method}>
          <Title order={3} px={8}>
            {t('shell.compare.remarks', { method: t(`methods.${method}`) })}
          </Title>
          <MessageList messages={messages} reachable />
        </div>
      ))}
    </Stack>
  );
}
