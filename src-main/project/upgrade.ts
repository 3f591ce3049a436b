import { InputError, type Message } from '../../src-engine/messages/message';
import { caseName, casesInOrder } from '../../src-shared/project/control-points';
import { lastOfEach } from '../../src-shared/project/model';
import { currentWording } from '../language';
import { reasonOf, refusal } from '../refusal';
import { restoring } from './changes';
import type { Connection } from './connection';
import { formatOf, migrate } from './migrations';
import { readProject, writeChanges } from './records';
import { appendRevision } from './revisions';
import { TableStore } from './table-store';
import { conversionOf, isTailNumbers } from './tail-numbers';

/** Format 1 knew a fleet only as tables of tail numbers. They become entries of the logs, as one revision. */
function convertTables(database: Connection): Message[] {
  const project = readProject(database);
  const cases = casesInOrder(project).filter(isTailNumbers);
  const { changes, messages } = conversionOf(cases, project, new TableStore(database));
  if (changes.length === 0) return messages;
  const after = lastOfEach(changes);
  const subject = currentWording().t('logRecord.converted', { names: cases.map(caseName).join('; ').slice(0, 300) });
  writeChanges(database, after);
  appendRevision(database, {
    kind: 'edit',
    label: { action: 'add', subject },
    before: after.map((change) => restoring(project, change)),
    after,
  });
  return messages;
}

/** Brings a project to the format of `steps`, and answers what the analyst must be told. `atomically` is a transaction. */
export function upgrade(
  database: Connection,
  steps: string[],
  atomically: (work: () => Message[]) => Message[],
): Message[] {
  try {
    return atomically(() => {
      const from = formatOf(database);
      migrate(database, steps);
      return from === 1 ? convertTables(database) : [];
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal('project-not-upgraded', { file: database.file, reason: reasonOf(error) });
  }
}
