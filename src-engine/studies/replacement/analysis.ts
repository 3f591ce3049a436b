import type { Analysis } from '../../analysis';
import { replacementPictures } from './pictures';
import type { ReplacementPictures, ReplacementResult, ReplacementSummary } from './result';
import { replacementCaseSchema, type ReplacementCase } from './schema';
import { studyReplacement } from './study';

function summarise({ kind, allowedFailureRate, constrained }: ReplacementResult): ReplacementSummary {
  if (!constrained) return { kind, allowedFailureRate, constrained };
  const { buyHours, sellHours, gain, failureRate } = constrained;
  return { kind, allowedFailureRate, constrained: { buyHours, sellHours, gain, failureRate } };
}

export const replacementAnalysis: Analysis<
  ReplacementCase,
  ReplacementResult,
  ReplacementSummary,
  ReplacementPictures
> = {
  schema: replacementCaseSchema,
  run: studyReplacement,
  summarise,
  pictures: replacementPictures,
};
