import { defaultFleetSettings } from '../../../src-engine/fleet/logs';
import type { FleetState } from '../../../src-engine/fleet/state';
import { dueListTable, onlyAircraft, visitsTable, withinHorizon } from '../../../src-shared/results/fleet/due-list';
import type { Wording } from '../../../src-shared/translation';
import { leadIn, paragraphs, type Block } from '../blocks';
import type { ReportFleet } from '../input';
import { wordedTable } from '../table';

const horizonOf = ({ project }: ReportFleet): number =>
  project.settings.fleet?.horizonDays ?? defaultFleetSettings.horizonDays;

/** The state with only the items that the due list has. */
export const listed = (fleet: ReportFleet): FleetState => withinHorizon(fleet.state, horizonOf(fleet));

/** How far the due list looks, and how much it holds. */
export function dueLead(fleet: ReportFleet, { t }: Wording): string {
  const { items, asOf: date } = listed(fleet);
  const days = horizonOf(fleet);
  return items.length > 0
    ? t('fleetReport.due.lead', { days, date, items: items.length })
    : t('fleetReport.due.none', { days });
}

/** The due list, and its visits where they gather anything. */
export function dueBlocks(fleet: ReportFleet, wording: Wording): Block[] {
  const state = listed(fleet);
  if (state.items.length === 0) return paragraphs(dueLead(fleet, wording));
  const gathers = state.visits.length < state.items.length || fleet.project.settings.fleet?.servicingGrid;
  return [
    leadIn(dueLead(fleet, wording)),
    wordedTable(dueListTable(state, wording)),
    ...(gathers ? [wordedTable(visitsTable(state, wording))] : []),
  ];
}

/** The fleet as one aircraft's paper has it; with no id, the whole. */
export const ofAircraft = (fleet: ReportFleet, id?: string): ReportFleet =>
  id === undefined ? fleet : { ...fleet, state: onlyAircraft(fleet.state, id) };
