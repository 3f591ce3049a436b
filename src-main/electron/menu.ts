import { Menu, type MenuItemConstructorOptions as Item, type WebContents } from 'electron';
import type { Session } from '../../src-shared/api';
import {
  isChosen,
  menus,
  preferenceCommands,
  type Command,
  type MenuItem,
  type MenuName,
} from '../../src-shared/commands';
import { currentWording } from '../language';

export interface MenuActions {
  runCommand(command: Command): void;
  openRecent(path: string): void;
}

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };

type Role = 'cut' | 'copy' | 'paste' | 'selectAll' | 'zoomIn' | 'zoomOut' | 'resetZoom' | 'togglefullscreen' | 'quit';
const roleItems = (...roles: Role[]): Item[] =>
  roles.map((role) => ({ role, label: currentWording().t(`menu.roles.${role}`) }));
const clipboardItems = (): Item[] => roleItems('cut', 'copy', 'paste', 'selectAll');

/** The menu bar for a session: the window's commands, with the system's own items among them. */
export function menuBar(session: Session, actions: MenuActions): Item[] {
  const { t } = currentWording();
  const commandItem = ({ command, shortcut, needsProject }: MenuItem & { command: Command }): Item => ({
    id: command,
    label: t(`menu.commands.${command}`),
    accelerator: shortcut,
    enabled: !needsProject || session.open !== null,
    click: () => actions.runCommand(command),
    ...(command in preferenceCommands && { type: 'radio', checked: isChosen(command, session.preferences) }),
  });
  const recent: Item = {
    id: 'openRecent',
    label: t('menu.openRecent'),
    enabled: session.recent.length > 0,
    // A single ampersand would mark a mnemonic.
    submenu: session.recent.map(({ path }) => ({
      label: path.replaceAll('&', '&&'),
      click: () => actions.openRecent(path),
    })),
  };
  const after: Partial<Record<Command, Item[]>> = {
    openProject: [recent],
    closeProject: isMac ? [] : roleItems('quit'),
    redo: [separator, ...clipboardItems()],
    polish: [separator, ...roleItems('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen')],
  };

  const bar = (Object.keys(menus) as MenuName[]).map((name): Item => ({
    label: t(`menu.titles.${name}`),
    submenu: menus[name].flatMap((item) => (item ? [commandItem(item), ...(after[item.command] ?? [])] : [separator])),
  }));
  return isMac ? [{ role: 'appMenu' }, ...bar] : bar;
}

/** Gives text fields their usual menu, and takes Undo and Redo from them: those belong to the project. */
export function governTextFields(contents: WebContents, actions: MenuActions): void {
  contents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (isEditable) Menu.buildFromTemplate(clipboardItems()).popup();
    else if (selectionText) Menu.buildFromTemplate(roleItems('copy')).popup();
  });
  contents.on('before-input-event', (event, { type, key, control, meta, shift, alt }) => {
    // Ctrl+Alt is AltGr on Windows, and AltGr+Z types ż.
    if (type !== 'keyDown' || alt || !(isMac ? meta : control) || !/^[yz]$/i.test(key)) return;
    event.preventDefault();
    actions.runCommand(key.toLowerCase() === 'z' && !shift ? 'undo' : 'redo');
  });
}
