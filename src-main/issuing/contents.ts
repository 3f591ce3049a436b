import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { Message } from '../../src-engine/messages/message';
import type { Project } from '../../src-shared/project/model';
import { tablesOf, type TableReference } from '../../src-shared/project/table-reference';
import { notice } from '../../src-shared/translation';
import type { ProjectStore } from '../project/store';
import { sha256 } from '../sha256';
import type { FrozenRecord } from './record';

export function tablesIn({ cases, datasets }: Project): TableReference[] {
  return [
    ...Object.values(datasets).flatMap(({ draft }) => tablesOf({ draft })),
    ...Object.values(cases).flatMap(({ draft }) => tablesOf(draft)),
  ];
}

async function failing(
  hashes: string[],
  read: (hash: string) => Uint8Array | Promise<Uint8Array>,
  code: 'altered-table' | 'altered-picture',
): Promise<Message[]> {
  const found: Message[] = [];
  for (const hash of hashes) {
    const actual = await Promise.resolve(hash)
      .then(read)
      .then(sha256, () => null);
    if (actual !== hash) found.push(notice('error', code, { hash: hash.slice(0, 12) }));
  }
  return found;
}

/** The tables and pictures of a record that the project has lost, or that no longer have their hash. */
export async function alteredContent(
  record: FrozenRecord,
  { tables, pictures }: ProjectStore,
): Promise<Record<'tables' | 'pictures', Message[]>> {
  return {
    tables: await failing(record.tables, (hash) => promisify(gunzip)(tables.bytesOf(hash)), 'altered-table'),
    pictures: await failing(record.pictures, (hash) => pictures.bytesOf(hash), 'altered-picture'),
  };
}
