import { isDraft } from '../input/draft';
import { InputError, type Message } from '../messages/message';
import { defaultCriteria } from '../risk/criteria';
import type { RiskCase } from '../risk/schema';
import { withoutSupplements } from '../risk/supplement-fields';
import { flyingOn, type Flying } from './flying';
import { defaultFleetSettings, type FleetRecord, type FleetSettings } from './logs';
import { partsOf, type CountedPoint, type Part } from './parts';
import { programmeOf, type Programme } from './programme';

/** A control point whose case cannot be read. */
export type LackingPoint = Pick<CountedPoint, 'id' | 'name' | 'caseId'> & { problems: Message[] };

/** What is computed of a control point. It holds no name, id or date, so changing those computes nothing. */
export interface PointModel {
  /** With none of the nominal aircraft's events. */
  point: RiskCase;
  programme: Programme;
}

export interface MusteredPoint extends CountedPoint {
  programme: Programme;
  parts: Part[];
  model: PointModel;
}

/** The record on one day, sorted into what each control point needs. */
export interface Muster {
  asOf: string;
  settings: typeof defaultFleetSettings & Pick<FleetSettings, 'servicingGrid'>;
  fleet: Flying[];
  points: (MusteredPoint | LackingPoint)[];
  /** How many entries are dated after the day, and so left out. */
  later: number;
}

export const isMustered = (point: MusteredPoint | LackingPoint): point is MusteredPoint => 'parts' in point;

function withoutSources<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(withoutSources) as Value;
  if (!isDraft(value)) return value;
  const kept = Object.entries(value).filter(([field]) => field !== 'source' && field !== 'sources');
  return Object.fromEntries(kept.map(([field, entry]) => [field, withoutSources(entry)])) as Value;
}

function modelOf(given: RiskCase, programme: Programme): PointModel {
  const { plan, method, criteria = defaultCriteria } = given;
  const acceptable = Math.min(criteria.sfpof.acceptable, plan?.limit ?? 1);
  const point: RiskCase = {
    ...withoutSupplements(given),
    ...{ inspections: undefined, usage: undefined, modifications: undefined, flown: undefined },
    ...{ plan: undefined, times: undefined, astrass: undefined },
    method: method === 'conditional' ? method : 'lincoln',
    criteria: { ...criteria, sfpof: { ...criteria.sfpof, acceptable } },
  };
  return withoutSources({ point, programme });
}

export function musterFleet(
  record: FleetRecord,
  given: FleetSettings,
  points: (CountedPoint | LackingPoint)[],
  asOf: string,
): Muster {
  const { tolerance, horizonDays, years } = defaultFleetSettings;
  const settings = {
    tolerance: given.tolerance ?? tolerance,
    horizonDays: given.horizonDays ?? horizonDays,
    years: given.years ?? years,
    servicingGrid: given.servicingGrid,
  };
  const fleet = flyingOn(record, asOf);
  const mustered = (counted: CountedPoint): MusteredPoint | LackingPoint => {
    try {
      const programme = programmeOf(counted.point, settings.tolerance);
      const parts = partsOf(fleet, record.components, counted, programme);
      return { ...counted, programme, parts, model: modelOf(counted.point, programme) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { id: counted.id, name: counted.name, caseId: counted.caseId, problems: error.problems };
    }
  };
  const later = [...Object.values(record.hours), ...Object.values(record.work)].filter(
    ({ date }) => date > asOf,
  ).length;
  return { asOf, settings, fleet, later, points: points.map((each) => ('point' in each ? mustered(each) : each)) };
}
