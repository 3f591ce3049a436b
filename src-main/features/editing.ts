import type { Handlers, Workspace } from './workspace';

/** Edits, and their undoing. */
export function editingCalls(workspace: Workspace): Handlers<'edit' | 'undo' | 'redo'> {
  return {
    edit: (edit) => {
      const { store } = workspace.opened;
      // The window sends all that it has failed to save as one edit.
      workspace.unsaved = edit;
      store.edit(edit);
      workspace.unsaved = null;
      return store.saveState;
    },
    undo: () => {
      const { store } = workspace.opened;
      return { changes: store.undo(), ...store.saveState };
    },
    redo: () => {
      const { store } = workspace.opened;
      return { changes: store.redo(), ...store.saveState };
    },
  };
}
