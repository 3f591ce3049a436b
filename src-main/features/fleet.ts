import { today } from '../../src-shared/today';
import { fleetForecastValue, fleetStateValue, hasFleet } from '../jobs/fleet';
import type { Handlers, Workspace } from './workspace';

/** What comes out of the fleet's record. */
export function fleetCalls(workspace: Workspace): Handlers<'fleetState' | 'fleetForecast'> {
  const { events } = workspace.host;
  return {
    fleetState: () => {
      const { store, scheduler } = workspace.opened;
      if (!hasFleet(store.project)) return null;
      return scheduler.get(
        fleetStateValue(store.project, today(), { onAdvance: (state) => events.fleetAdvanced(state) }),
      );
    },

    fleetForecast: () => {
      const { store, scheduler } = workspace.opened;
      return hasFleet(store.project) ? scheduler.get(fleetForecastValue(store.project, today())) : null;
    },
  };
}
