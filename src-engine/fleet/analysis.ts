import type { Analysis } from '../analysis';
import type { Roster, RosterSummary } from './result';
import { readRoster } from './roster';
import { fleetCaseSchema, type FleetCase } from './schema';

export const fleetAnalysis: Analysis<FleetCase, Roster, RosterSummary, null> = {
  schema: fleetCaseSchema,
  run: readRoster,
  summarise: ({ kind, asOf, years }) => ({ kind, asOf, years }),
  pictures: () => null,
};
