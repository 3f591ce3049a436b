import { Center, Loader } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { FleetState } from '../../src-engine/fleet/state';
import { MessageList } from '../messages/MessageList';
import { useFleetState } from '../state/fleet';
import { FirstSteps } from './FirstSteps';
import classes from './fleet.module.css';

/** The fleet's state in a column that fills the screen, hatched while it is stale; or else why there is none. */
export function FleetResult({ children }: { children: (state: FleetState) => ReactNode }): ReactElement {
  const { result, stale, state, problems } = useFleetState();
  if (state === 'absent' || (!stale && result?.controlPoints.length === 0)) return <FirstSteps />;
  return (
    <>
      {problems.length > 0 && <MessageList messages={problems} reachable={false} />}
      {!result && state === 'computing' && (
        <Center pt="20vh">
          <Loader size="xs" color="gray" />
        </Center>
      )}
      {result && (
        <div className={classes.panel} data-stale={stale} aria-busy={state === 'computing'}>
          {children(result)}
        </div>
      )}
    </>
  );
}
