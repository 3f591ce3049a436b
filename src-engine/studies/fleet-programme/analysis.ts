import type { Analysis } from '../../analysis';
import { fleetProgrammePictures } from './pictures';
import type { FleetProgrammePictures, FleetProgrammeResult, FleetProgrammeSummary } from './result';
import { fleetProgrammeCaseSchema, type FleetProgrammeCase } from './schema';
import { studyFleetProgramme } from './study';

export const fleetProgrammeAnalysis: Analysis<
  FleetProgrammeCase,
  FleetProgrammeResult,
  FleetProgrammeSummary,
  FleetProgrammePictures
> = {
  schema: fleetProgrammeCaseSchema,
  run: studyFleetProgramme,
  summarise: ({ kind, verdict, inspections, allowedProbability, minimax }) => ({
    kind,
    verdict,
    inspections,
    allowedProbability,
    minimax: minimax && { inspections: minimax.inspections },
  }),
  pictures: fleetProgrammePictures,
};
