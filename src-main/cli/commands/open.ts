import { existsSync } from 'node:fs';
import { hasExtension } from '../../files/file-names';
import { PROJECT_EXTENSION } from '../../project/extension';
import { refusal } from '../../refusal';

/** `words` are all that followed `longeron` and named no command, so the first may be a mistyped one. */
export async function open(words: string[], browser: boolean, commands: string[]): Promise<void> {
  const project = words.at(0);
  if (project?.startsWith('-')) throw refusal('argument-unexpected', { name: project });
  if (project !== undefined && !hasExtension(project, PROJECT_EXTENSION) && !existsSync(project)) {
    throw refusal('command-unknown', { name: project, commands: commands.join(', ') });
  }
  if (words.length > 1) throw refusal('argument-unexpected', { name: words[1] });
  const { launch } = await import('../launch');
  await launch({ project, browser });
}
