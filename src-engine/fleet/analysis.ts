import type { Analysis } from '../analysis';
import { roles } from '../risk/roles';
import { fleetPictures } from './pictures';
import type { FleetPictures, FleetResult, FleetSummary } from './result';
import { fleetCaseSchema, type FleetCase } from './schema';
import { studyFleet } from './study';

export const fleetAnalysis: Analysis<FleetCase, FleetResult, FleetSummary, FleetPictures> = {
  schema: fleetCaseSchema,
  dimensions: { initialSize: 'length', criticalSize: 'length', pod: roles.pod.dimensions },
  run: studyFleet,
  summarise: ({ kind, verdict, inspections, allowedProbability }) => ({
    kind,
    verdict,
    inspections,
    allowedProbability,
  }),
  pictures: fleetPictures,
};
