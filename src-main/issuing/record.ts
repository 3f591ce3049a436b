import { gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import { isDraft } from '../../src-engine/input/draft';
import type { IssuedReport } from '../../src-shared/issuing/issued';
import type { Project } from '../../src-shared/project/model';
import type { ReportCase, ReportFleet, ReportInput } from '../report/input';
import { sha256 } from '../sha256';

/** `id` is a case's, or for a whole path its control point's key. */
export type FrozenResult = { id: string; title: string } & Pick<ReportCase, 'result' | 'fleet'>;

/** All that an issued report rests on. Tables and pictures are named by their hash, and the project keeps them for good. */
export interface FrozenRecord extends Pick<ReportInput, 'language' | 'versions' | 'aircraft' | 'selfTest'> {
  /** Format 1 has no logs, and has an outlook among the results for each table of tail numbers. */
  format: 1 | 2;
  issuedAt: string;
  issuedBy: string;
  project: Project;
  tables: string[];
  pictures: string[];
  results: FrozenResult[];
  /** What the project's logs gave on the day `state.asOf`. */
  fleet?: Omit<ReportFleet, 'project'>;
}

const outline = z.looseObject({
  format: z.literal([1, 2]),
  versions: z.looseObject({ engine: z.string() }),
  project: z.looseObject({ settings: z.looseObject({}), cases: z.looseObject({}), datasets: z.looseObject({}) }),
  tables: z.array(z.string()),
  pictures: z.array(z.string()),
  results: z.array(z.looseObject({ id: z.string(), title: z.string() })),
});

function sorted(_: string, value: unknown): unknown {
  return isDraft(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** The record as gzipped canonical JSON (fields sorted, no white space), and the SHA-256 of that JSON. */
export function freeze(record: FrozenRecord): { bytes: Uint8Array; fingerprint: string } {
  const json = JSON.stringify(record, sorted);
  return { bytes: gzipSync(json), fingerprint: sha256(json) };
}

/** A stored record, with the fingerprint that it has now. `null` if it cannot be read. */
export function thaw(bytes: Uint8Array): { record: FrozenRecord; fingerprint: string } | null {
  try {
    const json = gunzipSync(bytes);
    const record: unknown = JSON.parse(json.toString());
    return outline.safeParse(record).success ? { record: record as FrozenRecord, fingerprint: sha256(json) } : null;
  } catch {
    return null;
  }
}

/** Binds the other columns of a report's row, and its PDF, to the fingerprint. */
export function sealOf(report: IssuedReport): string {
  const { id, issuedAt, issuedBy, number, revision, fingerprint, engineVersion, pdfHash } = report;
  return sha256(JSON.stringify([id, issuedAt, issuedBy, number, revision, fingerprint, engineVersion, pdfHash]));
}
