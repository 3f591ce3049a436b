import type { FleetForecast, FleetState } from '../../../src-engine/fleet/state';
import type { Message } from '../../../src-engine/messages/message';
import { dueListTable, visitsTable, withItems } from '../../../src-shared/results/fleet/due-list';
import { forecastStatement, forecastTable } from '../../../src-shared/results/fleet/forecast';
import { fleetHeadline } from '../../../src-shared/results/fleet/words';
import { tellCaseMessages, wording } from '../terminal';
import { wordedTableText } from './table';

const headline = (state: FleetState): string =>
  wording.t('fleet.cli.headline', { date: state.asOf, state: fleetHeadline(state, wording, { dated: true }) });

export function dueText(state: FleetState): string {
  if (state.aircraft.length === 0) return '';
  const gridded = state.items.some(({ hours, visitHours, overdue }) => !overdue && visitHours !== hours);
  const tables = [dueListTable(state, wording), ...(gridded ? [visitsTable(state, wording)] : [])];
  return [headline(state), ...tables.filter(({ rows }) => rows.length > 0).map(wordedTableText)].join('\n\n');
}

/** The headline, and whatever is overdue. */
export function standingText(state: FleetState): string {
  const overdue = withItems(state, (item) => item.overdue);
  const table = { ...dueListTable(overdue, wording), title: wording.t('fleet.cli.overdue'), notes: [] };
  return [headline(state), ...(overdue.items.length > 0 ? [wordedTableText(table)] : [])].join('\n\n');
}

export const forecastText = (forecast: FleetForecast): string =>
  `${wordedTableText(forecastTable(forecast, wording))}\n${forecastStatement(forecast, wording)}`;

export function tellFleetMessages(messages: Message[]): void {
  tellCaseMessages(wording.t('fleet.title'), [...new Map(messages.map((each) => [each.text, each])).values()]);
}

/** The state as JSON, without what serves only for drawing. */
export function stateFields({ controlPoints, aircraft, ...state }: FleetState): object {
  return {
    ...state,
    controlPoints: controlPoints.map(({ learning, ...point }) => ({
      ...point,
      learning: learning && {
        ...learning,
        before: { ...learning.before, density: undefined },
        after: { ...learning.after, density: undefined },
      },
    })),
    aircraft: aircraft.map(({ points, ...each }) => ({
      ...each,
      points: points.map((point) => point && { ...point, life: undefined, curve: undefined, next: undefined }),
    })),
  };
}
