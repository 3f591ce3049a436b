/** Whether any of our systems would take this as the name of a file in the folder itself. */
export function isPlainFileName(name: string): boolean {
  return /^[^\\/:*?"<>|.][^\\/:*?"<>|]*$/.test(name);
}

/** The name with the first of the extensions, unless it has one of them already. */
export function withExtension(name: string, extensions: string[]): string {
  const complete = extensions.length === 0 || extensions.some((end) => name.toLowerCase().endsWith(`.${end}`));
  return complete ? name : `${name}.${extensions[0]}`;
}
