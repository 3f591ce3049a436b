import { Anchor, Button, Group, Text, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import type { AircraftState, FleetState } from '../../src-engine/fleet/state';
import { fleetCounts, fleetRating } from '../../src-shared/results/fleet/words';
import { DemandedProgress } from '../cases/DemandedResult';
import { DataTable } from '../components/DataTable';
import { StatusMarker } from '../components/StatusMarker';
import { useWording } from '../state';
import { useFleetMessages, useFleetState } from '../state/fleet';
import classes from './fleet.module.css';
import { Headline } from './Headline';
import { NextWork } from './NextWork';
import { showAircraft, showFleet } from './place';
import { countsAt } from './standing';

/** Half a row shows that there are more. */
const MAX_HEIGHT = 28 + 5.5 * 26;

function Pressing({ state }: { state: FleetState }): ReactElement | null {
  const { t, format } = useWording();
  const rows = state.aircraft.filter(({ standing }) => standing !== 'clear' && standing !== 'retired');
  const link = ({ id, tail }: AircraftState): ReactElement => (
    <Anchor
      component="button"
      inherit
      fw={600}
      display="block"
      maw={120}
      truncate
      title={tail}
      onClick={() => showAircraft(id)}
    >
      {tail}
    </Anchor>
  );
  return rows.length === 0 ? null : (
    <DataTable
      label={t('board.overview.pressing')}
      rows={rows}
      maxHeight={MAX_HEIGHT}
      columns={[
        { title: t('fleetState.columns.tail'), width: 90, cell: link },
        {
          title: t('fleetState.columns.hours'),
          width: 80,
          numeric: true,
          cell: ({ hours }) => hours !== null && format.hours(hours),
        },
        {
          title: t('fleetState.columns.nextWork'),
          cell: (aircraft) => (
            <div style={{ width: '60vw' }}>
              <NextWork aircraft={aircraft} state={state} />
            </div>
          ),
        },
      ]}
    />
  );
}

/** The real aircraft that need attention, which the overview opens with. */
export function FleetSummary(): ReactElement {
  const { t } = useWording();
  const demanded = useFleetState();
  const { result, stale, state } = demanded;
  useFleetMessages(demanded);
  const absent = state === 'absent';
  return (
    <section className={classes.summary} aria-label={t('shell.screens.fleet')} aria-busy={state === 'computing'}>
      <Group gap="sm" px={8} mih={30} wrap="nowrap">
        <Title order={2}>{t('shell.screens.fleet')}</Title>
        {absent && <Text c="dimmed">{t('board.overview.none')}</Text>}
        {result && <Headline state={result} stale={stale} />}
        <Group ml="auto" gap={0} wrap="nowrap" flex="none">
          <DemandedProgress demanded={demanded} />
          <Button variant="default" size="compact-xs" onClick={() => showFleet(absent ? 'status' : 'due')}>
            {t(absent ? 'board.overview.begin' : 'board.tabs.due')}
          </Button>
        </Group>
      </Group>
      <div data-stale={stale}>{result && <Pressing state={result} />}</div>
    </section>
  );
}

/** Above a section's own verdict: how the real aircraft stand there. */
export function FleetAtSection({ caseId }: { caseId: string }): ReactElement | null {
  const wording = useWording();
  const { t } = wording;
  const { result, stale } = useFleetState();
  const place = result?.controlPoints.findIndex((point) => point.caseId === caseId) ?? -1;
  if (!result || place < 0) return null;
  const here = { ...result, counts: countsAt(result, place) };
  return (
    <Group gap={6} mt={-4} mb={10} wrap="nowrap" fz="xs">
      <StatusMarker rating={fleetRating(here)} stale={stale} fontSize={9} />
      <Anchor component="button" inherit flex="none" onClick={() => showFleet('status')}>
        {t('board.tree.fleet', { text: fleetCounts(here, wording) })}
      </Anchor>
      <Text inherit c="dimmed" truncate title={t('board.overview.below')}>
        {t('board.overview.below')}
      </Text>
    </Group>
  );
}
