import { z } from 'zod';
import type { PicturesOf, ResultOf, SummaryOf } from '../src-engine/analyses';
import type { Picture, Source } from '../src-engine/input/fields';
import { columnFormatSchema, type Cell } from '../src-engine/input/records';
import type { Message } from '../src-engine/messages/message';
import { supplementFields } from '../src-engine/risk/supplement-fields';
import type { SupplementOf } from '../src-engine/risk/supplements';
import type { FleetForecast, FleetState } from '../src-engine/fleet/state';
import type { AircraftRisk } from './results/aircraft';
import type { SelfTest } from '../src-engine/selftest/result';
import type { Command } from './commands';
import type { LogReading } from './fleet/log-file';
import type { Language } from './format';
import type { HistoryPage } from './issuing/history';
import type { Comparison, IssuedReport, ResultCheck, Verification } from './issuing/issued';
import { preferencesSchema, type Preferences } from './preferences';
import {
  draftSchema,
  editSchema,
  idSchema,
  type Change,
  type Edit,
  type EditLabel,
  type Project,
} from './project/model';
import type { OutdatedBy } from './project/outdated';
import type { TableReference } from './project/table-reference';
import type { FitOffer } from './project/take-fit';
import { readOptionsSchema, type Question, type Table } from './importing/tables';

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
  /**
   * Present if the case uses values of fits that have changed since. Its result is then stale, even where `state` is
   * `current`, until the analyst takes the new values.
   */
  outdated?: OutdatedBy[];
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
  /** Why it was opened for reading only: another analyst has it, or the file cannot be written. */
  readOnly: Message | null;
  /** What has befallen the file since it was opened for editing. */
  trouble: Message | null;
  /** Edits that could not be saved, for a window that has lost its own. */
  unsaved: Edit | null;
}

export interface Session {
  versions: { product: string; engine: string };
  /** Whether the host draws the menu bar. If not, the window does. */
  nativeMenus: boolean;
  systemLanguage: Language;
  preferences: Preferences;
  recent: { path: string; aircraftType: string; openedAt: string }[];
  open: OpenProject | null;
}

export interface Job {
  id: number;
  task: 'assess' | 'compute' | 'report' | 'import' | 'verify';
  /** From 0 to 1. */
  progress: number;
  /** What it is for, if it computes a result on demand. */
  slot?: string;
}

export const FLEET_STATE_SLOT = 'fleet-state';
export const FLEET_FORECAST_SLOT = 'fleet-forecast';
export const supplementSlot = (caseId: string, name: string): string => `${name}:${caseId}`;

/** The most bytes that one `sendTablePart` carries, before they are put in base64. */
export const TABLE_PART_BYTES = 1 << 20;
export const PREVIEW_ROWS = 100;
const MAX_PAGE_ROWS = 10_000;
/** The most rows that `storeRows` takes, and so the longest table that can be edited by hand. */
const MAX_TYPED_ROWS = 10_000;

/** A table file that is being imported. The handle serves until it is released, or eight newer ones are made. */
export interface TableFile {
  handle: number;
  name: string;
}

/** A file as it was understood. `rows` and `lines` are the first `PREVIEW_ROWS`. */
export interface TablePreview extends Table {
  rowCount: number;
  /** For the `source.file` of whatever is made of it. */
  file: NonNullable<Source['file']>;
}

export interface TakenColumns {
  /** The chosen columns in the order asked for, as the file has them: no unit is converted. */
  rows: number[][];
  lines: number[];
  /** Tells of the rows that were left out for lack of a value. */
  messages: Message[];
  file: NonNullable<Source['file']>;
}

export interface RowPage {
  rows: Cell[][];
  /** Each row's line in the file that it came from; `null` for typed rows. */
  lines: number[] | null;
}

