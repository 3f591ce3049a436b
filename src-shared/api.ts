import { z } from 'zod';
import type { PicturesOf, ResultOf, SummaryOf } from '../src-engine/analyses';
import type { Message } from '../src-engine/messages/message';
import type { Command } from './commands';
import { draftSchema, editSchema, idSchema, type Change, type EditLabel, type Project } from './project/model';

/** How every call ends. A refusal is an answer, with messages for the analyst; nothing is thrown across processes. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; problems: Message[] };

/** Where a case stands. `summary` is that of its latest result, which is stale unless `state` is `current`. */
export interface Assessment {
  state: 'current' | 'computing' | 'incomplete' | 'failed' | 'cancelled';
  /** What an incomplete case still lacks, or why the computation failed. */
  problems: Message[];
  summary: SummaryOf | null;
  /** Changes whenever the latest result does. */
  resultHash: string | null;
}

export interface SaveState {
  /** ISO time of the last write. */
  savedAt: string | null;
  undo: EditLabel | null;
  redo: EditLabel | null;
}

export interface OpenProject extends SaveState {
  path: string;
  project: Project;
  assessments: Record<string, Assessment>;
}

export const preferencesSchema = z.strictObject({ theme: z.enum(['system', 'light', 'dark']) });
export type Preferences = z.infer<typeof preferencesSchema>;

export interface Session {
  versions: { product: string; engine: string };
  /** Whether the host draws the menu bar. If not, the window does. */
  nativeMenus: boolean;
  preferences: Preferences;
  recent: { path: string; aircraftType: string; openedAt: string }[];
  open: OpenProject | null;
}

export interface Job {
  id: number;
  task: 'assess' | 'compute' | 'report';
  /** From 0 to 1. */
  progress: number;
}

const none = z.tuple([]);
/** A newer call on the same channel supersedes the one before it, which then answers `null`. */
const channel = z.string().max(100);

/** The arguments of every call from the window. The main process checks each call against these. */
export const callSchemas = {
  session: none,
  setPreferences: z.tuple([preferencesSchema.partial()]),
  newProject: none,
  openProject: none,
  openRecent: z.tuple([z.string()]),
  openExample: none,
  closeProject: none,
  saveCopy: none,
  edit: z.tuple([editSchema]),
  undo: none,
  redo: none,
  addCases: none,
  exportCase: z.tuple([idSchema]),
  result: z.tuple([idSchema]),
  compute: z.tuple([channel, draftSchema]),
  pictures: z.tuple([channel, draftSchema]),
  reassess: none,
  cancel: z.tuple([z.int()]),
  saveReport: none,
  saveExport: z.tuple([z.string().max(300), z.enum(['svg', 'png', 'csv']), z.base64()]),
};

/** What each call answers. One that opens a file dialog answers `null` if the analyst dismisses it. */
interface Answers extends Record<keyof typeof callSchemas, unknown> {
  session: Session;
  setPreferences: Preferences;
  newProject: Session | null;
  openProject: Session | null;
  /** Takes only a path from the recent list. */
  openRecent: Session;
  /** Opens the analyst's own copy of the example, which is made the first time. */
  openExample: Session;
  closeProject: Session;
  /** The path written. */
  saveCopy: string | null;
  /** Answers once the edit is on disk. */
  edit: SaveState;
  undo: SaveState & { changes: Change[] };
  redo: SaveState & { changes: Change[] };
  /** Asks for case files and adds them, all or none, as one edit. */
  addCases: (SaveState & { changes: Change[] }) | null;
  exportCase: string | null;
  /** A case's latest result, stale or not. */
  result: ResultOf | null;
  /** Computes a self-contained case that need not be in the project, such as a case under another method. */
  compute: ResultOf | null;
  /** Takes a self-contained draft, of which any part may be missing but `kind`. */
  pictures: PicturesOf | null;
  /** Starts again the cases that failed or were cancelled. */
  reassess: null;
  cancel: null;
  saveReport: string | null;
  /** Saves a chart or a table that the window made: suggested name, type, content. */
  saveExport: string | null;
}

export type CallName = keyof typeof callSchemas;
export type Arguments<Name extends CallName> = z.infer<(typeof callSchemas)[Name]>;
export type Answer<Name extends CallName> = Answers[Name];
export type Api = { [Name in CallName]: (...args: Arguments<Name>) => Promise<Outcome<Answer<Name>>> };

export interface FileRequest {
  mode: 'open' | 'open-many' | 'save';
  title: string;
  /** Without their dots. */
  extensions: string[];
  suggestedName?: string;
}

/** What the workstation tells the window. */
export interface WorkstationEvents {
  /** Only the cases whose assessment has changed. */
  assessmentsChanged(assessments: Record<string, Assessment>): void;
  /** All the jobs now under way. */
  jobsChanged(jobs: Job[]): void;
  /** For the message field: something happened outside any call, such as the engine's death. */
  notified(message: Message): void;
  /** A project was opened from outside the window. */
  sessionChanged(session: Session): void;
}

/** What the main process may ask of the window. */
export interface WindowApi extends WorkstationEvents {
  /** An item of the native menu was chosen. */
  runCommand(command: Command): void;
  /** Answers when every edit typed so far has been sent and answered. Asked before the window closes. */
  flush(): Promise<void>;
  /** The file dialog of a host that has none: choose among, or name, the files of one folder. */
  pickFiles(request: FileRequest & { folder: string; names: string[] }): Promise<string[] | null>;
}
