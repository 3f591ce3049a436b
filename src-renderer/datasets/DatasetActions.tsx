import { ActionIcon, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Dataset } from '../../src-shared/project/model';
import { currentProject, edit, navigate, newId, useWording } from '../state';
import { deleteDataset, putDataset } from './dataset-edits';
import { askDatasetName, freeDatasetName } from './dataset-name';

/** Rename, duplicate and delete. None asks twice, since Undo takes each back. */
export function DatasetActions({ dataset, userCount }: { dataset: Dataset; userCount: number }): ReactElement {
  const { t } = useWording();

  const rename = async (): Promise<void> => {
    const name = await askDatasetName('rename', dataset.name, dataset);
    if (name !== null && name !== dataset.name) edit(putDataset('rename', { ...dataset, name }));
  };
  const duplicate = (): void => {
    const copy = { ...dataset, id: newId(), name: freeDatasetName(dataset.name) };
    edit(putDataset('duplicate', copy));
    navigate({ screen: 'dataset', id: copy.id });
  };
  const remove = (): void => {
    if (edit(deleteDataset(dataset, currentProject()))) navigate({ screen: 'datasets' });
  };
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" aria-label={t('inputs.datasets.actions', { name: dataset.name })}>
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => void rename()}>{t('inputs.datasets.rename')}</Menu.Item>
        <Menu.Item onClick={duplicate}>{t('inputs.datasets.duplicate')}</Menu.Item>
        <Menu.Item onClick={remove}>
          {userCount > 0 ? t('inputs.datasets.deleteUsed', { count: userCount }) : t('inputs.datasets.delete')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
