import type { Gumbel } from '../../distributions/schema';
import type { RiskCase } from '../schema';
import type { Inspection, LifeFields, Modification, Usage } from './schema';

/** How an aircraft is flown: the table's hours that a crack covers in an hour, and each flight's peak stress. */
export interface Loading {
  severity: number;
  maxStress: Gumbel;
}

/** `row` is the place in the case's own list; a planned inspection has none. */
export type LifeEvent =
  | ({ type: 'inspection'; row?: number } & Inspection)
  | ({ type: 'modification'; row?: number } & Modification)
  | ({ type: 'usage'; row: number; time: number } & Loading)
  | { type: 'flown'; time: number };

/** What a usage leaves out is the case's own. */
export function loadingOf({ maxStress: own }: Pick<RiskCase, 'maxStress'>, usage: Partial<Usage> = {}): Loading {
  const { severity = 1, stressShare: share = 1 } = usage;
  const shared = share === 1 ? own : { ...own, location: share * own.location, scale: share * own.scale };
  return { severity, maxStress: usage.maxStress ?? shared };
}

/** Whether anything is known of the location: an outcome, or that it has survived some hours. */
export const hasRecord = ({ flown, inspections = [] }: LifeFields): boolean =>
  Boolean(flown) || inspections.some(({ findings }) => findings);

/** The hours that the location is known to have survived. */
export const flownOf = ({ flown, inspections = [] }: LifeFields): number =>
  flown ?? Math.max(0, ...inspections.map(({ time, findings }) => (findings ? time : 0)));

/** Whether what is listed at this time is yet to happen. */
export const isAhead = (input: LifeFields): ((event: { time: number }) => boolean) => {
  const now = hasRecord(input) ? flownOf(input) : -Infinity;
  return ({ time }) => time > now;
};

const RANK = { inspection: 0, modification: 1, usage: 2, flown: 3 };

/** By time. At one time: inspections, modifications, usage, and the hours flown. */
export const inActingOrder = (events: LifeEvent[]): LifeEvent[] =>
  [...events].sort((a, b) => a.time - b.time || RANK[a.type] - RANK[b.type]);

export function eventsOf(input: LifeFields & Pick<RiskCase, 'maxStress'>): LifeEvent[] {
  const { inspections = [], modifications = [], usage = [] } = input;
  return inActingOrder([
    ...inspections.map((each, row): LifeEvent => ({ type: 'inspection', row, ...each })),
    ...modifications.map((each, row): LifeEvent => ({ type: 'modification', row, ...each })),
    ...usage.map((each, row): LifeEvent => ({ type: 'usage', row, time: each.from, ...loadingOf(input, each) })),
    ...(hasRecord(input) ? [{ type: 'flown', time: flownOf(input) } as const] : []),
  ]);
}
