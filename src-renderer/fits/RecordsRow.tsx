import { Anchor, Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { FitModel } from '../../src-engine/fitting/schema';
import { fileText } from '../../src-shared/results/fit';
import { asDraft, without } from '../../src-shared/project/drafts';
import { isTableReference, type TableReference } from '../../src-shared/project/table-reference';
import type { CaseBinding } from '../cases/case-binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { datasetsInOrder } from '../datasets/dataset-edits';
import { importRecords } from '../import/imports';
import { InputRow } from '../inputs/InputRow';
import { useLinkedDataset } from '../inputs/RoleInput';
import { listed } from '../inputs/summaries';
import { currentProject, navigate, useProject, useWording } from '../state';
import { BoundChoice } from './BoundChoice';
import { FitColumns } from './FitColumns';
import { rolesIn, withRecords, type RecordsField } from './with-records';

/** Stands in the list for records that the fit holds itself, as it does once their dataset is deleted. */
const OWN = ' ';

export interface FitRowProps {
  editing: CaseBinding;
  model: FitModel;
}

function Origin({ table: { source = {} } }: { table: TableReference }): ReactElement {
  const wording = useWording();
  return (
    <Text size="xs" c="dimmed" lineClamp={4} title={source.file?.hash} style={{ overflowWrap: 'anywhere' }}>
      {listed([source.file && fileText(source.file, wording), source.note]) || wording.t('fits.form.noSource')}
    </Text>
  );
}

/** A table that the fit reads: which one, where it comes from, and which of its columns is what. */
export function RecordsRow({ editing, model, field }: FitRowProps & { field: RecordsField }): ReactElement {
  const { t } = useWording();
  const { root, resolved } = editing;
  const project = useProject((whole) => whole);
  const datasets = datasetsInOrder(project).filter(({ role }) => role === 'records');
  const linked = useLinkedDataset(root.at(field).value);
  const given = resolved[field];
  const table = isTableReference(given) ? given : undefined;
  const roles = rolesIn(field, model);
  const isData = field === 'data';
  const ownFields = [field, ...roles.map((role) => role.field), ...(isData ? [] : ['transfer'])];
  const unitFields = roles.flatMap(({ unit }) => (unit === 'timeUnit' ? [unit, 'perHour'] : (unit ?? [])));
  const nothing = t(isData ? 'fits.form.chooseRecords' : 'fits.form.proportional');

  const choose = (id: string | null): void => {
    if (id === null || id === OWN) return;
    const draft = asDraft(root.value);
    root.set(id === '' ? without(draft, ownFields) : withRecords(draft, model, field, currentProject().datasets[id]));
  };
  return (
    <InputRow
      startOpen={isData}
      title={t(`fields.${field}`)}
      help={t(`fits.help.${field}`)}
      summary={table ? listed([linked?.name, t('inputs.table.rows', { count: table.rowCount })]) : nothing}
      fields={[...ownFields, ...unitFields].map((name) => root.at(name))}
      status={table?.source?.status}
    >
      <ChoiceField
        label={t('fits.form.records')}
        value={linked?.id ?? (table ? OWN : '')}
        choices={[
          { value: '', label: nothing },
          ...(table && !linked ? [{ value: OWN, label: t('fits.form.ownRecords') }] : []),
          ...datasets.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        onChange={choose}
      />
      <Group justify="flex-end" gap="sm">
        {linked && (
          <Anchor component="button" size="xs" onClick={() => navigate({ screen: 'dataset', id: linked.id })}>
            {t('fits.form.openDataset')}
          </Anchor>
        )}
        <Button size="compact-xs" variant="default" onClick={() => void importRecords().then(choose)}>
          {t('fits.form.import')}
        </Button>
      </Group>
      {table && <Origin table={table} />}
      {table && <FitColumns binding={root} columns={table.columns} roles={roles} />}
      {table && !isData && (
        <BoundChoice binding={root.at('transfer')} choices={['linear', 'quadratic', 'power']} help="transfer" />
      )}
    </InputRow>
  );
}
