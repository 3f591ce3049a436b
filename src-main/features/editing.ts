import type { Handlers, Workspace } from './workspace';

/** Edits, and their undoing. */
export function editingCalls(workspace: Workspace): Handlers<'edit' | 'undo' | 'redo'> {
  return {
    edit: (edit) => {
      const { store } = workspace.opened;
      store.edit(edit);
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
