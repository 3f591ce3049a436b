import type { FleetProgrammeResult, FleetProgrammeSummary } from '../../src-engine/studies/fleet-programme/result';
import type { Wording } from '../translation';
import type { Study } from './study';

/** More times than this would bury the sentence. */
const MOST_TIMES = 10;

/** Parted by semicolons, since a time may have a comma of its own. */
export function timesText(times: number[], { format }: Wording): string {
  return times.map((time) => format.hours(time)).join('; ');
}

function withRateKnown(outcome: FleetProgrammeSummary | FleetProgrammeResult, wording: Wording): string {
  const { t } = wording;
  const { inspections: count, allowedProbability: allowed } = outcome;
  if (count === null) return t('fleetProgramme.conclusion.redesign', { allowed });
  if (count === 0) return t('fleetProgramme.conclusion.none', { allowed });
  if (!('times' in outcome)) return t('fleetProgramme.conclusion.count', { count, allowed });
  const { times } = outcome;
  return count > MOST_TIMES
    ? t('fleetProgramme.conclusion.span', { count, allowed, first: times[0], last: times[count - 1] })
    : t('fleetProgramme.conclusion.times', { count, allowed, times: timesText(times, wording) });
}

/** The thesis's point is that a rate from tests needs more inspections, so that is never left out of the answer. */
function conclusion(outcome: FleetProgrammeSummary | FleetProgrammeResult, wording: Wording): string {
  const { inspections, minimax } = outcome;
  const programme = withRateKnown(outcome, wording);
  if (!minimax || inspections === null || (minimax.inspections ?? Infinity) <= inspections) return programme;
  return minimax.inspections === null
    ? wording.t('fleetProgramme.margin.redesign', { programme })
    : wording.t('fleetProgramme.margin.more', { programme, needed: minimax.inspections });
}

export const fleetProgrammeStudy: Study<'fleet'> = {
  title: ({ t }) => t('fleetProgramme.title'),
  purpose: ({ t }) => t('fleetProgramme.purpose'),
  blank: (units) => ({ units }),
  conclusion,
};
