import type { Analysis } from '../analysis';
import { assessRisk } from './assess';
import { riskPictures } from './pictures';
import type { RiskPictures, RiskResult, RiskSummary } from './result';
import { riskDimensions } from './roles';
import { riskCaseSchema, type RiskCase } from './schema';

export const riskAnalysis: Analysis<RiskCase, RiskResult, RiskSummary, RiskPictures> = {
  schema: riskCaseSchema,
  dimensions: riskDimensions,
  run: assessRisk,
  summarise: ({ kind, method, serviceLife, verdict, crossings, inspections, plan, locations }) => ({
    kind,
    method,
    serviceLife,
    verdict,
    crossings,
    inspections,
    plan,
    locations,
  }),
  pictures: riskPictures,
};
