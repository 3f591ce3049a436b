import type { FleetList, WorkEntry } from '../../../src-engine/fleet/logs';
import type { Unfinished } from '../../../src-shared/fleet/log-settings';
import { enterRows, type TypingOptions } from '../../../src-shared/fleet/typing';
import { fleetChange, fleetOf, type Change, type Project } from '../../../src-shared/project/model';
import { today } from '../../../src-shared/today';
import type { Wording } from '../../../src-shared/translation';
import { announce, currentProject, edit, newId } from '../../state';
import { currentWording } from '../../state/wording';

const MAX_ANNOUNCED = 20;
const NONE: Unfinished[] = [];

export const unfinishedIn = ({ settings }: Project): Unfinished[] => settings.logs?.unfinished ?? NONE;

export function typingOptions({ format }: Wording): TypingOptions {
  return { today: today(), mark: format.decimalMark === ',' ? ',' : '.', newId };
}

function keeping(unfinished: Unfinished[], project: Project): Change[] {
  const { settings } = project;
  if (JSON.stringify(unfinished) === JSON.stringify(unfinishedIn(project))) return [];
  const { unfinished: _before, ...logs } = settings.logs ?? {};
  return [{ type: 'settings', value: { ...settings, logs: unfinished.length > 0 ? { ...logs, unfinished } : logs } }];
}

/** One edit that enters what it can of these rows and of those that were unfinished, and keeps the rest as typed. */
export function saveTyped(list: FleetList, typed: Unfinished[]): void {
  const [project, wording] = [currentProject(), currentWording()];
  const ids = new Set(typed.map(({ id }) => id));
  const all = [...unfinishedIn(project).filter(({ id }) => !ids.has(id)), ...typed];
  const { changes: entries, warnings, faults } = enterRows(project, all, typingOptions(wording));
  const undeleted = all.flatMap(({ id, rows }) => (rows.length === 0 ? (faults.get(id) ?? []) : []));
  const changes = [
    ...entries,
    ...keeping(
      all.filter(({ id, rows }) => rows.length > 0 && faults.has(id)),
      project,
    ),
  ];
  const isDeletion = typed.length > 0 && typed.every(({ rows }) => rows.length === 0);
  const action = isDeletion ? 'delete' : typed.some(({ id }) => id in fleetOf(project)[list]) ? 'change' : 'add';
  const subject = wording.t('logs.tab.subject', { list: wording.t(`logs.lists.${list}`) });
  if (changes.length > 0 && !edit({ label: { action, subject }, changes })) return;
  if (undeleted.length + warnings.length > 0) announce(...[...undeleted, ...warnings].slice(0, MAX_ANNOUNCED));
}

export type Assumed = Exclude<WorkEntry, { work: 'replacement' }> & { assumed: true };
export const isAssumed = (entry: object): entry is Assumed => 'assumed' in entry;

/** Confirms that assumed work was done, with an inspection's outcome, or strikes it from the log. */
export function settleAssumed(entries: Assumed[], how: 'clear' | 'unknown' | 'strike'): void {
  const project = currentProject();
  const ids = new Set(entries.map(({ id }) => id));
  const changes = entries.map(({ assumed: _assumed, ...entry }) => {
    const confirmed = entry.work === 'inspection' && how === 'clear' ? { ...entry, findings: [] } : entry;
    return fleetChange('work', entry.id, how === 'strike' ? null : confirmed);
  });
  edit({
    label: { action: how === 'strike' ? 'delete' : 'change', subject: currentWording().t('logs.assumed.subject') },
    changes: [
      ...changes,
      ...keeping(
        unfinishedIn(project).filter(({ id }) => !ids.has(id)),
        project,
      ),
    ],
  });
}
