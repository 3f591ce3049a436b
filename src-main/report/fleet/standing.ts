import { STALE_DAYS, type AircraftState, type FleetState } from '../../../src-engine/fleet/state';
import type { Message } from '../../../src-engine/messages/message';
import { palettes } from '../../../src-shared/charts/palette';
import { findingsCaveat } from '../../../src-shared/results/fleet/findings';
import { aircraftFlags } from '../../../src-shared/results/fleet/status';
import { fleetHeadline, fleetRating, itemText, nextWorkText } from '../../../src-shared/results/fleet/words';
import type { Wording } from '../../../src-shared/translation';
import { note, type Block, type Cell } from '../blocks';
import type { ReportFleet } from '../input';

/** So many aircraft get a line of the summary, and so many warnings. */
const [MOST_LINES, MOST_WARNINGS] = [4, 3];

export function fleetMessages({ state, forecast }: ReportFleet): Message[] {
  const all = [...state.messages, ...(forecast?.messages ?? [])];
  return [...new Map(all.map((message) => [message.text, message])).values()];
}

const warningsIn = ({ messages }: FleetState): Message[] => messages.filter(({ level }) => level !== 'info');

function aircraftLine(aircraft: AircraftState, wording: Wording): Cell {
  const { tail, next, overdueAt } = aircraft;
  const what = next && overdueAt === 1 ? itemText(next, null, wording) : nextWorkText(aircraft, null, wording);
  const text = `${tail} – ${what}${next && overdueAt <= 1 ? ` (${next.controlPoint})` : ''}`;
  return { text, strong: overdueAt > 0 };
}

/** The most urgent aircraft. Every one that is overdue is named. */
function urgentLines({ aircraft }: FleetState, wording: Wording): Cell[] {
  const urgent = aircraft.filter(({ standing }) => standing === 'overdue' || standing === 'due-soon');
  const shown = urgent.length > 0 ? urgent.slice(0, MOST_LINES) : aircraft.filter(({ next }) => next?.date).slice(0, 1);
  const rest = (['overdue', 'due-soon', 'unknown'] as const).flatMap((standing): Cell[] => {
    const tails = aircraft
      .filter((each) => each.standing === standing && !shown.includes(each))
      .map(({ tail }) => tail);
    const text = wording.t(`fleetReport.others.${standing}`, { tails: tails.join(', ') });
    return tails.length > 0 ? [{ text, strong: standing === 'overdue' }] : [];
  });
  return [...shown.map((each) => aircraftLine(each, wording)), ...rest];
}

function flagLines({ aircraft }: FleetState, { t }: Wording): string[] {
  return (['staleHours', 'assumed'] as const).flatMap((flag) => {
    const number = aircraft.filter((each) => aircraftFlags(each).includes(flag)).length;
    return number > 0 ? t(`fleetReport.flagged.${flag}`, { number, days: STALE_DAYS }) : [];
  });
}

/** The headline, with the given lines and the flags under it. */
export function fleetCallout(state: FleetState, lines: Cell[], wording: Wording): Block {
  return {
    type: 'callout',
    title: fleetHeadline(state, wording, { dated: true }),
    lines: [wording.t('fleetReport.asOf', { date: state.asOf }), ...lines, ...flagLines(state, wording)],
    colour: palettes.print.ratings[fleetRating(state)],
  };
}

/** What the summary leads with. */
export function fleetSummary(state: FleetState, wording: Wording): Block[] {
  const { t } = wording;
  const warnings = warningsIn(state);
  const more = warnings.length - MOST_WARNINGS;
  const cracked = state.controlPoints.flatMap(({ name, learning }) => {
    const { observed = 0, expected = 0 } = learning?.findings ?? {};
    return observed > 0
      ? t('fleetReport.cracked', { name, observed, expected: wording.format.number(expected, 3) })
      : [];
  });
  const notes = [
    ...warnings.slice(0, MOST_WARNINGS).map(wording.say),
    ...(more > 0 ? [t('fleetReport.moreWarnings', { number: more })] : []),
    ...(cracked.length > 0 ? [t('fleetReport.cracks', { list: cracked.join('; ') }), findingsCaveat(wording)] : []),
    t('fleetReport.nominal'),
  ];
  return [fleetCallout(state, urgentLines(state, wording), wording), note(notes.join(' '))];
}
