import type { AircraftTotal } from '../../src-engine/aircraft/total';
import type { Message } from '../../src-engine/messages/message';
import type { InputStatus } from '../project/provenance';
import type { Wording } from '../translation';
import { actionText } from './verdict';

export const AIRCRAFT_SLOT = 'aircraft';

/** A control point, which counts by its first section. */
export interface Member {
  caseId: string;
  name: string;
}

/** The aircraft's total, with all that must be said of what it covers. */
export interface AircraftRisk {
  /** `null` if no control point can be counted. */
  total: AircraftTotal | null;
  /** A contribution's `member` is a place in this. One that is `stale` uses earlier values of a fit; one that is `planned`, inspections that are not adopted. */
  counted: (Member & { serviceLife: number; stale: boolean; planned: boolean })[];
  /** The control points that the total leaves out. */
  lacking: (Member & { reason: 'noResult' | 'coarse' })[];
  /** Those that the analyst keeps out of the totals, if any. */
  leftOut?: Member[];
  /** Those that reach a limit of their own before the total reaches one, if any. */
  sooner?: Member[];
  /** The counted control points that use a fit too uncertain to bear a decision. */
  uncertain?: Member[];
  /** The ways in which any counted input is other than measured. */
  inputStatuses: InputStatus[];
  messages: Message[];
}

const MOST_NAMED = 5;

function listOf(members: Member[], { t }: Wording): { count: number; names: string } {
  const names = members
    .slice(0, MOST_NAMED)
    .map(({ name }) => name)
    .join('; ');
  const count = members.length;
  return { count, names: count > MOST_NAMED ? t('aircraft.andMore', { names, count: count - MOST_NAMED }) : names };
}

/** Why the total may not be that of the whole aircraft as it now stands. */
export function totalCautions(
  { counted, lacking, leftOut = [], sooner = [], uncertain = [] }: AircraftRisk,
  wording: Wording,
): string[] {
  const groups = {
    noResult: lacking.filter(({ reason }) => reason === 'noResult'),
    coarse: lacking.filter(({ reason }) => reason === 'coarse'),
    stale: counted.filter(({ stale }) => stale),
    planned: counted.filter(({ planned }) => planned),
    leftOut,
    sooner,
    uncertain,
  };
  return (['noResult', 'coarse', 'sooner', 'leftOut', 'stale', 'uncertain', 'planned'] as const).flatMap((cause) =>
    groups[cause].length > 0 ? wording.t(`aircraft.cautions.${cause}`, listOf(groups[cause], wording)) : [],
  );
}

/** "Aircraft: Inspect by 3,870 h". */
export function totalHeadline(total: AircraftTotal, { lacking }: AircraftRisk, wording: Wording): string {
  const action = actionText(total, wording);
  return wording.t(lacking.length > 0 ? 'aircraft.partialHeadline' : 'aircraft.totalHeadline', { action });
}

/** How far the total reaches, what it assumes, and how exact it is. */
export function totalBasis({ total, counted, inputStatuses }: AircraftRisk, wording: Wording): string[] {
  if (!total) return [];
  const { t, format } = wording;
  const { serviceLife: horizon, locations, flightHours, interpolationError } = total;
  const shortest = counted.filter(({ serviceLife }) => serviceLife === horizon);
  const longest = counted.reduce((most, { serviceLife }) => Math.max(most, serviceLife), 0);
  const statuses = inputStatuses.map((status) => t(`statuses.${status}`)).join(', ');
  return [
    ...(longest > horizon ? [t('aircraft.horizon', { horizon, longest, names: listOf(shortest, wording).names })] : []),
    t('aircraft.independent', { count: locations }),
    t('aircraft.firstSection'),
    ...(total.criteria.sfpof.appliesTo === 'aircraft' ? [] : [t('aircraft.wholeLimit')]),
    t('aircraft.accuracy', { flightHours, error: format.number(100 * interpolationError, 2) }),
    ...(statuses ? [t('aircraft.unmeasured', { statuses })] : []),
  ];
}

const LEAST_SHARE = 1e-4;

/** A contribution to the total. */
export function shareText(share: number, { t, format }: Wording): string {
  return share < LEAST_SHARE ? t('aircraft.under', { share: LEAST_SHARE }) : format.percent(share);
}
