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
import { RoleInput, useLinkedDataset } from './RoleInput';
import { inputSummary } from './summaries';

interface RoleRowProps {
  editing: CaseEditing;
  field: PicturedField;
  role: Role;
}

/** A field of the case that can be a dataset. */
export function RoleRow({ editing, field, role }: RoleRowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { root, resolved, units, drawings } = editing;
  const binding = root.at(field);
  const drawing = drawings[field];

  return (
    <InputRow
      title={t(`fields.${field}`)}
      help={t(`inputs.help.${field}`)}
      summary={inputSummary(role, resolved[field], units, wording)}
      fields={[binding]}
      drawing={drawing}
      status={statusOf(resolved[field])}
      stale={useStale(asDraft(resolved[field]).source)}
      dataset={useLinkedDataset(binding.value)?.name}
    >
      <FitButton role={role} />
      <RoleInput {...{ editing, role, binding, drawing }} />
    </InputRow>
  );
}
