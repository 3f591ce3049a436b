import { issuedTitle } from '../../src-shared/issuing/text';
import { writeAtomically } from '../files/atomic-write';
import { fileNameFor } from '../files/file-names';
import { compareWithIssued } from '../issuing/comparison';
import { prepareIssue } from '../issuing/issue';
import { recheckIssued } from '../issuing/recheck';
import { logsRestoration, restoration } from '../issuing/restore';
import { verifyIssued } from '../issuing/verify';
import { currentWording } from '../language';
import { askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

type Calls =
  | 'issueReport'
  | 'issuedReports'
  | 'issuedPdf'
  | 'saveIssued'
  | 'verifyIssued'
  | 'recheckIssued'
  | 'compareIssued'
  | 'restoration'
  | 'logsRestoration'
  | 'history';

/** Issued reports, and the project's history. */
export function issuingCalls(workspace: Workspace): Handlers<Calls> {
  let verifying: { path: string; controller: AbortController } | undefined;
  workspace.onSession(({ open }) => {
    if (open?.path !== verifying?.path) verifying?.controller.abort();
  });

  return {
    issueReport: async () => {
      const { opened } = workspace;
      const issue = await prepareIssue(opened);
      return issue && opened.store.issued.add(issue);
    },

    issuedReports: () => workspace.opened.store.issued.list(),

    issuedPdf: (id) => Buffer.from(workspace.opened.store.issued.pdf(id)).toString('base64'),

    saveIssued: async (id) => {
      const { issued } = workspace.opened.store;
      const wording = currentWording();
      const pdf = issued.pdf(id);
      const name = fileNameFor(issuedTitle(issued.row(id).report, wording), 'pdf');
      const path = await askWhereToSave(workspace, wording.t('dialogs.saveReport'), name, 'pdf');
      if (path !== null) writeAtomically(path, pdf, { replace: true });
      return path;
    },

    verifyIssued: () => {
      const { store } = workspace.opened;
      verifying?.controller.abort();
      verifying = { path: store.path, controller: new AbortController() };
      const job = workspace.board.start('verify', verifying.controller);
      return verifyIssued(store, workspace.engine, job).finally(job.finish);
    },

    recheckIssued: () => recheckIssued(workspace.opened),

    compareIssued: async (id) => {
      const { opened } = workspace;
      const record = opened.store.issued.record(id);
      await opened.assessor.settled();
      const snapshot = { project: opened.store.project, assessments: opened.assessor.assessments };
      // Criteria that are being edited leave the aircraft without a total, and the rest still worth comparing.
      return compareWithIssued(record, snapshot, await opened.aircraftRisk().catch(() => null));
    },

    restoration: (id, caseId) => {
      const { store } = workspace.opened;
      return restoration(store.issued.record(id).project, caseId, store.project);
    },

    logsRestoration: (id) => {
      const { store } = workspace.opened;
      return logsRestoration(store.issued.record(id).project, store.project);
    },

    history: (page, caseId) => {
      const { store } = workspace.opened;
      return store.history.page(store.project, page, caseId);
    },
  };
}
