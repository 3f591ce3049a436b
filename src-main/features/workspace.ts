import { resolve } from 'node:path';
import type { Answer, Arguments, CallName, Session } from '../../src-shared/api';
import { chosenLanguage, languageOf } from '../../src-shared/language';
import type { Edit } from '../../src-shared/project/model';
import { notice } from '../../src-shared/translation';
import type { Host } from '../host';
import { AssessedProject } from '../jobs/assessed-project';
import { Engine } from '../jobs/engine/engine';
import { JobBoard } from '../jobs/job-board';
import { followLanguage } from '../language';
import type { Backup } from '../project/backups';
import { BackupOffer } from '../project/opening';
import type { ProjectStore } from '../project/store';
import { refusal } from '../refusal';
import { versions } from '../versions';
import { ImportFiles } from './import-files';
import { ProjectFile } from './project-file';
import { UserData } from './user-data';

/** A feature's share of the calls. A handler takes checked arguments, and throws to refuse. */
export type Handlers<Names extends CallName> = {
  [Name in Names]: (...args: Arguments<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

/** What the features share: the host, the engine, and the project that is open. */
export class Workspace {
  readonly engine: Engine;
  readonly board: JobBoard;
  readonly userData: UserData;
  readonly imports = new ImportFiles();
  /** The project that was last refused, with the backup that can stand in for it. */
  offer: { refused: string; backup: Backup } | undefined;
  /** The window's edits that could not be saved, kept here too in case it crashes. */
  unsaved: Edit | null = null;
  private current: { file: ProjectFile; assessed: AssessedProject } | undefined;
  private readonly listeners: ((session: Session) => void)[] = [];

  constructor(readonly host: Host) {
    this.engine = new Engine(
      (script) => host.startEngine(script),
      (message) => host.events.notified(message),
    );
    this.board = new JobBoard((jobs) => host.events.jobsChanged(jobs));
    this.userData = new UserData(host.dataFolder);
    followLanguage(() => chosenLanguage(this.userData.preferences.get().language, languageOf(host.locale())));
  }

  /** Refuses if there is none. */
  get opened(): AssessedProject {
    if (!this.current) throw refusal('no-project');
    return this.current.assessed;
  }

  /** Refuses if there is none. */
  get file(): ProjectFile {
    if (!this.current) throw refusal('no-project');
    return this.current.file;
  }

  get session(): Session {
    const { current, host, userData } = this;
    return {
      versions,
      nativeMenus: host.nativeMenus,
      systemLanguage: languageOf(host.locale()),
      preferences: userData.preferences.get(),
      recent: userData.recent.get().filter(({ path }) => host.allows(path)),
      open: current
        ? {
            ...current.file.store.saveState,
            path: current.file.path,
            project: current.file.store.project,
            assessments: current.assessed.assessor.assessments,
            readOnly: current.file.readOnly,
            trouble: current.file.trouble,
            unsaved: this.unsaved,
          }
        : null,
    };
  }

  onSession(listener: (session: Session) => void): void {
    this.listeners.push(listener);
  }

  /** Tells the host that the session has changed, and answers it. */
  announce(): Session {
    const { session } = this;
    for (const listener of this.listeners) listener(session);
    return session;
  }

  /** The absolute path, if the host lets the workstation touch it. */
  permitted(path: string): string {
    const file = resolve(path);
    if (!this.host.allows(file)) throw refusal('file-not-allowed', { file });
    return file;
  }

  /** If the project cannot be opened, or `prepare` throws, the one that is open stays so. */
  open(path: string, prepare?: (store: ProjectStore) => void): Session {
    const file = this.openFile(this.permitted(path));
    let assessed: AssessedProject;
    try {
      prepare?.(file.store);
      assessed = new AssessedProject(file.store, this.engine, this.board);
    } catch (error) {
      file.store.close();
      file.release(this.current?.file);
      throw error;
    }
    this.closeProject(file);
    this.current = { file, assessed };
    this.follow(assessed);
    file.watch(() => this.host.events.sessionChanged(this.announce()));
    return this.announce();
  }

  closeProject(successor?: ProjectFile): void {
    const { current } = this;
    this.current = undefined;
    this.unsaved = null;
    current?.file.backUp();
    current?.assessed.close();
    current?.file.release(successor);
  }

  private openFile(path: string): ProjectFile {
    this.offer = undefined;
    try {
      return new ProjectFile(path, this.host, this.current?.file);
    } catch (error) {
      if (error instanceof BackupOffer) this.offer = { refused: path, backup: error.backup };
      throw error;
    }
  }

  private follow({ store, assessor }: AssessedProject): void {
    const { events } = this.host;
    let { aircraftType } = store.project.settings;
    this.userData.noteOpened(store.path, aircraftType);
    assessor.onChange((changed) => events.assessmentsChanged(changed));
    store.onUpdate(({ external }) => {
      if (aircraftType !== store.project.settings.aircraftType) {
        ({ aircraftType } = store.project.settings);
        this.userData.noteOpened(store.path, aircraftType);
        this.announce();
      }
      if (!external) return;
      // By then the call that came upon the other program's changes has made its own, and the session has both.
      queueMicrotask(() => {
        events.sessionChanged(this.announce());
        events.notified(notice('warning', 'project-changed-elsewhere', { file: store.path }));
      });
    });
  }
}
