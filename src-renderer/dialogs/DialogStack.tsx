import { Modal } from '@mantine/core';
import type { ReactElement } from 'react';
import { useWording } from '../state';
import { useDialogs } from './ask';

export function DialogStack(): ReactElement[] {
  const { t } = useWording();
  const dialogs = useDialogs(({ open }) => open);
  return dialogs.map(({ id, title, body, size, dismiss }, i) => {
    const frontmost = i === dialogs.length - 1;
    return (
      <Modal
        key={id}
        opened
        centered
        title={title}
        size={size}
        onClose={dismiss}
        zIndex={200 + i}
        closeOnEscape={frontmost}
        trapFocus={frontmost}
        closeOnClickOutside={false}
        returnFocus={false}
        closeButtonProps={{ 'aria-label': t('shell.actions.close') }}
        overlayProps={{ backgroundOpacity: 0.35 }}
        styles={{
          content: { border: '1px solid var(--mantine-color-default-border)' },
          title: { fontWeight: 600 },
          header: { minHeight: 48, paddingBlock: 8 },
        }}
      >
        {body}
      </Modal>
    );
  });
}
