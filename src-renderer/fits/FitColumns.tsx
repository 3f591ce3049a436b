import { NativeSelect } from '@mantine/core';
import { Fragment, useId, useRef, type ReactElement } from 'react';
import { unitSymbol } from '../../src-engine/input/units';
import { asDraft } from '../../src-shared/project/drafts';
import { isCounted } from '../../src-shared/importing/table-conversion';
import type { ColumnInfo } from '../../src-shared/importing/tables';
import type { Binding } from '../components/fields/binding';
import { FieldRow } from '../components/fields/FieldRow';
import { useReveal } from '../components/fields/focus-target';
import { BoundNumber } from '../components/fields/NumberField';
import { OpenChoice } from '../import/OpenChoice';
import { unitsOf } from '../inputs/new-draft';
import { useWording } from '../state';
import { columnUnits, impliedUnit, type ColumnRole, type UnitField } from '../../src-shared/importing/fit-forms';
import { chosenColumn, needsUnit, withColumn, withUnit } from './with-records';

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
  const unit = field in draft ? draft[field] : impliedUnit(field, units);
  const label = (value: (typeof columnUnits)[UnitField][number]): string =>
    role.name === 'toughness' && (value === 'MPa' || value === 'ksi')
      ? unitSymbol('toughness', { ...units, stress: value })
      : t(`fits.units.${value}`);
  const set: Binding['set'] = (value) =>
    root.set({ units, ...withUnit(draft, field, typeof value === 'string' ? value : null) });
  return (
    <>
      <OpenChoice
        label={t(`fields.${field}`)}
        binding={{ value: unit, set }}
        choices={columnUnits[field].map((value) => ({ value, label: label(value) }))}
      />
      {field === 'timeUnit' && (isCounted(unit) || 'perHour' in draft) && (
        <BoundNumber
          binding={root.at('perHour')}
          label={isCounted(unit) ? t(`importing.perHour.${unit}`) : undefined}
          help={t('fits.help.perHour')}
        />
      )}
    </>
  );
}

interface Props {
  /** The whole of a fit's draft. */
  binding: Binding;
  columns: ColumnInfo[];
  roles: ColumnRole[];
}

/** Which column is what, and its unit. */
export function FitColumns({ binding, columns, roles }: Props): ReactElement[] {
  const { t } = useWording();
  const draft = asDraft(binding.value);
  return roles.map((role) => {
    const set: Binding['set'] = (chosen) => {
      const column = columns.find(({ name }) => name === chosen);
      binding.set({ units: unitsOf(draft), ...withColumn(draft, role, column) });
    };
    return (
      <Fragment key={role.field}>
        <ColumnChoice
          binding={{ ...binding.at(role.field), set }}
          label={t(`fits.columns.${role.name}.label`)}
          help={t(`fits.columns.${role.name}.help`)}
          optional={role.optional}
          columns={columns.map(({ name }) => name)}
        />
        {role.unit && needsUnit(role, draft) && <UnitChoice root={binding} role={role} field={role.unit} />}
      </Fragment>
    );
  });
}
