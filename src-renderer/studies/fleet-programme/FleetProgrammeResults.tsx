import { Stack, Tabs, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { FleetProgrammeResult } from '../../../src-engine/studies/fleet-programme/result';
import { fleetProgrammeParts, type FleetProgrammePart } from '../../../src-shared/studies/fleet-programme-parts';
import { WordedTableView } from '../../components/WordedTableView';
import { useWording } from '../../state';
import { ChartGrid } from '../../components/ChartGrid';

function Part({ part: { findings, tables, charts } }: { part: FleetProgrammePart }): ReactElement {
  const views = tables.map((table) => <WordedTableView key={table.title} table={table} />);
  return (
    <Stack gap={8}>
      <Text>{findings.join(' ')}</Text>
      {views.at(0)}
      <ChartGrid charts={charts.map((chart) => ({ ...chart, wide: charts.length <= 2 }))} />
      {views.slice(1)}
    </Stack>
  );
}

export function FleetProgrammeResults({ result }: { result: FleetProgrammeResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const parts = useMemo(() => fleetProgrammeParts(result, wording), [result, wording]);
  const [chosen, setChosen] = useState<string | null>(null);
  const tabs = parts.filter(({ charts }) => charts.length > 0);
  const shown = tabs.find(({ name }) => name === chosen) ?? tabs[0];
  const remarks = parts.filter((part) => !tabs.includes(part)).flatMap(({ findings }) => findings);
  return (
    <>
      <Text size="xs">{remarks.join(' ')}</Text>
      <Tabs value={shown.name} onChange={setChosen}>
        <Tabs.List aria-label={t('shell.tabs.label')}>
          {tabs.map(({ name }) => (
            <Tabs.Tab key={name} value={name} py={8}>
              {t(`fleetProgramme.parts.${name}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel key={shown.name} value={shown.name} pt={8}>
          <Part part={shown} />
        </Tabs.Panel>
      </Tabs>
    </>
  );
}
