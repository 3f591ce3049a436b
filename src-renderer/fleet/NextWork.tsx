import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { AircraftState, FleetState } from '../../src-engine/fleet/state';
import { aircraftFlags } from '../../src-shared/results/fleet/status';
import { nextWorkText } from '../../src-shared/results/fleet/words';
import { useWording } from '../state';
import classes from './fleet.module.css';

/** An aircraft's next work in one line, with every point at which it is overdue, and its flags. */
export function NextWork({ aircraft, state }: { aircraft: AircraftState; state: FleetState }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { standing, status, points } = aircraft;
  const text = nextWorkText(aircraft, state.asOf, wording);
  const overdue = points.flatMap((point) => (point?.next.overdue ? point.next.controlPoint : [])).join('; ');
  const flags = aircraftFlags(aircraft)
    .map((flag) => t(`fleetState.flags.${flag}`))
    .join(', ');
  const aside = standing === 'overdue' ? overdue : status === 'stored' ? t('fleetState.statuses.stored') : '';
  return (
    <div className={classes.nextWork} title={[text, aside, flags].filter(Boolean).join('\n')}>
      <span className={classes.clipped}>
        <Text span inherit {...(standing === 'overdue' && { fw: 600, c: 'var(--risk-unacceptable)' })}>
          {text}
        </Text>{' '}
        <Text span size="xs" c="dimmed" ml={4}>
          {aside}
        </Text>
      </span>{' '}
      {flags && (
        <Text span size="xs" c="var(--caution)" flex="none">
          {flags}
        </Text>
      )}
    </div>
  );
}
