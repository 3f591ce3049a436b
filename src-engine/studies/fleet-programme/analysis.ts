import type { Analysis } from '../../analysis';
import { fleetPictures } from './pictures';
import type { FleetPictures, FleetResult, FleetSummary } from './result';
import { fleetCaseSchema, fleetDimensions, type FleetCase } from './schema';
import { studyFleet } from './study';

export const fleetAnalysis: Analysis<FleetCase, FleetResult, FleetSummary, FleetPictures> = {
  schema: fleetCaseSchema,
  dimensions: fleetDimensions,
  run: studyFleet,
  summarise: ({ kind, verdict, inspections, allowedProbability, minimax }) => ({
    kind,
    verdict,
    inspections,
    allowedProbability,
    minimax: minimax && { inspections: minimax.inspections },
  }),
  pictures: fleetPictures,
};
