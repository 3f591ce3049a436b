import { Stack, Text } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import type { FleetForecast } from '../../src-engine/fleet/state';
import type { ChartContext } from '../../src-shared/charts/chart';
import { forecastChart } from '../../src-shared/charts/fleet';
import { forecastStatement, forecastTable } from '../../src-shared/results/fleet/forecast';
import { DemandedResult } from '../cases/DemandedResult';
import { ChartView } from '../components/ChartView';
import { WordedTableView } from '../components/WordedTableView';
import { useWording } from '../state';
import { useFleetForecast } from '../state/fleet';
import { FirstSteps } from './FirstSteps';
import classes from './fleet.module.css';
import { FleetSettingsRow } from './FleetSettings';

function Forecast({ forecast }: { forecast: FleetForecast }): ReactElement {
  const wording = useWording();
  const build = useCallback((context: ChartContext) => forecastChart(forecast, context), [forecast]);
  return (
    <Stack gap="sm">
      <Text fw={500} pl={8}>
        {forecastStatement(forecast, wording)}
      </Text>
      <ChartView build={build} size="full" height="clamp(220px, 32vh, 420px)" />
      <WordedTableView table={forecastTable(forecast, wording)} />
    </Stack>
  );
}

export function ForecastTab(): ReactElement {
  const demanded = useFleetForecast();
  if (demanded.state === 'absent') return <FirstSteps />;
  return (
    <>
      <FleetSettingsRow names={['years']} />
      <div className={classes.page} style={{ paddingTop: 0 }}>
        <DemandedResult demanded={demanded}>{(forecast) => <Forecast forecast={forecast} />}</DemandedResult>
      </div>
    </>
  );
}
