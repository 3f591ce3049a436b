import { Button, Group } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Role } from '../../src-engine/risk/roles';
import { asDraft, without } from '../../src-shared/project/drafts';
import type { LifePart } from '../../src-shared/project/take-fit';
import type { CaseEditing } from '../inputs/case-editing';
import type { Drawing } from '../inputs/drawings';
import { FitButton } from '../inputs/FitButton';
import { isBlank } from '../inputs/role-forms';
import { RoleInput } from '../inputs/RoleInput';
import { useWording } from '../state';

interface Props {
  editing: CaseEditing;
  part: LifePart;
  /** Also the name of its field. */
  role: Role;
  drawing: Drawing | undefined;
}

/** An input of a configuration or a usage period. While it is blank, it can start as a copy of the section's. */
export function OwnInput({ editing, part, role, drawing }: Props): ReactElement {
  const { t } = useWording();
  const binding = editing.root.at(...part, role);
  const original = asDraft(editing.resolved[role === 'flaw' ? 'initialFlaw' : role]);
  const copy = (): void => {
    const source = without(asDraft(original.source), ['dataset']);
    binding.set({ ...without(original, ['source']), ...(Object.keys(source).length > 0 && { source }) });
  };
  return (
    <>
      <Group gap={6} justify="flex-end">
        {isBlank(binding.value) && !isBlank(original) && (
          <Button size="compact-xs" variant="default" onClick={copy}>
            {t('life.copy')}
          </Button>
        )}
        <FitButton role={role} part={part} />
      </Group>
      <RoleInput {...{ editing, role, binding, drawing }} />
    </>
  );
}
