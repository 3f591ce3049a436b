import { ActionIcon, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Dataset } from '../../src-shared/project/model';
import { currentProject, edit, navigate, newId, useWording } from '../state';
import { deleteDataset, freeName, putDataset } from './dataset-edits';
import { NameDialog } from './NameDialog';

/** Rename, duplicate and delete. None asks twice, since Undo takes each back. */
export function DatasetActions({ dataset, userCount }: { dataset: Dataset; userCount: number }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const [renaming, setRenaming] = useState(false);

  const duplicate = (): void => {
    const copy = { ...dataset, id: newId(), name: freeName(dataset.name, currentProject(), wording) };
    edit(putDataset('duplicate', copy));
    navigate({ screen: 'dataset', id: copy.id });
  };
  const remove = (): void => {
    navigate({ screen: 'datasets' });
    edit(deleteDataset(dataset, currentProject()));
  };
  return (
    <>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <ActionIcon variant="subtle" color="gray" aria-label={t('inputs.datasets.actions', { name: dataset.name })}>
            <IconDots size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setRenaming(true)}>{t('inputs.datasets.rename')}</Menu.Item>
          <Menu.Item onClick={duplicate}>{t('inputs.datasets.duplicate')}</Menu.Item>
          <Menu.Item onClick={remove}>
            {userCount > 0 ? t('inputs.datasets.deleteUsed', { count: userCount }) : t('inputs.datasets.delete')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {renaming && (
        <NameDialog
          title={t('inputs.datasets.renameTitle')}
          action={t('inputs.datasets.renameAction')}
          initial={dataset.name}
          datasetId={dataset.id}
          onDone={(name) => name !== dataset.name && edit(putDataset('rename', { ...dataset, name }))}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}
