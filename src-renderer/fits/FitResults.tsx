import { Group, Tabs, Text, Title } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { FitResult } from '../../src-engine/fitting/result';
import { fitChart } from '../../src-shared/charts/fit';
import { figureTable, fitHeadline } from '../../src-shared/results/fit';
import type { StoredCase } from '../../src-shared/project/model';
import { followersOf } from '../../src-shared/project/outdated';
import { statusOf, type InputStatus } from '../../src-shared/project/provenance';
import { CaseLink } from '../cases/CaseLink';
import { ChartGrid, type GridChart } from '../components/ChartGrid';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { WordedTableView } from '../components/WordedTableView';
import { RecordsGrid } from '../import/RecordsGrid';
import { useLinkedDataset } from '../inputs/RoleInput';
import { useProject, useWording } from '../state';
import classes from './fits.module.css';

function Plots({
  result: { plots, units },
  status,
}: {
  result: FitResult;
  status: InputStatus | undefined;
}): ReactElement {
  const { t } = useWording();
  const charts = useMemo(
    () =>
      plots.map((plot): GridChart => ({
        caption: t(`terms.${plot.title}`),
        build: (context) => fitChart(plot, units, context, status),
        // Its legend needs the width.
        wide: plot.title === 'podPlot',
      })),
    [plots, units, status, t],
  );
  return <ChartGrid charts={charts} />;
}

function Figures({ result }: { result: FitResult }): ReactElement {
  const wording = useWording();
  const { t, format } = wording;
  return (
    <>
      <WordedTableView table={figureTable({ ...result, goodness: [] }, wording)} />
      <dl className={classes.goodness} aria-label={t('fits.result.goodness')}>
        {result.goodness.map(({ name, value }) => (
          <div key={name}>
            <dt>{t(`terms.${name}`)}</dt>
            <dd>{format.number(value)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function UsedBy({ fitId }: { fitId: string }): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const { cases } = followersOf(fitId, project);
  return (
    <Group gap="0 12px" fz="xs" role="group" aria-label={t('fits.use.usedBy')}>
      <Text inherit c="dimmed">
        {t(cases.length > 0 ? 'fits.use.usedBy' : 'fits.use.unused')}
      </Text>
      {cases.map((stored) => (
        <CaseLink key={stored.id} stored={stored} />
      ))}
    </Group>
  );
}

export function FitResults({ stored, result }: { stored: StoredCase; result: FitResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const records = useLinkedDataset(stored.draft.data);
  const status = statusOf(records?.draft ?? stored.draft.data);
  return (
    <>
      <section aria-label={t('fits.result.label')}>
        <Group gap={8}>
          <Title order={2} fz={15}>
            {fitHeadline(result, wording)}
          </Title>
          <ProvenanceFlag caseId={stored.id} />
        </Group>
        <Group justify="space-between" gap="0 16px" mb={4}>
          <Text size="xs">{t('fits.result.rows', result.rows)}</Text>
          {result.model !== 'growth-rate' && <UsedBy fitId={stored.id} />}
        </Group>
        <Figures result={result} />
      </section>
      <Tabs defaultValue="plots" keepMounted={false}>
        <Tabs.List aria-label={t('shell.tabs.label')}>
          <Tabs.Tab value="plots" py={8}>
            {t('fits.result.plots')}
          </Tabs.Tab>
          <Tabs.Tab value="rows" py={8} disabled={!records}>
            {t('fits.form.records')}
          </Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="plots" pt={8}>
          <Plots result={result} status={status} />
        </Tabs.Panel>
        <Tabs.Panel value="rows" pt={8}>
          <div className={classes.records}>{records && <RecordsGrid dataset={records} />}</div>
        </Tabs.Panel>
      </Tabs>
    </>
  );
}
