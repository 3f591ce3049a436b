import { create } from 'zustand';
import { navigate } from '../state';

export type FleetTab = 'status' | 'due' | 'findings' | 'forecast' | 'logs';

/** Kept apart from the view, whose every change draws the screen anew and takes the focus with it. */
export const useFleetPlace = create<{ tab: FleetTab; pointId?: string }>(() => ({ tab: 'status' }));

export function showFleet(tab: FleetTab, pointId?: string): void {
  useFleetPlace.setState({ tab, pointId });
  navigate({ screen: 'fleet' });
}

/** Without `pointId`, the page opens at the control point that is due first. */
export function showAircraft(aircraftId: string, pointId?: string): void {
  useFleetPlace.setState({ pointId });
  navigate({ screen: 'fleet', aircraftId });
}
