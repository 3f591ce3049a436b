import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../src-engine/messages/message';
import type { SaveState } from '../../src-shared/api';
import { countedPoints } from '../../src-shared/project/control-points';
import { sharesAircraftLimit } from '../../src-shared/project/links';
import { danglingAfter } from '../../src-shared/project/log-references';
import { applyChanges, fleetOf, MAX_FLEET_ENTRIES, recordKey } from '../../src-shared/project/model';
import type { Change, Edit, EditLabel, Project, Settings } from '../../src-shared/project/model';
import { wholeEdit } from '../../src-shared/project/whole-edit';
import type { WriteOptions } from '../files/atomic-write';
import { History } from '../issuing/history';
import { IssueRegister } from '../issuing/register';
import { refusal } from '../refusal';
import { difference, effective, restoring } from './changes';
import type { Connection } from './connection';
import { blankDatabase, copyDatabase, openDatabase, type OpenOptions } from './database';
import { casesUsing, readProject, writeChanges } from './records';
import { writeControlPoints } from './fleet-records';
import { PictureStore } from './picture-store';
import { ResultCache } from './result-cache';
import { appendRevision, extendRevision, newestRevision, recordsOf, type Revision } from './revisions';
import { TableStore } from './table-store';

/** One step of Undo. What it changed is in its revision. */
interface Step {
  revision: number;
  label: EditLabel;
}

export interface StoreUpdate {
  /** The cases whose inputs may have changed, the deleted ones among them. */
  affectedCases: string[];
  /** Whether another program made the change. */
  external: boolean;
}

function checkLogs(changes: Change[], project: Project): void {
  const next = applyChanges(project, changes);
  const dangling = danglingAfter(changes, project, next);
  if (dangling) throw new InputError([dangling]);
  if (!changes.some(({ type, value }) => type === 'fleet' && value)) return;
  const total = Object.values(fleetOf(next)).reduce((sum, list) => sum + Object.keys(list).length, 0);
  if (total > MAX_FLEET_ENTRIES) throw refusal('logs-too-long', { total, limit: MAX_FLEET_ENTRIES });
}

/** An open project file. It holds cases of any kind, and looks into them only for their links to datasets, tables, pictures and fits. */
export class ProjectStore {
  readonly results: ResultCache;
  readonly tables: TableStore;
  readonly pictures: PictureStore;
  readonly issued: IssueRegister;
  readonly history: History;
  private current: Project;
  private savedAt: string | null;
  private fileVersion: unknown;
  private done: Step[] = [];
  private undone: Step[] = [];
  /** Set while the last step may still take more keystrokes. */
  private mergeKey: string | undefined;
  private readonly listeners: ((update: StoreUpdate) => void)[] = [];

  private constructor(readonly database: Connection) {
    this.results = new ResultCache(database);
    this.tables = new TableStore(database);
    this.pictures = new PictureStore(database);
    this.issued = new IssueRegister(database);
    this.history = new History(database);
    this.fileVersion = this.readFileVersion();
    this.current = readProject(database);
    this.savedAt = newestRevision(database)?.madeAt ?? null;
  }

  static open(path: string, options?: OpenOptions): ProjectStore {
    const database = openDatabase(path, options);
    try {
      return database.using(database.transaction(() => new ProjectStore(database)));
    } catch (error) {
      database.close();
      throw error;
    }
  }

  /** Whether a file is a whole project of the present format or an older one. It is not changed. */
  static isSound(path: string): boolean {
    let older = false;
    const beforeUpgrade = (): never => {
      older = true;
      throw refusal('project-read-only', { file: path });
    };
    try {
      ProjectStore.open(path, { beforeUpgrade }).close();
      return true;
    } catch {
      return older;
    }
  }

  /** A new project that has no file until a copy of it is saved. */
  static inMemory(settings: Settings): ProjectStore {
    const database = blankDatabase();
    writeChanges(database, [{ type: 'settings', value: settings }]);
    return new ProjectStore(database);
  }

  get path(): string {
    return this.database.file;
  }

  get project(): Project {
    return this.current;
  }

  get saveState(): SaveState {
    return { savedAt: this.savedAt, undo: this.done.at(-1)?.label ?? null, redo: this.undone.at(-1)?.label ?? null };
  }

  /** Told of every change, once it is on disk. */
  onUpdate(listener: (update: StoreUpdate) => void): void {
    this.listeners.push(listener);
  }

