import { recordOutlook, rosterOf } from '../../src-engine/fleet/outlook/record-outlook';
import type { FleetOutlook, Roster } from '../../src-engine/fleet/result';
import type { FleetState } from '../../src-engine/fleet/state';
import { parse } from '../../src-engine/input/validation';
import { criteriaSchema } from '../../src-engine/risk/criteria';
import { notice } from '../../src-shared/translation';
import type { AssessedProject } from '../jobs/assessed-project';
import { fleetForecastValue, musterOf } from '../jobs/fleet';
import { outlookValue } from '../jobs/fleet-outlook';
import { refusal } from '../refusal';
import { readFlags, spellFlag, fleetFlags, type GivenFlags } from './input/flags';
import { readFleetFile } from './input/fleet-file';
import { print, printJson } from './terminal';
import { dueText, forecastText, tellFleetMessages } from './text/due';
import { fleetText } from './text/fleet';

export type AssessFlags = GivenFlags & { fleet?: string | true };

const outlookOf = ({ assessor, scheduler }: AssessedProject, roster: Roster): Promise<FleetOutlook | null> =>
  scheduler.get(outlookValue('file', roster, assessor.snapshot));

async function printTable(assessed: AssessedProject, roster: Roster, json = false): Promise<void> {
  const outlook = await outlookOf(assessed, roster);
  if (!outlook) return;
  const messages = [notice('warning', 'tails-assumes-inspections'), ...outlook.messages];
  if (json) printJson({ kind: 'fleet-outlook', ...outlook, messages });
  else {
    print(`\n${fleetText(outlook)}`);
    tellFleetMessages(messages);
  }
}

async function printRecord(assessed: AssessedProject, state: FleetState, json = false): Promise<void> {
  const { project } = assessed.store;
  const forecast = await assessed.scheduler.get(fleetForecastValue(project, state.asOf));
  if (!forecast) return;
  if (!json) {
    print(`\n${dueText(state)}\n\n${forecastText(forecast)}`);
    tellFleetMessages(forecast.messages.filter(({ code }) => code.startsWith('forecast-')));
    return;
  }
  const nominal = await outlookOf(assessed, rosterOf({ ...state, asOf: forecast.asOf }, forecast.years.length));
  if (!nominal) return;
  const criteria = parse(criteriaSchema, project.settings.criteria);
  const outlook = recordOutlook(nominal, musterOf(project, state.asOf), state, forecast, criteria);
  printJson({
    kind: 'fleet-outlook',
    ...outlook,
    messages: [...outlook.messages, notice('info', 'tails-from-record')],
  });
}

/** The step that `--fleet` adds to `assess`. A file is read first, so that a mistake in it is not found after a wait. */
export async function fleetStep(
  flags: AssessFlags,
): Promise<(assessed: AssessedProject, state: FleetState | null) => Promise<void>> {
  const { fleet, json } = flags;
  if (typeof fleet === 'string') {
    const roster = await readFleetFile(fleet, flags);
    return (assessed) => printTable(assessed, roster, json);
  }
  const stray = [...fleetFlags, ...readFlags].find(({ name }) => name in flags);
  if (stray) throw refusal('tails-flag-alone', { flag: spellFlag(stray.name) });
  return async (assessed, state) => {
    if (!fleet) return;
    if (!state) throw refusal('tails-none-stored');
    await printRecord(assessed, state, json);
  };
}
