import type { Analysis } from '../analysis';
import { riskPictures } from './pictures';
import type { RiskPictures, RiskSummary } from './result';
import { riskCaseSchema, type RiskCase } from './schema';
import { assessWithSupplements, type SupplementedResult } from './supplements';

export const riskAnalysis: Analysis<RiskCase, SupplementedResult, RiskSummary, RiskPictures> = {
  schema: riskCaseSchema,
  run: assessWithSupplements,
  summarise: ({ kind, method, serviceLife, flown, verdict, crossings, inspections, plan, locations, messages }) => ({
    kind,
    method,
    serviceLife,
    ...(flown && { flown }),
    verdict,
    crossings,
    inspections,
    plan,
    locations,
    warnings: messages.filter(({ level }) => level !== 'info').length,
  }),
  pictures: riskPictures,
};
