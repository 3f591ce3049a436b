import { ActionIcon, Group, Text, Tooltip } from '@mantine/core';
import { IconEraser, IconRowInsertTop, IconRowRemove } from '@tabler/icons-react';
import type { MouseEvent, ReactElement } from 'react';
import { useWording } from '../../../state';
import { HelpIcon } from '../HelpIcon';
import { blankRow, type Row } from './rows';

interface TableToolsProps {
  rows: Row[];
  width: number;
  /** The first and the last of the selected rows. */
  selected: [number, number] | undefined;
  /** Absent where the table cannot be changed. */
  onChange: ((rows: Row[]) => void) | undefined;
}

/** The grid drops its selection at any press of the mouse outside it. */
function keepSelection(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

export function TableTools({ rows, width, selected, onChange }: TableToolsProps): ReactElement {
  const { t } = useWording();
  const [first, last] = selected ?? [rows.length, rows.length];
  const tools = [
    {
      label: t('inputs.table.insertRowAbove'),
      Icon: IconRowInsertTop,
      usable: first < rows.length,
      result: (): Row[] => [...rows.slice(0, first), blankRow(width), ...rows.slice(first)],
    },
    {
      label: t('inputs.table.deleteRows', { count: last - first + 1 }),
      Icon: IconRowRemove,
      usable: first < rows.length,
      result: (): Row[] => [...rows.slice(0, first), ...rows.slice(last + 1)],
    },
    { label: t('inputs.table.clear'), Icon: IconEraser, usable: rows.length > 0, result: (): Row[] => [] },
  ];
  return (
    <Group gap={2} wrap="nowrap">
      <Text size="xs" c="dimmed">
        {rows.length > 0 ? t('inputs.table.rows', { count: rows.length }) : t('inputs.table.empty')}
      </Text>
      <HelpIcon subject={t('inputs.table.subject')} text={t('inputs.table.help')} />
      <Group gap={2} ml="auto" wrap="nowrap" onMouseDown={keepSelection}>
        {onChange &&
          tools.map(({ label, Icon, usable, result }, i) => (
            <Tooltip key={i} label={label} fz="xs">
              <ActionIcon
                variant="subtle"
                color="gray"
                size="sm"
                bg={usable ? undefined : 'none'}
                aria-label={label}
                disabled={!usable}
                onClick={() => onChange(result())}
              >
                <Icon size={15} />
              </ActionIcon>
            </Tooltip>
          ))}
      </Group>
    </Group>
  );
}
