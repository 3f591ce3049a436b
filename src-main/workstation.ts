import { callSchemas, type Api, type CallName, type Outcome, type Session } from '../src-shared/api';
import { caseFileCalls } from './features/case-files';
import { computingCalls } from './features/computing';
import { editingCalls } from './features/editing';
import { fleetCalls } from './features/fleet';
import { importingCalls } from './features/importing';
import { issuingCalls } from './features/issuing';
import { outputCalls } from './features/output';
import { pictureCalls } from './features/pictures';
import { projectCalls } from './features/projects';
import { recoveryCalls } from './features/recovery';
import { sessionCalls } from './features/session';
import { Workspace, type Handlers } from './features/workspace';
import type { Host } from './host';
import { problemsOf, refusal } from './refusal';

export interface Workstation {
  api: Api;
  /** Opens a project that was named outside the window, and tells the window. */
  openPath(path: string): Promise<Outcome<Session>>;
  /** Told when the open project, its aircraft type, the recent list or a preference changes. */
  onSession(listener: (session: Session) => void): void;
  close(): Promise<void>;
}

async function outcomeOf<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, problems: problemsOf(error) };
  }
}

/** Makes each handler a call that checks its arguments and throws nothing. */
function guarded(handlers: Handlers<CallName>): Api {
  const callOf =
    (name: CallName) =>
    (...args: unknown[]): Promise<Outcome<unknown>> =>
      outcomeOf(() => {
        const checked = callSchemas[name].safeParse(args);
        if (!checked.success) throw refusal('call-invalid', { name, reason: checked.error.issues[0].message });
        return (handlers[name] as (...args: unknown[]) => unknown)(...checked.data);
      });
  return Object.fromEntries((Object.keys(callSchemas) as CallName[]).map((name) => [name, callOf(name)])) as Api;
}

/** The whole workstation, less its window. It knows nothing of the host but `Host`. */
export function createWorkstation(host: Host): Workstation {
  const workspace = new Workspace(host);
  return {
    api: guarded({
      ...sessionCalls(workspace),
      ...projectCalls(workspace),
      ...recoveryCalls(workspace),
      ...editingCalls(workspace),
      ...caseFileCalls(workspace),
      ...importingCalls(workspace),
      ...computingCalls(workspace),
      ...fleetCalls(workspace),
      ...issuingCalls(workspace),
      ...outputCalls(workspace),
      ...pictureCalls(workspace),
    }),
    openPath: (path) =>
      outcomeOf(() => {
        const session = workspace.open(path);
        host.events.sessionChanged(session);
        return session;
      }),
    onSession: (listener) => workspace.onSession(listener),
    close: () => {
      workspace.closeProject();
      workspace.engine.stop();
      workspace.imports.close();
      return Promise.resolve();
    },
  };
}
