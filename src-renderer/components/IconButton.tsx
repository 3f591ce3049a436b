import { ActionIcon, Tooltip } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactElement } from 'react';

interface Props {
  icon: Icon;
  /** Its accessible name and its tooltip. */
  label: string;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon: Glyph, label, disabled, onClick }: Props): ReactElement {
  return (
    <Tooltip label={label} disabled={disabled}>
      <ActionIcon aria-label={label} disabled={disabled} onClick={onClick} bg={disabled ? 'transparent' : undefined}>
        <Glyph size={16} />
      </ActionIcon>
    </Tooltip>
  );
}
