import { extname } from 'node:path';

export function hasExtension(name: string, extensions: string[]): boolean {
  return extensions.includes(extname(name).slice(1).toLowerCase());
}

/** The name as typed in a save dialog, with the first of the extensions if it has none of them. */
export function withExtension(name: string, extensions: string[]): string {
  return hasExtension(name, extensions) ? name : `${name}.${extensions[0]}`;
}
