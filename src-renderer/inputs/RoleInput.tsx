import { Group, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Json } from '../../src-engine/input/draft';
import type { Role } from '../../src-engine/risk/roles';
import { isLink } from '../../src-shared/project/links';
import type { Dataset } from '../../src-shared/project/model';
import type { CaseBinding } from '../cases/case-binding';
import type { Binding } from '../components/fields/binding';
import { bindDataset } from '../datasets/dataset-binding';
import { usersOf } from '../datasets/dataset-edits';
import { useProject, useWording } from '../state';
import { DatasetMenu, LinkNotice } from './DatasetLink';
import type { Drawing } from './drawings';
import { Picture } from './Picture';
import { RoleFields } from './RoleFields';
import { SourceFields } from './SourceFields';

interface RoleInputProps {
  editing: CaseBinding;
  role: Role;
  /** The input's place in the case. */
  binding: Binding;
  drawing: Drawing | undefined;
}

export function useLinkedDataset(value: Json | undefined): Dataset | undefined {
  return useProject(({ datasets }) => (isLink(value) ? datasets[value.datasetId] : undefined));
}

/** A case's input with its picture and source. A dataset that other sections share is locked until asked for. */
export function RoleInput({ editing, role, binding, drawing }: RoleInputProps): ReactElement {
  const { t } = useWording();
  const linked = useLinkedDataset(binding.value);
  const count = useProject((project) => (linked ? usersOf(linked.id, project).length : 0));
  const [unlockedId, setUnlockedId] = useState<string>();
  const locked = count > 1 && unlockedId !== linked?.id;
  const input = linked ? bindDataset(linked, { mountedAt: binding.path, readOnly: locked }) : binding;
  const units = linked?.units ?? editing.units;

  return (
    <>
      {linked && (
        <LinkNotice
          dataset={linked}
          count={count}
          inOtherUnits={units.length !== editing.units.length || units.stress !== editing.units.stress}
          onUnlock={locked ? () => setUnlockedId(linked.id) : undefined}
        />
      )}
      <RoleFields key={linked?.id} role={role} binding={input} units={units} />
      <Picture drawing={drawing} size="small" />
      <SourceFields binding={input} />
      <Group justify="space-between" wrap="nowrap">
        <Text size="xs" c="dimmed">
          {t(linked ? 'inputs.link.kept' : 'inputs.link.own')}
        </Text>
        <DatasetMenu {...{ editing, role, binding, linked }} />
      </Group>
    </>
  );
}
