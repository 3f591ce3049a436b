import type { AircraftTotal } from '../../src-engine/aircraft/total';
import type { Message } from '../../src-engine/messages/message';
import type { InputStatus } from '../project/provenance';
import type { Wording } from '../translation';
import { spelt, styled, type Cell } from './cells';
import { actionText } from './verdict';
import { tableOf, type WordedTable } from './worded-table';

export const AIRCRAFT_SLOT = 'aircraft';

/** A control point, which counts by its first section. */
export interface Member {
  caseId: string;
  name: string;
}

/** The aircraft's total, with all that must be said of what it covers. */
export interface AircraftRisk {
  /** `null` if no control point can be counted, or no time is left before the shortest service life ends. */
  total: AircraftTotal | null;
  /** A contribution's `member` is a place in this. One that is `stale` uses earlier values of a fit; one that is `planned`, inspections that are not adopted. */
  counted: (Member & { serviceLife: number; flown?: number; stale: boolean; planned: boolean })[];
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

const flownOf = (counted: AircraftRisk['counted']): number =>
  counted.reduce((most, { flown = 0 }) => Math.max(most, flown), 0);

/** Why the total may not be that of the whole aircraft as it now stands. */
export function totalCautions(
  { counted, lacking, leftOut = [], sooner = [], uncertain = [] }: AircraftRisk,
  wording: Wording,
): string[] {
  const flown = flownOf(counted);
  const groups = {
    outlived: counted.filter(({ serviceLife }) => flown > 0 && serviceLife <= flown),
    noResult: lacking.filter(({ reason }) => reason === 'noResult'),
    coarse: lacking.filter(({ reason }) => reason === 'coarse'),
    stale: counted.filter(({ stale }) => stale),
    planned: counted.filter(({ planned }) => planned),
    leftOut,
    sooner,
    uncertain,
  };
  return (['outlived', 'noResult', 'coarse', 'sooner', 'leftOut', 'stale', 'uncertain', 'planned'] as const).flatMap(
    (cause) =>
      groups[cause].length > 0
        ? wording.t(`aircraft.cautions.${cause}`, { ...listOf(groups[cause], wording), flown })
        : [],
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
  const { serviceLife: horizon, flown = 0, locations, flightHours, interpolationError } = total;
  const shortest = counted.filter(({ serviceLife }) => serviceLife === horizon);
  const behind = counted.filter((member) => (member.flown ?? 0) < flown);
  const longest = counted.reduce((most, { serviceLife }) => Math.max(most, serviceLife), 0);
  const statuses = inputStatuses.map((status) => t(`statuses.${status}`)).join(', ');
  return [
    ...(longest > horizon ? [t('aircraft.horizon', { horizon, longest, names: listOf(shortest, wording).names })] : []),
    ...(behind.length > 0 ? [t('aircraft.behind', { flown, names: listOf(behind, wording).names })] : []),
    t('aircraft.independent', { count: locations }),
    t('aircraft.firstSection'),
    ...(total.criteria.sfpof.appliesTo === 'aircraft' ? [] : [t('aircraft.wholeLimit')]),
    t('aircraft.accuracy', { flightHours, error: format.number(100 * interpolationError, 2) }),
    ...(statuses ? [t('aircraft.unmeasured', { statuses })] : []),
  ];
}

const LEAST_SHARE = 1e-4;
const MOST_CONTRIBUTORS = 10;

/** The control points that contribute most to the total. */
export function contributorTable(
  { total, counted }: AircraftRisk,
  { t, cell }: Wording,
  most = MOST_CONTRIBUTORS,
): WordedTable {
  const share = (value: number): Cell =>
    value < LEAST_SHARE ? spelt(value, t('aircraft.under', { share: LEAST_SHARE }), 'risk') : cell.percent(value);
  const table = tableOf(t('aircraft.contributors'), total?.contributions.slice(0, most) ?? [], [
    [t('fields.controlPoint'), ({ member }) => styled(counted[member].name, {})],
    [t('aircraft.columns.ofFailures'), ({ ofFailures }) => share(ofFailures)],
    [t('aircraft.columns.ofPeak'), ({ ofPeak }) => share(ofPeak)],
    [t('shell.columns.serviceLife'), ({ member }) => cell.exact(counted[member].serviceLife), 'sheet'],
  ]);
  return { ...table, caption: t('aircraft.contributorsCaption') };
}
