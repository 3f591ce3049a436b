import type { Analysis } from '../analysis';
import { riskDimensions } from '../risk/roles';
import { assessPath } from './assess';
import type { PathResult, PathSummary } from './result';
import { pathCaseSchema, type PathCase } from './schema';

export const pathAnalysis: Analysis<PathCase, PathResult, PathSummary, null> = {
  schema: pathCaseSchema,
  dimensions: { sections: [{ fields: riskDimensions }] },
  run: assessPath,
  summarise: ({ kind, serviceLife, verdict, crossings }) => ({ kind, serviceLife, verdict, crossings }),
  pictures: () => null,
};
