import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src-engine/messages/message';
import type { FileRequest, WindowApi } from '../../src-shared/api';
import { notice } from '../../src-shared/translation';
import { isWithin } from '../confinement';
import { hasExtension } from '../files/file-names';

function filesOf(folder: string, { extensions, orAny = false }: FileRequest): string[] {
  return readdirSync(folder)
    .filter((name) => orAny || extensions.some((extension) => hasExtension(name, extension)))
    .filter((name) => isWithin(folder, join(folder, name)) && statSync(join(folder, name)).isFile())
    .sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
}

function pathOf(folder: string, name: string): string {
  const path = join(folder, name);
  if (/[/\\:]/.test(name) || !isWithin(folder, path)) {
    throw new InputError([notice('error', 'name-outside-folder', { name, folder })]);
  }
  return path;
}

/** The browser host's file dialog: the window offers the files of one folder, and its answer cannot lead out of it. */
export async function chooseInFolder(
  folder: string,
  request: FileRequest,
  pick: WindowApi['pickFiles'],
): Promise<string[] | null> {
  const names = await pick({ ...request, folder, names: filesOf(folder, request) });
  return names?.map((name) => pathOf(folder, name)) ?? null;
}
