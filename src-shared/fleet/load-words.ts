import { listNames, type HoursEntry } from '../../src-engine/fleet/logs';
import type { Message } from '../../src-engine/messages/message';
import { applyChanges, fleetChange, fleetOf, type Project } from '../project/model';
import { tableOf, type WordedTable } from '../results/worded-table';
import { notice, type Wording } from '../translation';
import { columnsOf } from './columns';
import { columnTitle, rowWriter } from './entry-rows';
import type { Load, MatchedTable, Placed, Step } from './loading';
import type { LogColumn } from './log-settings';
import type { Entry } from './row-entries';

/** "hours.csv, line 4, Date: …". Where only one table is read, its name may be left out. */
export function placedText({ file, line, column, ...message }: Placed, { t, say }: Wording, namesFile = true): string {
  const place = [
    namesFile && file,
    line && t(namesFile ? 'logs.load.line' : 'logs.load.firstLine', { line }),
    column && t(`logs.columns.${column}`),
  ].filter(Boolean);
  return place.length > 0 ? `${place.join(', ')}: ${say(message)}` : say(message);
}

/** The columns that hold something and are not read. */
export function unusedColumns({ table, match }: MatchedTable): Message[] {
  const unused = table.columns.filter(({ missing }, i) => !match.roles[i] && missing < table.rows.length);
  return unused.length > 0
    ? [notice('warning', 'log-columns-unused', { names: unused.map(({ name }) => name).join('; ') })]
    : [];
}

/** "Hours: 28 new, 1 corrected. 4 are in the record already." */
export function loadSummary({ steps, unchanged }: Load, { t }: Wording): string {
  const lists = listNames.flatMap((list) => {
    const own = steps.filter((step) => step.list === list);
    const corrected = own.filter(({ before }) => before).length;
    const counts = [
      own.length > corrected && t('logs.load.added', { number: own.length - corrected }),
      corrected > 0 && t('logs.load.corrected', { number: corrected }),
    ];
    return own.length > 0 ? [`${t(`logs.lists.${list}`)}: ${counts.filter(Boolean).join(', ')}.`] : [];
  });
  return [
    ...(steps.length > 0 ? lists : [t('logs.load.nothing')]),
    ...(unchanged > 0 ? [t('logs.load.unchanged', { number: unchanged })] : []),
  ].join(' ');
}

const UNTOLD: LogColumn[] = ['tail', 'date', 'source'];

/** Each change with its value before and after, corrections first. New hours stand beside the aircraft's last. */
export function changesTable({ steps }: Load, project: Project, wording: Wording): WordedTable {
  const { t, format } = wording;
  const next = applyChanges(
    project,
    steps.map(({ list, after }) => fleetChange(list, after.id, after)),
  );
  const rowsOf = rowWriter(next, wording);
  const figure = (value: number): string => format.exact(Number(value.toFixed(4)));
  const titles = new Map(
    listNames.flatMap((list) => columnsOf[list]).map((column) => [column, columnTitle(column, next, wording)]),
  );
  const told = ({ list }: Step, entry: Entry): string =>
    rowsOf(entry)
      .map((cells) =>
        columnsOf[list]
          .flatMap((column) => {
            const cell = cells[column];
            if (cell === undefined || UNTOLD.includes(column)) return [];
            if (typeof cell === 'string') return [cell];
            return [
              column === 'hoursFlown'
                ? `${format.exact(Number(cell.toFixed(2)))} h`
                : `${titles.get(column)?.toLowerCase()} ${figure(cell)}`,
            ];
          })
          .join(' · '),
      )
      .join('; ');

  const previous = new Map<string, HoursEntry | undefined>();
  const last = new Map<string, HoursEntry>();
  for (const entry of Object.values(fleetOf(next).hours).sort((a, b) => Date.parse(a.date) - Date.parse(b.date))) {
    previous.set(entry.id, last.get(entry.aircraftId));
    last.set(entry.aircraftId, entry);
  }
  const before = (step: Step): string => {
    const earlier = previous.get(step.after.id);
    if (step.before) return told(step, step.before);
    return earlier ? t('logs.load.earlier', { hours: Number(earlier.hours.toFixed(2)), date: earlier.date }) : '';
  };
  const flown = ({ after }: Step): number | undefined => {
    const earlier = previous.get(after.id);
    return earlier && 'hours' in after ? Number((after.hours - earlier.hours).toFixed(2)) : undefined;
  };
  return tableOf(
    t('logs.load.changes'),
    [...steps.filter((step) => step.before), ...steps.filter((step) => !step.before)],
    [
      [t('logs.columns.tail'), ({ after }) => rowsOf(after)[0].tail?.toString()],
      [t('logs.columns.date'), ({ after }) => ('date' in after ? after.date : undefined)],
      [
        t('logs.load.change'),
        (step) => t(`logs.load.${step.before ? 'correction' : 'addition'}`, { list: t(`logs.lists.${step.list}`) }),
      ],
      [t('logs.load.before'), (step) => before(step) || undefined],
      [t('logs.load.after'), (step) => told(step, step.after)],
      [
        t('logs.load.flown'),
        (step) => {
          const hours = flown(step);
          return hours === undefined ? undefined : wording.cell.exact(hours);
        },
      ],
    ],
  );
}
