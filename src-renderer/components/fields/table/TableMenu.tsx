import { Menu } from '@mantine/core';
import { createContext, useContext, type ReactElement } from 'react';
import type { ContextMenuComponentProps, ContextMenuItem } from 'react-datasheet-grid';
import { useWording } from '../../../state';

const names = {
  COPY: 'copy',
  CUT: 'cut',
  PASTE: 'paste',
  INSERT_ROW_BELLOW: 'insertRow',
  DUPLICATE_ROW: 'duplicateRows',
  DUPLICATE_ROWS: 'duplicateRows',
  DELETE_ROW: 'deleteRows',
  DELETE_ROWS: 'deleteRows',
} as const;

/** What the menu's Paste does. */
export const MenuPaste = createContext<(() => void) | undefined>(undefined);

/** The grid's menu under the right button, in our words and with our own reading of the clipboard. */
export function TableMenu({ clientX, clientY, items, close }: ContextMenuComponentProps): ReactElement {
  const onPaste = useContext(MenuPaste);
  const { t } = useWording();
  const countOf = (item: ContextMenuItem): number => ('toRow' in item ? item.toRow - item.fromRow + 1 : 1);
  return (
    <Menu opened onClose={close} position="bottom-start" offset={0} trapFocus={false} shadow="md">
      <Menu.Target>
        <div style={{ position: 'fixed', left: clientX, top: clientY }} />
      </Menu.Target>
      <Menu.Dropdown onMouseDown={(event) => event.preventDefault()}>
        {items.map((item) => (
          <Menu.Item key={item.type} fz="xs" py={4} onClick={item.type === 'PASTE' ? onPaste : item.action}>
            {t(`inputs.table.${names[item.type]}`, { count: countOf(item) })}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
