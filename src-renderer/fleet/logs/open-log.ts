import { create } from 'zustand';
import type { FleetList } from '../../../src-engine/fleet/logs';

/** The list that the analyst has chosen or last loaded. Each of the `loads` sorts the grid anew. */
export const useOpenLog = create<{ list?: FleetList; loads: number }>(() => ({ loads: 0 }));
