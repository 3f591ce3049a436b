import type { Analysis } from '../analysis';
import type { TrackingResult, TrackingSummary } from './result';
import { trackingCaseSchema, withMethodInPoint, type TrackingCase } from './schema';
import { track } from './track';

export const trackingAnalysis: Analysis<TrackingCase, TrackingResult, TrackingSummary, null> = {
  schema: trackingCaseSchema,
  handDown: withMethodInPoint,
  run: track,
  summarise: ({ kind, method, speed, findings }) => ({ kind, method, speed, findings }),
  pictures: () => null,
};
