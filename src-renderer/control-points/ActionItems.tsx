import { ActionIcon, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { isEnabled, runCommand } from '../commands/command-table';
import { useWording } from '../state';

const ACTIONS = [
  'addSection',
  'rename',
  'duplicate',
  'moveUp',
  'moveDown',
  'leaveOut',
  'countIn',
  'exportCase',
  'delete',
] as const;

/** What can be done with the control point or the case on show. */
export function ActionItems(): ReactElement[] {
  const { t } = useWording();
  return ACTIONS.filter(isEnabled).map((command) => (
    <Menu.Item key={command} onClick={() => runCommand(command)}>
      {t(`menu.commands.${command}`)}
    </Menu.Item>
  ));
}

export function ActionsMenu(): ReactElement {
  const { t } = useWording();
  return (
    <Menu position="bottom-end" returnFocus={false}>
      <Menu.Target>
        <ActionIcon variant="default" size={30} aria-label={t('shell.points.actions')}>
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <ActionItems />
      </Menu.Dropdown>
    </Menu>
  );
}
