import { menus, preferenceCommands, type Command, type MenuItem } from '../../src-shared/commands';
import { isLeftOut } from '../../src-shared/project/control-points';
import { fleetOf, type StoredCase } from '../../src-shared/project/model';
import { notice } from '../../src-shared/translation';
import { duplicateCase, listedCaseOf, removeCase, renameCase } from '../cases/actions';
import {
  addControlPoint,
  addSection,
  afterMove,
  duplicate,
  moveSection,
  remove,
  rename,
  setLeftOut,
  targetOf,
  type Target,
} from '../control-points/actions';
import { showAbout } from '../dialogs/AboutDialog';
import { dialogIsOpen } from '../dialogs/ask';
import { showSelfTest } from '../dialogs/SelfTestDialog';
import { addFit } from '../fits/NewFitDialog';
import { loadLog } from '../fleet/logs/loading';
import { showFleet } from '../fleet/place';
import { recordWork } from '../fleet/work/RecordWorkDialog';
import { importTable } from '../import/imports';
import { issueReport, verifyIssued } from '../issued/actions';
import { showManual } from '../manual/opening';
import { toggleMessageField } from '../messages/field-state';
import { previewReport, printReport } from '../report/preview';
import { announce, answerOf, api, currentProject, flush, mayEdit, navigate } from '../state';
import { useSession } from '../state/session';
import { currentView } from '../state/view';
import { addStudy } from '../studies/NewStudyDialog';
import { stepHistory } from './history';
import { addCaseFiles, saveCopy, switchProject, writeFile } from './project-files';

interface Handler {
  run(): unknown;
  /** Beyond the need for an open project, which the menus state. */
  enabled?(): boolean;
}

/** The target is looked up after the flush, so that it holds what was being typed. */
function onTarget(action: (target: Target) => unknown, applies: (target: Target) => boolean = () => true): Handler {
  return {
    enabled: () => {
      const target = targetOf(currentView());
      return target !== undefined && applies(target);
    },
    run: () => {
      void flush();
      const target = targetOf(currentView());
      if (target) action(target);
      else announce(notice('info', 'window-choose-section'));
    },
  };
}

/** The same, or else the other action where the case on show is not a control point's. */
function onAnyCase(onPoint: (target: Target) => unknown, onListed: (stored: StoredCase) => unknown): Handler {
  return {
    enabled: () => (listedCaseOf(currentView()) ?? targetOf(currentView())) !== undefined,
    run: () => {
      void flush();
      const listed = listedCaseOf(currentView());
      return listed ? onListed(listed) : onTarget(onPoint).run();
    },
  };
}

const moving = (step: -1 | 1): Handler =>
  onTarget(
    (target) => moveSection(target, step),
    (target) => afterMove(target, step).length > 0,
  );

const leavingOut = (leftOut: boolean): Handler =>
  onTarget(
    (target) => setLeftOut(target, leftOut),
    ({ point }) => isLeftOut(point) !== leftOut,
  );

function historyStep(step: 'undo' | 'redo'): Handler {
  return { run: () => stepHistory(step), enabled: () => useSession.getState().saved[step] !== null };
}

async function prefer(command: Command): Promise<void> {
  const preferences = await answerOf(api.setPreferences(preferenceCommands[command] ?? {}));
  if (preferences) useSession.setState(({ host }) => ({ host: host && { ...host, preferences } }));
}

function exportCase(): void {
  const view = currentView();
  if (view.screen === 'case') void writeFile(() => api.exportCase(view.id));
  else announce(notice('info', 'window-choose-section'));
}

/** With no aircraft, it leads to the screen that says how to get some. */
function onFleet(run: () => unknown): Handler {
  const enabled = (): boolean => Object.keys(fleetOf(currentProject()).aircraft).length > 0;
  return { enabled, run: () => (enabled() ? run() : showFleet('status')) };
}

/** What each command does, whether it comes from the native menu, the drawn one, a shortcut or a button. */
const handlers: Record<Command, Handler> = {
  newProject: { run: () => switchProject(api.newProject) },
  openProject: { run: () => switchProject(api.openProject) },
  openExample: { run: () => switchProject(api.openExample) },
  closeProject: { run: () => switchProject(api.closeProject) },
  saveCopy: { run: saveCopy },
  importTable: { run: () => importTable() },
  addCases: { run: addCaseFiles },
  exportCase: { run: exportCase, enabled: () => currentView().screen === 'case' },
  undo: historyStep('undo'),
  redo: historyStep('redo'),
  rename: onAnyCase(rename, renameCase),
  duplicate: onAnyCase(duplicate, duplicateCase),
  delete: onAnyCase(remove, removeCase),
  moveUp: moving(-1),
  moveDown: moving(1),
  leaveOut: leavingOut(true),
  countIn: leavingOut(false),
  toggleMessages: { run: toggleMessageField },
  systemTheme: { run: () => prefer('systemTheme') },
  lightTheme: { run: () => prefer('lightTheme') },
  darkTheme: { run: () => prefer('darkTheme') },
  systemLanguage: { run: () => prefer('systemLanguage') },
  english: { run: () => prefer('english') },
  polish: { run: () => prefer('polish') },
  addControlPoint: { run: addControlPoint },
  addSection: onTarget(addSection),
  addFit: { run: addFit },
  addStudy: { run: addStudy },
  showSettings: { run: () => navigate({ screen: 'settings' }) },
  reassess: { run: () => flush().then(() => answerOf(api.reassess())) },
  showStatus: { run: () => showFleet('status') },
  showDueList: { run: () => showFleet('due') },
  loadHours: { run: () => loadLog() },
  recordWork: onFleet(recordWork),
  printDueList: onFleet(() => writeFile(api.saveDueList)),
  showReport: { run: () => navigate({ screen: 'reports' }) },
  previewReport: { run: previewReport },
  printReport: { run: printReport },
  saveReport: { run: () => writeFile(api.saveReport) },
  saveWorkbook: { run: () => writeFile(api.saveWorkbook) },
  manual: { run: showManual },
  selfTest: { run: showSelfTest },
  issueReport: { run: issueReport },
  verifyIssued: { run: verifyIssued },
  showHistory: { run: () => navigate({ screen: 'reports', tab: 'history' }) },
  about: { run: showAbout },
};

/** In a read-only project these are refused before they ask anything. */
const editing: Command[] = [
  'importTable',
  'addCases',
  'rename',
  'duplicate',
  'delete',
  'moveUp',
  'moveDown',
  'leaveOut',
  'countIn',
  'addControlPoint',
  'addSection',
  'addFit',
  'addStudy',
  'loadHours',
  'recordWork',
];

export const menuItems: (MenuItem & { command: Command })[] = Object.values(menus)
  .flat()
  .filter((item) => item !== null);

function lacksProject(command: Command): boolean {
  return useSession.getState().path === null && menuItems.some((item) => item.command === command && item.needsProject);
}

export function isEnabled(command: Command): boolean {
  return !lacksProject(command) && (handlers[command].enabled?.() ?? true);
}

export function runCommand(command: Command): void {
  if (dialogIsOpen() || lacksProject(command)) return;
  if (!editing.includes(command) || mayEdit()) handlers[command].run();
}
