import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src-engine/messages/message';
import type { FileRequest, WindowApi } from '../../src-shared/api';
import { notice } from '../../src-shared/translation';
import { isWithin } from '../confinement';
import { hasExtension, withExtension } from '../file-names';

function filesOf(folder: string, extensions: string[]): string[] {
  return readdirSync(folder)
    .filter((name) => hasExtension(name, extensions))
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
  const names = await pick({ ...request, folder, names: filesOf(folder, request.extensions) });
  if (!names?.length) return null;
  if (request.mode !== 'save') return names.map((name) => pathOf(folder, name));

  const name = withExtension(names[0], request.extensions);
  const path = pathOf(folder, name);
  // The window asks before it replaces a file that it listed. Any other that exists is offered again by its true name.
  const isUnasked = existsSync(path) && !filesOf(folder, request.extensions).includes(names[0]);
  return isUnasked ? chooseInFolder(folder, { ...request, suggestedName: name }, pick) : [path];
}
