import type { ResultOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import type { Message } from '../../src-engine/messages/message';
import type { SelfTest } from '../../src-engine/selftest/result';
import type { FleetOutlook } from '../../src-engine/fleet/result';
import type { FleetForecast, FleetState } from '../../src-engine/fleet/state';
import type { Outcome } from '../../src-shared/api';
import type { AircraftRisk } from '../../src-shared/results/aircraft';
import type { Language } from '../../src-shared/format';
import type { Project, Settings, StoredCase } from '../../src-shared/project/model';
import type { OutdatedBy } from '../../src-shared/project/outdated';

export interface ReportCase {
  stored: StoredCase;
  /** The case with its datasets and criteria written in. */
  input: Draft;
  /** `null` where the case could not be computed; `problems` then says why. */
  result: ResultOf | null;
  problems: Message[];
  /** The fits that have changed since the case took their values. */
  outdated?: OutdatedBy[];
  /** For a fit, the titles of the cases that use its values. */
  usedBy?: string[];
  /** Whether the analyst has left its chapter out. The document sets this from the settings. */
  omitted?: boolean;
  /** Whether it is a section after the first. The document sets this. */
  later?: boolean;
  /** What the control points make of a table of tail numbers. It is not printed: issued reports are checked by it. */
  fleet?: Outcome<FleetOutlook>;
}

export interface ReportFleet {
  /** For its logs, and the names that they refer to. */
  project: Project;
  state: FleetState;
  /** `null` where it is not printed. */
  forecast: FleetForecast | null;
}

/** All that a report is made from. The same input gives the same bytes. */
export interface ReportInput {
  settings: Settings;
  language: Language;
  /** ISO 8601. */
  createdAt: string;
  versions: { product: string; engine: string };
  aircraft?: AircraftRisk | null;
  /** Absent where the project has no aircraft. */
  fleet?: ReportFleet;
  /** The bytes of the logo and of the cases' pictures, by their hash. */
  pictures?: Record<string, Uint8Array>;
  selfTest?: SelfTest;
  /** Absent while the report is a draft. The fingerprint is a SHA-256, in hexadecimal. */
  issue?: { fingerprint: string; issuedBy: string };
  /** In the order of the project tree, with each whole path after its sections. */
  cases: ReportCase[];
}

/** A paper that stands alone: the due list, or with an `aircraftId` that aircraft's papers. */
export interface PaperInput extends ReportInput {
  fleet: ReportFleet;
  aircraftId?: string;
}
