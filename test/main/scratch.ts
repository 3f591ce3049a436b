import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import type { Draft } from '../../src-engine/input/draft';
import { InputError, type Message } from '../../src-engine/messages/message';
import { createProject } from '../../src-main/project/create';
import { ProjectStore } from '../../src-main/project/store';
import type { Change, Edit } from '../../src-shared/project/model';

export const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name);
export const built = (name: string) => join(import.meta.dirname, '..', '..', 'dist', 'node', name);

export const bracket = (fields: Draft = {}): Draft => ({
  ...(JSON.parse(readFileSync(fixture('bracket.json'), 'utf8')) as Draft),
  ...fields,
});

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'longeron-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name: string, content: string | Uint8Array | Draft, folder = scratchFolder()) {
  const raw = typeof content === 'string' || content instanceof Uint8Array;
  writeFileSync(join(folder, name), raw ? content : JSON.stringify(content, null, 2));
  return join(folder, name);
}

/** The example as the release of format 1 saved it, with its fleet and two issued reports. */
export const releasedProject = () =>
  scratchFile('released.longeron', gunzipSync(readFileSync(fixture('format-1-issued.longeron.gz'))));

export function openStore(path: string) {
  const store = ProjectStore.open(path);
  onTestFinished(() => store.close());
  return store;
}

export function scratchStore() {
  const path = join(scratchFolder(), 'Trainer.longeron');
  createProject(path);
  return openStore(path);
}

export const putCase = (id: string, draft: Draft | null): Change => ({
  type: 'case',
  id,
  value: draft && { id, position: 1, draft },
});

export const putToughness = (id: string, mean: number | null): Change => ({
  type: 'dataset',
  id,
  value:
    mean === null
      ? null
      : {
          id,
          name: id,
          role: 'toughness',
          units: { length: 'mm', stress: 'MPa' },
          draft: { type: 'normal', mean, sd: 3 },
        },
});

export const editOf = (changes: Change[], mergeKey?: string): Edit => ({
  label: { action: 'change', subject: 'Bracket' },
  changes,
  mergeKey,
});

/** The one problem with which `work` is refused. */
export function refusalOf(work: () => unknown): Message {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError && error.problems.length === 1) return error.problems[0];
    throw error;
  }
  throw new Error('It was not refused.');
}
