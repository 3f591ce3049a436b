import { Group, NativeSelect, SimpleGrid, Stack, Title } from '@mantine/core';
import { useCallback, useState, type ReactElement } from 'react';
import type { CrackSizes } from '../../src-engine/risk/crack-sizes/schema';
import type { RiskResult } from '../../src-engine/risk/result';
import type { ChartContext } from '../../src-shared/charts/chart';
import { findingsChart, sizesChart } from '../../src-shared/charts/crack-sizes';
import { findingsTable, sizesTable } from '../../src-shared/results/crack-sizes';
import { ChartView } from '../components/ChartView';
import { WordedTableView } from '../components/WordedTableView';
import { SupplementFrame } from '../section/SupplementFrame';
import { useWording } from '../state';
import { CrackSizeSettings } from './CrackSizeSettings';

/** One of several moments, and the heading in which it is chosen. */
function useMoment<Moment extends { time: number }>(title: string, moments: Moment[]): [Moment, ReactElement] {
  const { t } = useWording();
  const [wanted, choose] = useState(0);
  const index = Math.min(wanted, moments.length - 1);
  const heading = (
    <Group gap="xs" px={8}>
      <Title order={3}>{title}</Title>
      <NativeSelect
        aria-label={title}
        value={index}
        data={moments.map(({ time }, i) => ({ value: String(i), label: t('crackSizes.at', { time }) }))}
        onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
      />
    </Group>
  );
  return [moments[index], heading];
}

function Sizes({ times, result }: Pick<CrackSizes, 'times'> & { result: RiskResult }): ReactElement {
  const wording = useWording();
  const [moment, heading] = useMoment(wording.t('crackSizes.sizes'), times);
  const build = useCallback((context: ChartContext) => sizesChart(moment, result, context), [moment, result]);
  return (
    <>
      {heading}
      <ChartView build={build} size="full" height={260} />
      <WordedTableView table={sizesTable([moment], result.units.length, wording)} untitled />
    </>
  );
}

function Findings({ findings, result }: Pick<CrackSizes, 'findings'> & { result: RiskResult }): ReactElement {
  const wording = useWording();
  const [finding, heading] = useMoment(wording.t('crackSizes.findings'), findings);
  const build = useCallback((context: ChartContext) => findingsChart(finding, result, context), [finding, result]);
  return (
    <>
      {heading}
      <SimpleGrid cols={2}>
        <ChartView build={build} size="small" height={250} />
        <WordedTableView table={findingsTable(finding, result.units.length, wording)} untitled />
      </SimpleGrid>
    </>
  );
}

export function CrackSizesTab({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const { t } = useWording();
  return (
    <SupplementFrame
      caseId={caseId}
      name="crackSizes"
      title={t('fields.crackSizes')}
      explanation={t('crackSizes.intro')}
      start={t('crackSizes.start')}
      settings={<CrackSizeSettings {...{ caseId, result }} />}
    >
      {({ times, findings }) => (
        <Stack gap="xs">
          {times.length > 0 && <Sizes {...{ times, result }} />}
          {findings.length > 0 && <Findings {...{ findings, result }} />}
        </Stack>
      )}
    </SupplementFrame>
  );
}
