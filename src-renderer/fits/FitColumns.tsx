import { NativeSelect } from '@mantine/core';
import { Fragment, useId, useRef, type ReactElement } from 'react';
import { unitSymbol } from '../../src-engine/input/units';
import { fitModelOf } from '../../src-shared/fit-text';
import type { Binding } from '../components/fields/binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { FieldRow } from '../components/fields/FieldRow';
import { useReveal } from '../components/fields/focus-target';
import { BoundNumber } from '../components/fields/NumberField';
import { unitsOf } from '../inputs/new-draft';
import { asDraft } from '../inputs/role-forms';
import { useWording } from '../state';
import { columnUnits, fitForms, impliedUnit, type ColumnRole, type UnitField } from '../../src-shared/fit-forms';
import { chosenColumn, without } from './with-records';

interface ColumnChoiceProps {
  binding: Binding;
  label: string;
  help: string;
  optional?: boolean;
  columns: string[];
}

export function ColumnChoice({ binding, label, help, optional, columns }: ColumnChoiceProps): ReactElement {
  const { t } = useWording();
  const id = useId();
  const select = useRef<HTMLSelectElement>(null);
  useReveal([binding.path], () => select.current?.focus());
  const chosen = chosenColumn(binding.value, columns) ?? '';
  const lost = chosen !== '' && !columns.includes(chosen);
  return (
    <FieldRow {...{ id, label, help }} wide>
      <NativeSelect
        id={id}
        ref={select}
        size="xs"
        value={chosen}
        error={lost}
        data={[
          { value: '', label: t(optional ? 'fits.form.noColumn' : 'fits.form.chooseColumn') },
          ...columns.map((value) => ({ value, label: value })),
          ...(lost ? [{ value: chosen, label: t('fits.form.lostColumn', { column: chosen }) }] : []),
        ]}
        onChange={({ currentTarget }) => binding.set(currentTarget.value || undefined)}
      />
    </FieldRow>
  );
}

function UnitChoice({ root, role, field }: { root: Binding; role: ColumnRole; field: UnitField }): ReactElement {
  const { t } = useWording();
  const draft = asDraft(root.value);
  const units = unitsOf(draft);
  const given = draft[field];
  const unit = typeof given === 'string' ? given : impliedUnit(field, units);
  const label = (value: (typeof columnUnits)[UnitField][number]): string =>
    role.name === 'toughness' && (value === 'MPa' || value === 'ksi')
      ? unitSymbol('toughness', { ...units, stress: value })
      : t(`fits.units.${value}`);
  const choose = (value: string): void => {
    // The number in an hour belongs to the unit that it was given for.
    root.set({ units, ...without(draft, field === 'timeUnit' ? ['perHour'] : []), [field]: value });
  };
  return (
    <>
      <ChoiceField<string>
        label={t(`fields.${field}`)}
        value={unit}
        choices={columnUnits[field].map((value) => ({ value, label: label(value) }))}
        onChange={choose}
      />
      {field === 'timeUnit' && (unit !== 'hours' || 'perHour' in draft) && (
        <BoundNumber binding={root.at('perHour')} help={t('fits.help.perHour')} />
      )}
    </>
  );
}

interface Props {
  /** The whole of a fit's draft. */
  binding: Binding;
  /** The names of the table's columns. */
  columns: string[];
  /** By default, those that the fit's model reads from its `data`. */
  roles?: ColumnRole[];
}

/** Which column is what, and its unit. */
export function FitColumns({ binding, columns, roles }: Props): ReactElement[] {
  const { t } = useWording();
  const model = fitModelOf(asDraft(binding.value));
  return (roles ?? (model ? fitForms[model].columns : [])).map((role) => (
    <Fragment key={role.field}>
      <ColumnChoice
        binding={binding.at(role.field)}
        label={t(`fits.columns.${role.name}.label`)}
        help={t(`fits.columns.${role.name}.help`)}
        optional={role.optional}
        columns={columns}
      />
      {role.unit && <UnitChoice root={binding} role={role} field={role.unit} />}
    </Fragment>
  ));
}
