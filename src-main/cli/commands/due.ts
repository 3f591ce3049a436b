import { isCalendarDate } from '../../../src-engine/fleet/calendar';
import { fleetSettingsSchema, type FleetSettings } from '../../../src-engine/fleet/logs';
import { validate } from '../../../src-engine/input/validation';
import { message } from '../../../src-engine/messages/message';
import type { Language } from '../../../src-shared/format';
import { onlyAircraft } from '../../../src-shared/results/fleet/due-list';
import { today } from '../../../src-shared/today';
import { fleetForecastValue, fleetStateValue } from '../../jobs/fleet';
import { withOpened } from '../assessment';
import { aircraftIdOf, paperTypeOf, writePaper } from '../due-file';
import { flagRefusal } from '../input/flags';
import { exitCodes, print, printJson, wording } from '../terminal';
import { dueText, forecastText, stateFields, tellFleetMessages } from '../text/due';

export interface DueFlags {
  asOf?: string;
  horizon?: string;
  grid?: string;
  tolerance?: string;
  forecast?: string | true;
  tail?: string;
  out?: string;
  lang?: Language;
  json?: boolean;
}

const settingFlags = {
  horizon: 'horizonDays',
  grid: 'servicingGrid',
  tolerance: 'tolerance',
  forecast: 'years',
} as const;

/** The settings that the flags give in place of the project's. */
function settingsOf(flags: DueFlags): FleetSettings {
  const settings: FleetSettings = {};
  for (const flag of Object.keys(settingFlags) as (keyof typeof settingFlags)[]) {
    const text = flags[flag];
    if (typeof text !== 'string') continue;
    const value = /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
    const checked = validate(fleetSettingsSchema, { [settingFlags[flag]]: value });
    if (!checked.ok)
      throw flagRefusal('flag-problem', { flag: `--${flag}`, problem: wording.say(checked.problems[0]) });
    Object.assign(settings, checked.value);
  }
  return settings;
}

export async function due(file: string, flags: DueFlags): Promise<void> {
  const { asOf = today() } = flags;
  if (!isCalendarDate(asOf)) {
    throw flagRefusal('flag-problem', { flag: '--as-of', problem: wording.say(message('error', 'not-a-date')) });
  }
  const settings = settingsOf(flags);
  const out = flags.out === undefined ? null : { file: flags.out, type: paperTypeOf(flags.out, file) };
  await withOpened(file, async (assessed) => {
    const { scheduler, assessor } = assessed;
    // The list needs no case's own result, and must not wait behind them.
    assessor.stop();
    const { project } = assessed.store;
    const aircraftId = flags.tail === undefined ? undefined : aircraftIdOf(project, flags.tail);
    const whole = await scheduler.get(fleetStateValue(project, asOf, { settings }));
    const forecast = flags.forecast ? await scheduler.get(fleetForecastValue(project, asOf, settings)) : null;
    if (!whole) return;
    const state = aircraftId === undefined ? whole : onlyAircraft(whole, aircraftId);
    const messages = [...state.messages, ...(forecast?.messages ?? [])];
    if (flags.json) printJson({ kind: 'due-list', ...stateFields(state), ...(forecast && { forecast }) });
    else {
      if (out) await writePaper(assessed, out, { asOf, settings, aircraftId, language: flags.lang });
      else print([dueText(state), ...(forecast ? [forecastText(forecast)] : [])].join('\n\n'));
      tellFleetMessages(messages);
    }
    if (messages.some(({ level }) => level === 'error')) process.exitCode = exitCodes.badInput;
  });
}
