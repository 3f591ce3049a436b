import type { Message } from '../../src-engine/messages/message';
import { applyChanges, lastOfEach, type Change } from '../../src-shared/project/model';
import { wholeEdit } from '../../src-shared/project/whole-edit';
import { notice } from '../../src-shared/translation';
import { readCaseFile } from '../import/case-file';
import { currentWording } from '../language';
import { additionOf } from './add-cases';
import { effective } from './changes';
import { fleetAddition, isFleetFile, readFleetFile } from './fleet-file';
import type { ProjectStore } from './store';
import { conversionOf, isTailNumbers } from './tail-numbers';

export interface Addition {
  changes: Change[];
  cases: number;
  messages: Message[];
}

/** Adds case files and exported fleets, all or none, as one edit. A fleet stands in for the tables of tail numbers beside it. */
export function addFiles(files: string[], store: ProjectStore): Addition {
  const cases = files.filter((file) => !isFleetFile(file)).map((file) => readCaseFile(file));
  const fleets = files.filter(isFleetFile).map(readFleetFile);
  store.catchUp();
  const { project, tables } = store;
  const edit = wholeEdit(additionOf(cases, store), project);
  const added = applyChanges(project, edit.changes);

  const arrivals = Object.values(added.cases).filter((stored) => !Object.hasOwn(project.cases, stored.id));
  const conversion = conversionOf(fleets.length > 0 ? [] : arrivals.filter(isTailNumbers), added, tables);
  const logged = fleets.reduce<Change[]>(
    (earlier, fleet) => [...earlier, ...fleetAddition(fleet, applyChanges(added, earlier))],
    [],
  );
  const changes = lastOfEach([...edit.changes, ...conversion.changes, ...logged]);
  const total = effective(project, logged).filter(({ type }) => type === 'fleet').length;
  const subject = cases.length > 0 ? edit.label.subject : currentWording().t('logRecord.logs');
  store.edit({ label: { action: 'add', subject }, changes });
  const messages = fleets.length > 0 ? [notice('info', 'logs-added', { total })] : conversion.messages;
  return { changes, cases: cases.length, messages };
}
