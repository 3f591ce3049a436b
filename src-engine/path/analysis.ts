import type { Analysis } from '../analysis';
import { assessPath } from './assess';
import type { PathResult, PathSummary } from './result';
import { pathCaseSchema, type PathCase } from './schema';

export const pathAnalysis: Analysis<PathCase, PathResult, PathSummary, null> = {
  schema: pathCaseSchema,
  run: assessPath,
  summarise: ({ kind, serviceLife, verdict, crossings }) => ({ kind, serviceLife, verdict, crossings }),
  pictures: () => null,
};
