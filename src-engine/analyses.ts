import { z } from 'zod';
import type { Analysis } from './analysis';
import { fitAnalysis } from './fitting/analysis';
import { fleetProgrammeAnalysis } from './studies/fleet-programme/analysis';
import type { Draft } from './input/draft';
import { uncertainInputMessages } from './input/uncertain-inputs';
import { parse } from './input/validation';
import { parisAnalysis } from './studies/paris-life/analysis';
import { pathAnalysis } from './path/analysis';
import { noProgress, type Progress } from './progress';
import { replacementAnalysis } from './studies/replacement/analysis';
import { riskAnalysis } from './risk/analysis';
import { fleetAnalysis } from './fleet/analysis';
import { trackingAnalysis } from './tracking/analysis';

/** The one list of what can be computed. */
export const analyses = {
  risk: riskAnalysis,
  fit: fitAnalysis,
  path: pathAnalysis,
  tracking: trackingAnalysis,
  'tail-numbers': fleetAnalysis,
  'paris-life': parisAnalysis,
  fleet: fleetProgrammeAnalysis,
  replacement: replacementAnalysis,
};

export type Kind = keyof typeof analyses;
export type CaseOf<K extends Kind = Kind> = Parameters<(typeof analyses)[K]['run']>[0];
export type ResultOf<K extends Kind = Kind> = ReturnType<(typeof analyses)[K]['run']>;
export type SummaryOf<K extends Kind = Kind> = ReturnType<(typeof analyses)[K]['summarise']>;
export type PicturesOf<K extends Kind = Kind> = ReturnType<(typeof analyses)[K]['pictures']>;

const kindSchema = z.looseObject({ kind: z.enum(Object.keys(analyses) as Kind[]) });

/** The analysis that a case or a result belongs to. Throws an `InputError` if it names none. */
export function analysisOf(document: unknown): Analysis<CaseOf, ResultOf, SummaryOf, PicturesOf> {
  return analyses[parse(kindSchema, document).kind];
}

/** Throws an `InputError` that lists all that is wrong with the case. */
export function parseCase(input: unknown): CaseOf {
  const { schema, handDown } = analysisOf(input);
  return parse(schema, handDown ? handDown(input as Draft) : input);
}

/** Checks and computes a case of any kind. */
export function runCase(input: unknown, progress: Progress = noProgress): ResultOf {
  const result = analysisOf(input).run(parseCase(input), progress);
  return { ...result, messages: [...uncertainInputMessages(input), ...result.messages] };
}
