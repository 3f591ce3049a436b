import { z } from 'zod';
import { isDraft, type Draft } from '../input/draft';
import { field } from '../input/field';
import { label, labelFields, positive } from '../input/fields';
import { complain } from '../input/validation';
import { checkEvents } from '../risk/life/consistency';
import { hours, inspectionSchema, lifeFields } from '../risk/life/schema';
import { methods, riskCaseSchema, type RiskCase } from '../risk/schema';

export const MAX_TRACKED_AIRCRAFT = 1000;
export const MAX_TRACKED_INSPECTIONS = 200;
export const MAX_FINDINGS = 200;

const findingSchema = z.strictObject({
  size: field(positive.optional(), 'The crack’s size, if it was measured.', { unit: 'length' }),
  location: field(z.int().min(1).max(1e6).optional(), 'Which of the point’s locations has it.', { default: 1 }),
});

const trackedInspectionSchema = inspectionSchema.extend({
  findings: field(
    z.array(findingSchema).max(MAX_FINDINGS).optional(),
    'The outcome, if it is known: the cracks found. Every other location was clear.',
  ),
});
export type TrackedInspection = z.infer<typeof trackedInspectionSchema>;

const aircraftSchema = z.strictObject({
  tail: field(label, 'The tail number, as text.'),
  flown: field(hours, 'The hours that it has flown.'),
  usage: lifeFields.usage,
  inspections: field(
    z.array(trackedInspectionSchema).max(MAX_TRACKED_INSPECTIONS).optional(),
    'The inspections that were made or are planned, in any order.',
  ),
  modifications: lifeFields.modifications,
});
type TrackedAircraft = z.infer<typeof aircraftSchema>;

/** What is known of one part, with all its locations, on its own clock. Events after `flown` are planned. */
export type PartRecord = Omit<TrackedAircraft, 'tail'>;

function checkFindings(
  { inspections = [] }: PartRecord,
  { locations = 1 }: RiskCase,
  row: number,
  context: z.RefinementCtx,
): void {
  inspections.forEach(({ findings = [] }, i) => {
    const cracked = new Set<number>();
    findings.forEach(({ location = 1 }, n) => {
      const path = ['aircraft', row, 'inspections', i, 'findings', n, 'location'];
      if (location > locations) complain(context, path, 'no-such-location', { location, locations });
      else if (cracked.has(location)) complain(context, path, 'location-cracked-twice', { location });
      cracked.add(location);
    });
  });
}

export const trackingCaseSchema = z
  .strictObject({
    kind: z.literal('tracking'),
    ...labelFields,
    method: field(riskCaseSchema.shape.method, 'The method, whatever the point’s own.'),
    point: field(riskCaseSchema, 'The control point. Each aircraft’s events replace its own.'),
    aircraft: field(z.array(aircraftSchema).min(1).max(MAX_TRACKED_AIRCRAFT), 'Each aircraft, with its record.'),
  })
  .superRefine(({ method, point, aircraft }, context) => {
    if (context.issues.length > 0) return;
    if ((method ?? point.method) === 'astrass')
      complain(context, method ? ['method'] : ['point', 'method'], 'astrass-has-no-fleet');
    const tails = new Set<string>();
    aircraft.forEach((each, row) => {
      const tail = each.tail.trim();
      if (tails.has(tail)) complain(context, ['aircraft', row, 'tail'], 'tail-tracked-twice', { tail });
      tails.add(tail);
      checkEvents({ ...each, configurations: point.configurations }, ['aircraft', row], context);
      checkFindings(each, point, row, context);
    });
  });
export type TrackingCase = z.infer<typeof trackingCaseSchema>;

/** The case's method is its point's. `astrass` is left for the case itself to refuse. */
export function withMethodInPoint(draft: Draft): Draft {
  const method = methods.find((each) => each === draft.method);
  return method && method !== 'astrass' && isDraft(draft.point)
    ? { ...draft, point: { ...draft.point, method } }
    : draft;
}
