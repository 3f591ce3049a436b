import { randomUUID } from 'node:crypto';
import type { FleetList } from '../../../src-engine/fleet/logs';
import { InputError, type Message } from '../../../src-engine/messages/message';
import { readDays } from '../../../src-shared/fleet/cell-values';
import { changesTable, loadSummary, placedText, unusedColumns } from '../../../src-shared/fleet/load-words';
import { editOf, lacksDate, loadOf, type Load, type Placed } from '../../../src-shared/fleet/loading';
import type { LogTable } from '../../../src-shared/fleet/log-file';
import { today } from '../../../src-shared/today';
import { notice } from '../../../src-shared/translation';
import { refusal } from '../../refusal';
import type { GivenFlags } from '../input/flags';
import { choicesOf, columnsUsed, matched, readLogs, type ColumnFlags } from '../input/log-files';
import { readOptionsOf } from '../input/table-file';
import { openProject } from '../project-file';
import { print, printJson, tell, wording } from '../terminal';
import { wordedTableText } from '../text/table';

export type LogFlags = GivenFlags &
  ColumnFlags & { log?: FleetList; asOf?: string; sizeUnit?: string; addAircraft?: boolean; dryRun?: boolean };

/** A wrong file may have a fault in each of thousands of rows. */
const MAX_REFUSALS = 50;
const MAX_CHANGES_SHOWN = 100;

function dayOf(text: string | undefined): string | undefined {
  const days = text === undefined ? [] : readDays(text);
  if (text !== undefined && days.length !== 1) throw refusal('log-flag-date', { text });
  return days.at(0);
}

function refused({ refusals }: Load): InputError {
  const has = (code: string, column?: string): boolean =>
    refusals.some((each) => each.code === code && each.column === column);
  return new InputError([
    ...refusals
      .slice(0, MAX_REFUSALS)
      .map((each) => notice('error', 'log-placed', { text: placedText(each, wording) })),
    ...(has('log-tail-unknown', 'tail') ? [notice('error', 'log-flag-add-aircraft')] : []),
    ...(has('log-size-unit', 'size') ? [notice('error', 'log-flag-size-unit')] : []),
    notice('error', 'log-none-loaded', { number: refusals.length }),
  ]);
}

/** Loads tables into the fleet's logs, all or none, as one edit. */
export async function log(file: string, files: string[], flags: LogFlags): Promise<void> {
  const asOf = dayOf(flags.asOf);
  const [tables, notes]: [LogTable[], Placed[]] = [[], []];
  const about =
    (name: string) =>
    (message: Message): Placed => ({ ...message, file: name });
  for (const path of files) {
    const reading = await readLogs(path, readOptionsOf(flags));
    tables.push(...reading.tables);
    notes.push(...reading.messages.map(about(path)));
  }
  const store = openProject(file);
  try {
    const { project } = store;
    const choices = choicesOf(flags, tables, project.settings.logs?.columns);
    const sources = tables.map((table) => matched(table, choices, flags.log));
    const undated = asOf ? undefined : sources.find(lacksDate);
    if (undated) throw refusal('log-flag-as-of', { file: undated.table.name });
    const options = {
      today: today(),
      newId: randomUUID,
      asOf,
      sizeUnit: flags.sizeUnit,
      addsAircraft: flags.addAircraft,
    };
    const load = loadOf(project, sources, options);
    const read = sources.flatMap((source) =>
      [columnsUsed(source), ...unusedColumns(source), ...source.table.messages].map(about(source.table.name)),
    );
    const messages = [...notes, ...read, ...(load.refusals.length > 0 ? [] : load.warnings)];
    for (const each of messages) tell(`${wording.t(`messageLevels.${each.level}`)}: ${placedText(each, wording)}`);
    if (load.refusals.length > 0) throw refused(load);

    const edit = editOf(load, choices, project, tables.map(({ name }) => name).join(', '));
    if (edit && !flags.dryRun) store.edit(edit);
    if (flags.json) {
      const corrected = load.steps.filter(({ before }) => before).length;
      printJson({
        added: load.steps.length - corrected,
        corrected,
        unchanged: load.unchanged,
        changes: load.steps,
        messages,
      });
      return;
    }
    const changes = changesTable(load, project, wording);
    const shown = flags.dryRun ? changes.rows : changes.rows.slice(0, MAX_CHANGES_SHOWN);
    if (shown.length > 0)
      print(wordedTableText({ ...changes, rows: shown, notes: shown.length < changes.rows.length ? ['…'] : [] }));
    print(loadSummary(load, wording));
    if (flags.dryRun) tell(wording.t('logs.cli.notSaved'));
  } finally {
    store.close();
  }
}
