import { z } from 'zod';
import type { Pod } from '../../distributions/schema';
import { field } from '../../input/field';
import { positive, sourceSchema } from '../../input/fields';
import type { Message } from '../../messages/message';
import type { ProgrammeOutcome } from '../plan/schema';
import type { Verdict } from '../result';

export const DEFAULT_FACTOR = 2;
/** What practice assumes at a hole, in mm. */
export const USUAL_INITIAL_SIZE = 1.27;

export const damageToleranceSchema = z.strictObject({
  initialSize: field(positive, 'The flaw that is assumed in a new part. Practice is 1.27 mm at a hole.', {
    unit: 'length',
  }),
  detectableSize: field(positive, 'The largest crack that an inspection may miss: the method’s a90/95.', {
    unit: 'length',
  }),
  limitStress: field(positive, 'The stress that the cracked part must still bear.', { unit: 'stress' }),
  factor: field(z.number().min(1).max(100).optional(), 'Each growth time is divided by this.', {
    default: DEFAULT_FACTOR,
  }),
  measuredSize: field(
    positive.optional(),
    'A crack measured at the hours flown, whose remaining growth life is wanted.',
    { unit: 'length' },
  ),
  binding: field(
    z.boolean().optional(),
    'Whether the fleet’s due list holds every aircraft to these intervals, as well as to the programme.',
  ),
  source: field(sourceSchema.optional(), 'The source of detectableSize.'),
});
export type DamageTolerance = z.infer<typeof damageToleranceSchema>;

/** For the as-built structure, in equivalent hours. */
export interface Intervals {
  /** Under the limit stress. */
  criticalSize: number;
  first: number;
  interval: number;
}

/** How long a measured crack, if left alone, takes to become critical under the limit stress. */
export interface RemainingLife {
  /** A finding of an inspection, or `measuredSize`. */
  origin: 'finding' | 'given';
  time: number;
  size: number;
  /** Where the record leaves several possible, the one with the shortest life. */
  configuration: string;
  criticalSize: number;
  /** With no factor. */
  equivalentHours: number;
  /** The same under the case's usage from `time` on. */
  flightHours: number;
  /** The flight hours in which `equivalentHours` over the factor are used. */
  factoredHours: number;
}

/** The rule's inspections in place of those still ahead, in flight hours, and the risk that they give. */
export interface RuleProgramme extends ProgrammeOutcome {
  /** Those within the service life. */
  times: number[];
  /** When the next is due, which may be past the service life. */
  due: number;
  /** The shortest interval from then on. */
  shortest: number;
  /** The plan's, or else what the detectable size itself promises. */
  technique: { pod: Pod; probability?: number };
  verdict: Verdict;
}

export interface DamageToleranceResult extends Intervals {
  factor: number;
  remaining: RemainingLife[];
  /** `null`, with a warning, where the intervals are too short to make one. */
  programme: RuleProgramme | null;
  messages: Message[];
}
