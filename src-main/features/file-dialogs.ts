import { existsSync } from 'node:fs';
import type { FileRequest } from '../../src-shared/api';
import { hasExtension } from '../files/file-names';
import { refusal } from '../refusal';
import type { Workspace } from './workspace';

/** The files that the analyst chose: none if they dismissed the dialog. */
export async function askForFiles(workspace: Workspace, request: FileRequest): Promise<string[]> {
  const paths = await workspace.host.chooseFiles(request);
  return (paths ?? []).map((path) => workspace.permitted(path));
}

/** Where the analyst wants a file saved, or `null` if they dismissed the dialog. */
export async function askWhereToSave(
  workspace: Workspace,
  title: string,
  suggestedName: string,
  extension: string,
): Promise<string | null> {
  const path = (await askForFiles(workspace, { mode: 'save', title, extensions: [extension], suggestedName })).at(0);
  if (path === undefined) return null;
  if (hasExtension(path, extension)) return path;
  // The dialog asked about replacing the name as typed, not this one.
  const file = workspace.permitted(`${path}.${extension}`);
  if (existsSync(file)) throw refusal('file-exists', { file });
  return file;
}
