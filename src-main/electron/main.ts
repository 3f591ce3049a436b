import { mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { app, dialog, Menu, nativeTheme } from 'electron';
import type { Session } from '../../src-shared/api';
import { dataFolder } from '../data-folder';
import { currentWording } from '../language';
import { WindowPort } from '../window-port';
import { createWorkstation } from '../workstation';
import { commandIn, projectIn } from './arguments';
import { onLink } from './bridge';
import { chooseFiles } from './dialogs';
import { startEngine } from './engine';
import { cutOffNetwork, lockDown, windowFolder } from './lockdown';
import { governTextFields, menuBar, type MenuActions } from './menu';
import { createWindow, mayLeave } from './window';

/** Opens the window on the workstation. Answers with the way to open a project from outside it. */
async function start(project: string | undefined): Promise<(path: string | undefined) => Promise<void>> {
  await app.whenReady();
  lockDown();
  const port = new WindowPort();
  const window = createWindow(port);
  let folder = app.getPath('documents');

  const workstation = createWorkstation({
    nativeMenus: true,
    locale: () => app.getLocale(),
    dataFolder: dataFolder(),
    exampleFolder: dataFolder(),
    chooseFiles: (request) => chooseFiles(window, folder, request),
    allows: () => true,
    startEngine,
    events: port.events,
  });

  async function open(path: string | undefined): Promise<void> {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (!path || !(await mayLeave(window, port))) return;
    const opened = await workstation.openPath(path);
    if (!opened.ok) for (const problem of opened.problems) port.events.notified(problem);
  }

  const actions: MenuActions = {
    runCommand: (command) => port.runCommand(command),
    openRecent: (path) => void open(path),
  };

  function reflect(session: Session): void {
    if (window.isDestroyed()) return;
    const path = session.open?.path;
    if (path && dirname(path) !== dataFolder()) folder = dirname(path);
    nativeTheme.themeSource = session.preferences.theme;
    window.setTitle(path ? currentWording().t('desktop.title', { file: basename(path) }) : app.name);
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuBar(session, actions)));
  }

  workstation.onSession(reflect);
  if (project) await open(project);
  const session = await workstation.api.session();
  if (session.ok) reflect(session.value);

  app.on('window-all-closed', () => void workstation.close().finally(() => app.quit()));
  governTextFields(window.webContents, actions);
  onLink(window.webContents, (link) => port.attach(link, workstation.api));
  void window.loadFile(join(windowFolder, 'index.html'));
  return open;
}

const command = app.isPackaged ? commandIn(process.argv) : undefined;
// A command may run beside the window, and Chromium's profile is for one process at a time.
const profile = join(dataFolder(), command ? 'command-line' : 'desktop');
mkdirSync(profile, { recursive: true });
app.setPath('userData', profile);
cutOffNetwork();

if (command) {
  void app.whenReady().then(async () => {
    // Windows names no language to a terminal, and the commands choose theirs as they are loaded.
    process.env.LANG ??= app.getLocale();
    const { runCommandLine } = await import('./command-line');
    await runCommandLine(command);
  });
} else if (app.requestSingleInstanceLock()) {
  const started = start(projectIn(process.argv, process.cwd()));
  const open = (path: string | undefined): void => void started.then((openInWindow) => openInWindow(path));
  app.on('second-instance', (_, argv, folder) => open(projectIn(argv, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  started.catch((error: unknown) => {
    dialog.showErrorBox(currentWording().t('desktop.couldNotStart'), String(error));
    app.exit(1);
  });
} else {
  app.quit();
}
