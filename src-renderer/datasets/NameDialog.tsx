import { Button, Group, Modal, TextInput } from '@mantine/core';
import { useFocusReturn } from '@mantine/hooks';
import { useState, type ReactElement } from 'react';
import { useProject, useWording } from '../state';
import { isNameTaken, MAX_NAME_LENGTH } from './dataset-edits';

interface NameDialogProps {
  title: string;
  /** The words on the button that confirms. */
  action: string;
  initial: string;
  /** The dataset being renamed, which may keep its name. */
  datasetId?: string;
  onDone: (name: string) => void;
  onClose: () => void;
}

/** Asks for a name that no other dataset has. */
export function NameDialog({ title, action, initial, datasetId, onDone, onClose }: NameDialogProps): ReactElement {
  const { t } = useWording();
  const [text, setText] = useState(initial);
  const name = text.trim();
  const taken = useProject((project) => isNameTaken(name, project, datasetId));
  const returnFocus = useFocusReturn({ opened: true, shouldReturnFocus: false });
  const close = (): void => {
    onClose();
    returnFocus();
  };
  return (
    <Modal opened title={title} onClose={close} withCloseButton={false}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onDone(name);
          close();
        }}
      >
        <TextInput
          data-autofocus
          label={t('fields.name')}
          value={text}
          maxLength={MAX_NAME_LENGTH}
          error={taken && t('inputs.datasets.nameTaken')}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onChange={({ currentTarget }) => setText(currentTarget.value)}
        />
        <Group justify="flex-end" gap="xs" mt="md">
          <Button variant="default" onClick={close}>
            {t('inputs.datasets.cancel')}
          </Button>
          <Button type="submit" disabled={taken || name === ''}>
            {action}
          </Button>
        </Group>
      </form>
    </Modal>
  );
}
