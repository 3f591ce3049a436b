import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { SOON_DAYS } from '../../../src-engine/fleet/state';
import { flagNotes } from '../../../src-shared/results/fleet/due-list';
import { aircraftFlags } from '../../../src-shared/results/fleet/status';
import { useWording } from '../../state';
import { FleetResult } from '../FleetResult';
import { Board } from './Board';
import classes from './board.module.css';

export function StatusTab(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  return (
    <FleetResult>
      {(state) => (
        <>
          <Board state={state} />
          <Text size="xs" c="dimmed" px={16} py={6}>
            {t('board.status.key')}{' '}
            <span className={classes.key} data-rating="unacceptable">
              {t('board.status.overdue')}
            </span>{' '}
            <span className={classes.key} data-rating="marginal">
              {t('board.status.soon', { days: SOON_DAYS })}
            </span>{' '}
            {flagNotes(state.aircraft.flatMap(aircraftFlags), wording).join(' ')}
          </Text>
        </>
      )}
    </FleetResult>
  );
}
