import { Button, Group } from '@mantine/core';
import type { ReactElement } from 'react';
import { useWording } from '../state';

interface Props {
  /** The words on the button that submits the form. */
  action: string;
  disabled?: boolean;
  /** The action destroys something, so Enter alone does not choose it. */
  destructive?: boolean;
  onCancel: () => void;
}

export function DialogButtons({ action, disabled, destructive, onCancel }: Props): ReactElement {
  const { t } = useWording();
  return (
    <Group justify="flex-end" gap="xs" mt="md">
      <Button variant="default" onClick={onCancel} data-autofocus={destructive}>
        {t('shell.actions.cancel')}
      </Button>
      <Button type="submit" disabled={disabled} color={destructive ? 'red.9' : undefined}>
        {action}
      </Button>
    </Group>
  );
}
