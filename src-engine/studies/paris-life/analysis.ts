import type { Analysis } from '../../analysis';
import { parisPictures } from './pictures';
import type { ParisPictures, ParisResult, ParisSummary } from './result';
import { parisCaseSchema, type ParisCase } from './schema';
import { studyLife } from './study';

export const parisAnalysis: Analysis<ParisCase, ParisResult, ParisSummary, ParisPictures> = {
  schema: parisCaseSchema,
  run: studyLife,
  summarise: ({ kind, meanLife, allowedRisk, safeLife, governing }) => ({
    kind,
    meanLife,
    allowedRisk,
    safeLife,
    governing,
  }),
  pictures: parisPictures,
};
