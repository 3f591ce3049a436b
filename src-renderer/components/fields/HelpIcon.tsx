import { ActionIcon, Tooltip } from '@mantine/core';
import { IconHelpCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useWording } from '../../state';

/** Says what `subject` is and where it comes from, under the pointer or in focus. */
export function HelpIcon({ subject, text }: { subject: string; text: string }): ReactElement {
  const { t } = useWording();
  return (
    <Tooltip label={text} multiline w={320} fz="xs" withArrow events={{ hover: true, focus: true, touch: true }}>
      <ActionIcon
        variant="subtle"
        color="gray"
        c="dimmed"
        size={18}
        radius="xl"
        aria-label={t('inputs.about', { subject })}
      >
        <IconHelpCircle size={14} />
      </ActionIcon>
    </Tooltip>
  );
}
