import type { z } from 'zod';
import type { Kind } from './analyses';
import type { Draft } from './input/draft';
import { fitCaseSchema } from './fitting/schema';
import { fleetCaseSchema } from './fleet/schema';
import { pathCaseSchema } from './path/schema';
import { riskCaseSchema } from './risk/schema';
import { fleetProgrammeCaseSchema } from './studies/fleet-programme/schema';
import { parisCaseSchema } from './studies/paris-life/schema';
import { replacementCaseSchema } from './studies/replacement/schema';
import { trackingCaseSchema } from './tracking/schema';

/** Each kind's schema apart from its model, which the window does not load. */
const caseSchemas: Record<Kind, z.ZodType> = {
  risk: riskCaseSchema,
  fit: fitCaseSchema,
  path: pathCaseSchema,
  tracking: trackingCaseSchema,
  'tail-numbers': fleetCaseSchema,
  'paris-life': parisCaseSchema,
  fleet: fleetProgrammeCaseSchema,
  replacement: replacementCaseSchema,
};

export function caseSchemaOf({ kind }: Draft): z.ZodType | undefined {
  return Object.entries(caseSchemas).find(([name]) => name === kind)?.[1];
}