const handle = z.int();
const typedColumn = columnFormatSchema.partial().extend({ name: z.string().min(1) });
const cell = z.union([z.number(), z.string(), z.null()]);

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
  workInCopy: none,
  reopenProject: none,
  restoreBackup: none,
  edit: z.tuple([editSchema]),
  undo: none,
  redo: none,
  addCases: none,
  exportCase: z.tuple([idSchema]),
  result: z.tuple([idSchema]),
  compute: z.tuple([channel, draftSchema]),
  computeCached: z.tuple([z.string().max(1000), draftSchema]),
  supplement: z.tuple([idSchema, z.enum(supplementFields)]),
  pictures: z.tuple([channel, draftSchema]),
  aircraftRisk: none,
  reassess: none,
  selfTest: none,
  cancel: z.tuple([z.int()]),
  previewReport: none,
  saveReport: none,
  saveWorkbook: none,
  saveDueList: none,
  saveAircraftPapers: z.tuple([idSchema]),
  choosePicture: none,
  pictureData: z.tuple([z.string().max(100)]),
  saveExport: z.tuple([z.string().max(300), z.enum(['svg', 'png', 'csv']), z.base64()]),
  chooseTable: none,
  offerTable: z.tuple([z.string().min(1).max(300), z.int().min(0)]),
  sendTablePart: z.tuple([handle, z.base64().max(2 * TABLE_PART_BYTES)]),
  previewTable: z.tuple([handle, readOptionsSchema]),
  takeColumns: z.tuple([handle, readOptionsSchema, z.array(z.int().min(0)).min(1).max(10)]),
  readLog: z.tuple([handle, readOptionsSchema]),
  saveLogs: none,
  storeTable: z.tuple([handle, readOptionsSchema]),
  releaseTable: z.tuple([handle]),
  storeRows: z.tuple([z.array(typedColumn).min(1), z.array(z.array(cell)).max(MAX_TYPED_ROWS)]),
  tableRows: z.tuple([z.string().max(100), z.int().min(0), z.int().min(1).max(MAX_PAGE_ROWS)]),
  fitOffer: z.tuple([idSchema]),
  fleetState: none,
  fleetForecast: none,
  issueReport: none,
  issuedReports: none,
  issuedPdf: z.tuple([z.int()]),
  saveIssued: z.tuple([z.int()]),
  verifyIssued: none,
  recheckIssued: none,
  compareIssued: z.tuple([z.int()]),
  restoration: z.tuple([z.int(), idSchema]),
  logsRestoration: z.tuple([z.int()]),
  history: z.tuple([z.int().min(0).max(1e9), idSchema.nullable()]),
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
  /** Saves a copy and opens it. The window then sends it the edits that could not be saved. */
  workInCopy: Session | null;
  /** Opens the same path anew: to take over a project that has come free, or to reach a drive that is back. */
  reopenProject: Session;
  /** Opens, as a new file, the backup that the last refusal of a project offered. */
  restoreBackup: Session | null;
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
  /** As `compute`, but kept in the project by its hash. The first argument is its slot, which serves as a channel. */
  computeCached: ResultOf | null;
  /** A supplement that a case asks for, computed unless the project has it. `null` if it is cancelled or an edit overtakes it. */
  supplement: SupplementOf | null;
  /** Takes a self-contained draft, of which any part may be missing but `kind`. */
  pictures: PicturesOf | null;
  /** The total of the control points that have a current result. `null` if it is cancelled or superseded. */
  aircraftRisk: AircraftRisk | null;
  /** Starts again the cases that failed or were cancelled. */
  reassess: null;
  /** Runs the built-in verification cases. It needs no project. */
  selfTest: SelfTest | null;
  cancel: null;
  /** The draft's PDF, in base64. `null` if it is cancelled. */
  previewReport: string | null;
  /** Saves the bytes last previewed, unless the project has changed since. */
  saveReport: string | null;
  saveWorkbook: string | null;
  /** The due list as a PDF to sign, to the horizon of the fleet's settings. */
  saveDueList: string | null;
  /** One aircraft's hours, risk, timelines, due work and record as a PDF to sign, by its id. */
  saveAircraftPapers: string | null;
  /** Asks for a picture and checks it. The project changes only when an edit refers to it. */
  choosePicture: Picture | null;
  /** A picture's bytes, by their hash, in base64. */
  pictureData: string;
  /** Saves a chart or a table that the window made: suggested name, type, content. */
  saveExport: string | null;

  /** Asks for a table file. The calls that read one are `import` jobs, and answer `null` if they are cancelled. */
  chooseTable: TableFile | null;
  /** Begins a dropped file or pasted text: its name and its size in bytes. One past the limit is refused at once. */
  offerTable: TableFile;
  /** The next bytes of an offered table, in base64. Await each part before sending the next. */
  sendTablePart: null;
  /** A newer call that reads the same file supersedes this one, which then answers `null`. */
  previewTable: { preview: TablePreview } | { question: Question } | null;
  /** Takes numeric columns, by their places from 0, for a table of at most `MAX_TABLE_POINTS`. */
  takeColumns: TakenColumns | null;
  /** Reads the whole file as logs of the fleet. The window makes the edit. */
  readLog: LogReading | null;
  /** Saves the fleet's logs as a workbook. */
  saveLogs: string | null;
  /** Packs the whole table, with `source.file` set. The project changes only when an edit puts this in a dataset. */
  storeTable: TableReference | null;
  /** Ends an import, and cancels whatever is still reading its file. */
  releaseTable: null;
  /** As `storeTable`, for typed or edited rows: columns (a `ColumnInfo` less `missing`), rows. It has no `source`. */
  storeRows: TableReference | null;
  /** A page of a stored table: its hash, the first row from 0, and how many. */
  tableRows: RowPage | null;
  /** What a fit has for `takeFit` and `updateFromFit`. It waits for a fit that is being computed, and refuses one that has no current result. */
  fitOffer: FitOffer;
  /** The fleet today. `null` if it has no aircraft, or the work is cancelled or superseded. */
  fleetState: FleetState | null;
  /** Its coming years. `null` as for `fleetState`. */
  fleetForecast: FleetForecast | null;

  /** Freezes the report in the project. `null` if it is cancelled. */
  issueReport: IssuedReport | null;
  /** The oldest first. */
  issuedReports: IssuedReport[];
  /** A frozen PDF, in base64. One that has been altered is refused. */
  issuedPdf: string;
  saveIssued: string | null;
  /** Recomputes every issued report. `null` if it is cancelled. */
  verifyIssued: Verification[] | null;
  /** By id, how the reports of other engines stand with the present one; `null` where that is not known. */
  recheckIssued: Partial<Record<number, ResultCheck[] | null>>;
  /** It waits for the cases that are being computed. */
  compareIssued: Comparison;
  /** The edit, not yet made, that restores the control point of a section from an issued report. */
  restoration: Edit;
  /** The same for the fleet's logs. */
  logsRestoration: Edit;
  /** A page, from 0, of the whole project or of a section's control point. */
  history: HistoryPage;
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
  /** Whether a file of any other type may be chosen too. */
  orAny?: boolean;
  suggestedName?: string;
}

/** What the workstation tells the window. */
export interface WorkstationEvents {
  /** Only the cases whose assessment has changed. */
  assessmentsChanged(assessments: Record<string, Assessment>): void;
  /** The state so far, while `fleetState` waits for control points. */
  fleetAdvanced(state: FleetState): void;
  /** All the jobs now under way. */
  jobsChanged(jobs: Job[]): void;
  /** For the message field: something happened outside any call, such as the engine's death. */
  notified(message: Message): void;
  /** A project was opened from outside the window, or something has happened to its file. */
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
