import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasExtension } from '../files/file-names';
import { PROJECT_EXTENSION } from '../project/extension';

const PROJECT_OPTION = '--project=';

function pathOf(word: string): string {
  try {
    return fileURLToPath(word);
  } catch {
    return word;
  }
}

/** The launcher names the project with `--project`; a file manager just gives its path, or on Linux its address. */
export function projectIn(argv: string[], folder: string): string | undefined {
  const named = argv.find((word) => word.startsWith(PROJECT_OPTION))?.slice(PROJECT_OPTION.length);
  const path = named ?? argv.find((word) => hasExtension(word, PROJECT_EXTENSION));
  return path && resolve(folder, pathOf(path));
}

/**
 * The words meant for the command line, if a package was started for it: all from the first that is not a switch of
 * Chromium's, if that could name a command, or all after `--`, which hides them from Chromium.
 */
export function commandIn([, ...words]: string[]): string[] | undefined {
  const at = words.findIndex((word) => !word.startsWith('-') || /^(--|-h|--help|-V|--version)$/.test(word));
  if (at < 0) return undefined;
  if (words[at] === '--') return words.slice(at + 1);
  return /^[a-zV-]+$/.test(words[at]) ? words.slice(at) : undefined;
}
