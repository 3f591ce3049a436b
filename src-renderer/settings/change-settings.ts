import type { Settings } from '../../src-shared/project/model';
import { currentProject, edit } from '../state';

/** `typedAt` names the field of a keystroke, so that a run of them is undone together. */
export function changeSettings(fields: Partial<Settings>, subject: string, typedAt?: string): void {
  edit({
    label: { action: 'change', subject },
    changes: [{ type: 'settings', value: { ...currentProject().settings, ...fields } }],
    ...(typedAt !== undefined && { mergeKey: `settings:${typedAt}` }),
  });
}
