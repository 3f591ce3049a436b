import { Anchor, Button, Group, Menu, Text } from '@mantine/core';
import { IconChevronDown, IconLink } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Role } from '../../src-engine/risk/roles';
import { asDraft } from '../../src-shared/project/drafts';
import type { Dataset } from '../../src-shared/project/model';
import type { CaseBinding } from '../cases/case-binding';
import type { Binding } from '../components/fields/binding';
import { datasetFrom, datasetsInOrder, ownCopyOf } from '../datasets/dataset-edits';
import { askDatasetName } from '../datasets/dataset-name';
import { navigate, newId, useProject, useWording } from '../state';
import classes from './inputs.module.css';

interface DatasetMenuProps {
  editing: CaseBinding;
  role: Role;
  /** The input's place in the case. */
  binding: Binding;
  linked: Dataset | undefined;
}

/** Links an input to a dataset, saves it as one, or gives it back a copy of its own. */
export function DatasetMenu({ editing, role, binding, linked }: DatasetMenuProps): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const others = datasetsInOrder(project).filter((dataset) => dataset.role === role && dataset !== linked);

  const saveAs = async (): Promise<void> => {
    const name = await askDatasetName('saveAs', t(`roles.${role}`));
    if (name === null) return;
    const dataset = datasetFrom({ id: newId(), name, role, units: editing.units }, asDraft(binding.value));
    const root = editing.rootWith([{ type: 'dataset', id: dataset.id, value: dataset }]);
    root.at(...binding.path).set({ datasetId: dataset.id });
  };
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button size="compact-xs" variant="default" rightSection={<IconChevronDown size={12} />}>
          {t('inputs.link.menu')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown className={classes.datasetMenu}>
        {linked ? (
          <Menu.Item onClick={() => binding.set(ownCopyOf(linked, editing.units))}>{t('inputs.link.unlink')}</Menu.Item>
        ) : (
          <Menu.Item onClick={() => void saveAs()}>{t('inputs.link.saveAs')}</Menu.Item>
        )}
        {others.length > 0 && <Menu.Label>{t('inputs.link.linkTo')}</Menu.Label>}
        {others.map(({ id, name }) => (
          <Menu.Item key={id} leftSection={<IconLink size={14} />} onClick={() => binding.set({ datasetId: id })}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

interface LinkNoticeProps {
  dataset: Dataset;
  /** How many sections use it. */
  count: number;
  inOtherUnits: boolean;
  /** Absent once the dataset may be edited here. */
  onUnlock: (() => void) | undefined;
}

export function LinkNotice({ dataset, count, inOtherUnits, onUnlock }: LinkNoticeProps): ReactElement {
  const { t } = useWording();
  return (
    <div className={classes.notice}>
      <Group gap={6} wrap="nowrap">
        <IconLink size={14} style={{ flex: 'none' }} />
        <Anchor
          component="button"
          size="xs"
          fw={600}
          ta="left"
          onClick={() => navigate({ screen: 'dataset', id: dataset.id })}
        >
          {dataset.name}
        </Anchor>
      </Group>
      <Text size="xs">
        {count > 1 ? t('inputs.link.shared', { count }) : t('inputs.link.onlyHere')}{' '}
        {inOtherUnits && t('inputs.link.otherUnits')}
      </Text>
      {onUnlock && (
        <Button size="compact-xs" variant="default" onClick={onUnlock}>
          {t('inputs.link.unlock', { count })}
        </Button>
      )}
    </div>
  );
}