  /** Saves an edit, wholly or not at all. */
  edit(edit: Edit): void {
    const { label, changes, mergeKey } = wholeEdit(edit, this.current);
    if (changes.some((change) => change.type !== 'settings' && change.value && change.value.id !== change.id)) {
      throw new Error('A change and its record have different ids.');
    }
    const altered = effective(this.current, changes);
    if (altered.length === 0) return;
    this.database.checkWritable();
    const external = new Set(this.catchUp().map(recordKey));
    if (altered.some((change) => external.has(recordKey(change)))) throw this.conflict();
    checkLogs(altered, this.current);

    const continued = mergeKey !== undefined && mergeKey === this.mergeKey ? this.done.at(-1) : undefined;
    const revision = this.write('edit', label, altered, continued?.revision);
    if (revision === continued?.revision) this.done.pop();
    this.done.push({ revision, label });
    this.undone = [];
    this.mergeKey = mergeKey;
    this.adopt(altered, false);
  }

  /** Answers the changes made: none if there is nothing to undo. */
  undo(): Change[] {
    return this.travel('undo', this.done, this.undone);
  }

  redo(): Change[] {
    return this.travel('redo', this.undone, this.done);
  }

  /** Takes in what another program has saved to the file, and answers its changes. Undo cannot reach past them. */
  catchUp(): Change[] {
    const look = this.database.transaction((): Change[] => {
      const version = this.readFileVersion();
      if (version === this.fileVersion) return [];
      const changes = difference(this.current, readProject(this.database));
      this.fileVersion = version;
      this.savedAt = newestRevision(this.database)?.madeAt ?? null;
      this.mergeKey = undefined;
      return changes;
    });
    const changes = this.database.using(look);
    if (changes.length > 0) {
      [this.done, this.undone] = [[], []];
      this.adopt(changes, true);
    }
    return changes;
  }

  saveCopy(path: string, options: WriteOptions): void {
    copyDatabase(this.database, path, options);
  }

  /** Takes over the tables and pictures that `other` has in memory. */
  takeContentOf(other: ProjectStore): void {
    this.tables.take(other.tables);
    this.pictures.take(other.pictures);
  }

  /** Makes the records those that `other` has in memory, as one revision. */
  takeRecordsOf(other: ProjectStore): void {
    this.takeContentOf(other);
    const changes = difference(this.current, other.project);
    if (changes.length === 0) return;
    this.write('edit', { action: 'restore', subject: other.project.settings.aircraftType }, changes);
    this.adopt(changes, false);
  }

  close(): void {
    this.database.close();
  }

  private travel(kind: 'undo' | 'redo', from: Step[], to: Step[]): Change[] {
    if (this.catchUp().length > 0) throw this.conflict();
    const step = from.at(-1);
    if (!step) return [];
    const { before, after } = this.database.using(() => recordsOf(this.database, step.revision));
    const changes = kind === 'undo' ? before : after;
    this.write(kind, step.label, changes);
    from.pop();
    to.push(step);
    this.mergeKey = undefined;
    this.adopt(changes, false);
    return changes;
  }

  /** One transaction: the records and their revision. Answers the revision's id. */
  private write(kind: Revision['kind'], label: EditLabel, after: Change[], continued?: number): number {
    const revision = { kind, label, before: after.map((change) => restoring(this.current, change)), after };
    const id = this.database.writing((): number => {
      if (this.readFileVersion() !== this.fileVersion) throw this.conflict();
      this.tables.write(after);
      this.pictures.write(after);
      writeChanges(this.database, after);
      const cases = after.filter(({ type }) => type === 'case');
      if (cases.length > 0) writeControlPoints(this.database, applyChanges(this.current, cases));
      if (continued === undefined || continued !== newestRevision(this.database)?.id)
        return appendRevision(this.database, revision);
      extendRevision(this.database, continued, revision);
      return continued;
    });
    this.tables.settle(after);
    this.pictures.settle(after);
    this.savedAt = new Date().toISOString();
    return id;
  }

  private adopt(changes: Change[], external: boolean): void {
    const before = this.current;
    const { criteria } = before.settings;
    this.current = applyChanges(before, changes);
    const affected = changes.flatMap((change) => {
      if (change.type === 'case') return [change.id];
      if (change.type === 'dataset') return casesUsing(this.database, change.id);
      if (change.type === 'fleet') return [];
      return isDeepStrictEqual(change.value.criteria, criteria) ? [] : Object.keys(this.current.cases);
    });
    const sharing = Object.values(this.current.cases).filter(({ draft }) =>
      sharesAircraftLimit(draft.criteria ?? criteria),
    );
    if (sharing.length > 0 && countedPoints(before) !== countedPoints(this.current)) {
      affected.push(...sharing.map(({ id }) => id));
    }
    for (const listener of this.listeners) listener({ affectedCases: [...new Set(affected)], external });
  }

  /** Differs from its last reading only if another connection has written to the file. */
  private readFileVersion(): unknown {
    return this.database.pragma('data_version', { simple: true });
  }

  private conflict(): Error {
    return refusal('edit-conflict', { file: this.path });
  }
}
