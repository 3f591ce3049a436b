import { Menu, Menubar, Text } from '@mantine/core';
import { useHotkeys, type HotkeyItem } from '@mantine/hooks';
import { IconCheck } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { isChosen, menus, type Command, type MenuItem, type MenuName } from '../../src-shared/commands';
import { dialogIsOpen } from '../dialogs/ask';
import { useWording } from '../state';
import { useSession } from '../state/session';
import { isEnabled, menuItems, runCommand } from './command-table';

/** A browser keeps Ctrl+N and Ctrl+Shift+N for itself, so those take Alt. */
function keysOf(shortcut: string): string {
  return shortcut.replace('CmdOrCtrl', shortcut.endsWith('+N') ? 'Alt' : 'Ctrl');
}

function hotkey(keys: string, command: Command): HotkeyItem {
  const press = (event: KeyboardEvent): void => {
    if (dialogIsOpen()) return;
    event.preventDefault();
    runCommand(command);
  };
  return [keys.replace('Ctrl', 'mod'), press, { preventDefault: false }];
}

function focusMenuBar(): void {
  if (!dialogIsOpen()) document.querySelector<HTMLElement>('[role=menubar] [role=menuitem]')?.focus();
}

const hotkeys = [
  ...menuItems.flatMap(({ command, shortcut }) => (shortcut ? [hotkey(keysOf(shortcut), command)] : [])),
  hotkey('Ctrl+Shift+Z', 'redo'),
  ['F10', focusMenuBar] satisfies HotkeyItem,
];

function Item({ command, shortcut }: MenuItem & { command: Command }): ReactElement {
  const { t } = useWording();
  const { host } = useSession();
  const keys = shortcut && keysOf(shortcut);
  const chosen = host !== null && isChosen(command, host.preferences);
  const hint = (
    <Text span size="xs" c="dimmed" ml="lg" aria-hidden>
      {keys}
    </Text>
  );
  return (
    <Menu.Item
      disabled={!isEnabled(command)}
      aria-keyshortcuts={keys?.replace('Ctrl', 'Control')}
      aria-current={chosen || undefined}
      rightSection={chosen ? <IconCheck size={14} /> : hint}
      onClick={() => runCommand(command)}
    >
      {t(`menu.commands.${command}`)}
    </Menu.Item>
  );
}

/** The menus and their shortcuts, for a host that has none of its own. */
export function MenuBar(): ReactElement {
  const { t } = useWording();
  useHotkeys(hotkeys, []);
  return (
    <Menubar aria-label={t('shell.menuBar')}>
      {(Object.keys(menus) as MenuName[]).map((name) => (
        <Menubar.Menu key={name}>
          <Menubar.Target>{t(`menu.titles.${name}`)}</Menubar.Target>
          <Menubar.Dropdown miw={200}>
            {menus[name].map((item, i) => (item ? <Item key={i} {...item} /> : <Menu.Divider key={i} />))}
          </Menubar.Dropdown>
        </Menubar.Menu>
      ))}
    </Menubar>
  );
}
