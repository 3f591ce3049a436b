import type { Analysis } from '../analysis';
import { assessPath } from './assess';
import type { PathResult, PathSummary } from './result';
import { pathCaseSchema, withMethodInSections, type PathCase } from './schema';

export const pathAnalysis: Analysis<PathCase, PathResult, PathSummary, null> = {
  schema: pathCaseSchema,
  handDown: withMethodInSections,
  run: assessPath,
  summarise: ({ kind, serviceLife, flown, verdict, crossings, earlyGrowth, bound }) => ({
    kind,
    serviceLife,
    flown,
    verdict,
    crossings,
    earlyGrowth,
    bound: { verdict: bound.verdict, crossings: bound.crossings },
  }),
  pictures: () => null,
};
