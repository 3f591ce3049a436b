import type { Handlers } from './workspace';

/** What comes out of the fleet's record. */
export function fleetCalls(): Handlers<'fleetState' | 'fleetForecast'> {
  return { fleetState: () => null, fleetForecast: () => null };
}
