import type { Handlers, Workspace } from './workspace';

/** What the window starts from, and the analyst's preferences. */
export function sessionCalls(workspace: Workspace): Handlers<'session' | 'setPreferences'> {
  const { preferences } = workspace.userData;
  return {
    session: () => workspace.session,
    setPreferences: (chosen) => {
      const given = Object.entries<unknown>(chosen).filter(([, value]) => value !== undefined);
      preferences.set({ ...preferences.get(), ...Object.fromEntries(given) });
      return workspace.announce().preferences;
    },
  };
}
