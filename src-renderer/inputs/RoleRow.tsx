import { Checkbox } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Role } from '../../src-engine/risk/roles';
import { asDraft } from '../../src-shared/project/drafts';
import { statusOf } from '../../src-shared/project/provenance';
import { useWording } from '../state';
import type { CaseEditing } from './case-editing';
import type { PicturedField } from './drawings';
import { useStale } from './fit-origin';
import { FitButton } from './FitButton';
import { InputRow } from './InputRow';
import { blankInput } from './role-forms';
import { RoleInput, useLinkedDataset } from './RoleInput';
import { inputSummary } from './summaries';

interface RoleRowProps {
  editing: CaseEditing;
  field: PicturedField;
  role: Role;
}

/** A field of the case that can be a dataset. The repair flaw may be left out, and is then the initial flaw. */
export function RoleRow({ editing, field, role }: RoleRowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { root, resolved, units, drawings } = editing;
  const binding = root.at(field);
  const optional = field === 'repairFlaw';
  const asInitial = optional && binding.value === undefined;
  const drawing = asInitial ? undefined : drawings[field];

  return (
    <InputRow
      title={t(`fields.${field}`)}
      help={t(`inputs.help.${field}`)}
      summary={asInitial ? t('inputs.sameAsInitial') : inputSummary(role, resolved[field], units, wording)}
      fields={[binding]}
      drawing={drawing}
      status={statusOf(resolved[field])}
      stale={useStale(asDraft(resolved[field]).source)}
      dataset={useLinkedDataset(binding.value)?.name}
    >
      {optional && (
        <Checkbox
          size="xs"
          label={t('inputs.sameAsInitial')}
          checked={asInitial}
          onChange={() => binding.set(asInitial ? (root.at('initialFlaw').value ?? blankInput(role)) : undefined)}
        />
      )}
      {!optional && <FitButton role={role} />}
      {!asInitial && <RoleInput {...{ editing, role, binding, drawing }} />}
    </InputRow>
  );
}
