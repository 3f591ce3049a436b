import type { WindowApi } from '../../src-shared/api';
import { notice } from '../../src-shared/translation';
import { runCommand } from '../commands/command-table';
import { tell } from '../commands/project-files';
import { connect } from '../connection';
import { pickFiles } from '../dialogs/FileDialog';
import { answerOf, api, attachApi } from '../state/api';
import { flush, receiveSession } from '../state/editing';
import { receiveFleetSoFar } from '../state/fleet';
import { announce } from '../state/notices';
import { updateAssessments, useSession } from '../state/session';

const windowApi: WindowApi = {
  assessmentsChanged: updateAssessments,
  fleetAdvanced: receiveFleetSoFar,
  jobsChanged: (jobs) => useSession.setState({ jobs }),
  notified: (message) => void tell(message),
  sessionChanged: (session) => receiveSession(session),
  runCommand,
  flush: async () => {
    if (!(await flush())) throw new Error('Some edits could not be saved.');
  },
  pickFiles,
};

function reportFault(fault: unknown): void {
  announce(notice('error', 'window-fault', { reason: fault instanceof Error ? fault.message : String(fault) }));
}

export async function joinWorkstation(): Promise<void> {
  attachApi(connect(windowApi, () => useSession.setState({ connectionLost: true, jobs: [] })));
  addEventListener('unhandledrejection', ({ reason }) => reportFault(reason));
  addEventListener('error', ({ error }) => {
    if (error) reportFault(error);
  });
  // A host with native menus asks for `flush` before it closes the window; a browser does not.
  addEventListener('beforeunload', (event) => {
    const { host } = useSession.getState();
    if (host?.nativeMenus) return;
    void flush();
    if (useSession.getState().unsaved) event.preventDefault();
  });
  const session = await answerOf(api.session());
  if (session) receiveSession(session);
}
