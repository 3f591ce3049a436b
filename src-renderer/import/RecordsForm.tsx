import { Progress } from '@mantine/core';
import { Fragment, useState, type ReactElement } from 'react';
import type { FitModel } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import { unitSymbol } from '../../src-engine/input/units';
import type { Message } from '../../src-engine/messages/message';
import { guessFitColumns } from '../../src-shared/column-guesses';
import { unitOfColumn } from '../../src-shared/column-headers';
import { columnUnits, fitForms, type ColumnRole, type UnitField } from '../../src-shared/fit-forms';
import { isTableReference } from '../../src-shared/project/table-reference';
import { isCounted } from '../../src-shared/table-conversion';
import type { ColumnInfo } from '../../src-shared/tables';
import { notice } from '../../src-shared/translation';
import { bind, type Binding } from '../components/fields/binding';
import { BoundNumber } from '../components/fields/NumberField';
import { FitColumns } from '../fits/FitColumns';
import { without } from '../fits/with-records';
import { defaultUnits } from '../inputs/new-draft';
import { asDraft } from '../inputs/role-forms';
import { useWording } from '../state';
import { FormFrame, type ImportFormProps } from './FormFrame';
import { OpenChoice } from './OpenChoice';
import { Remarks } from './Remarks';
import { useStoring } from './storing';

/** A wide table of growth has its times in every other column, so their unit is needed though none is chosen. */
const needsUnit = ({ field, unit }: ColumnRole, fit: Draft): boolean =>
  unit !== undefined && (field in fit || unit === 'timeUnit');

function isSettled(model: FitModel, fit: Draft): boolean {
  return fitForms[model].columns.every(
    (role) => (role.optional || role.field in fit) && !(role.unit && needsUnit(role, fit) && !fit[role.unit]),
  );
}

/** A column that is chosen anew takes the unit that its own header gives, or none. */
function withOwnUnits(model: FitModel, before: Draft, after: Draft, columns: ColumnInfo[]): Draft {
  const fit = { ...after };
  for (const { field, unit } of fitForms[model].columns) {
    if (!unit || before[field] === after[field]) continue;
    const spelt = unitOfColumn(
      unit,
      columns.find(({ name }) => name === after[field]),
    );
    if (spelt) fit[unit] = spelt;
    else Reflect.deleteProperty(fit, unit);
  }
  return fit;
}

function UnitChoice({ root, role, field }: { root: Binding; role: ColumnRole; field: UnitField }): ReactElement {
  const { t } = useWording();
  const label = (value: (typeof columnUnits)[UnitField][number]): string =>
    role.name === 'toughness' && (value === 'MPa' || value === 'ksi')
      ? unitSymbol('toughness', { ...defaultUnits, stress: value })
      : t(`fits.units.${value}`);
  const unit = root.at(field).value;
  const set: Binding['set'] = (value = null) =>
    root.set({ ...without(asDraft(root.value), field === 'timeUnit' ? ['perHour'] : []), [field]: value });
  return (
    <>
      <OpenChoice
        label={t(`fields.${field}`)}
        binding={{ value: unit, set }}
        choices={columnUnits[field].map((value) => ({ value, label: label(value) }))}
      />
      {isCounted(unit) && <BoundNumber binding={root.at('perHour')} label={t(`importing.perHour.${unit}`)} />}
    </>
  );
}

/** The columns of the old records that the new ones lack, or have in another unit. */
function differences(replaced: Draft | undefined, columns: ColumnInfo[]): Message[] {
  if (!isTableReference(replaced)) return [];
  return replaced.columns.slice(0, 100).flatMap(({ name, unit, type }) => {
    const now = columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
    if (!now) return [notice('warning', 'import-column-gone', { column: name })];
    const differs = now.unit !== unit || (now.type === 'duration') !== (type === 'duration');
    return differs ? [notice('warning', 'import-unit-differs', { column: name })] : [];
  });
}

/** The whole table as records, with the columns of the fit that they are for, if any. */
export function RecordsForm(props: ImportFormProps & { model: FitModel | undefined }): ReactElement {
  const { model, table, request, frame, finish } = props;
  const { t } = useWording();
  const { columns } = table.preview;
  const [made, setMade] = useState<Partial<Record<FitModel, Draft>>>({});
  const fit = model && (made[model] ?? guessFitColumns(model, columns));
  const { storing, progress, problems, store } = useStoring(table, (reference) => finish(reference, fit));

  const root =
    fit &&
    bind({
      draft: fit,
      problems: [],
      save: (next) => setMade({ ...made, [model]: withOwnUnits(model, fit, next, columns) }),
    });
  const ready = !storing && (!fit || isSettled(model, fit));
  const action = t(model ? 'importing.actionFit' : request.replaces ? 'importing.actionReplace' : 'importing.action');
  return (
    <FormFrame {...frame} action={action} onSubmit={ready ? store : undefined}>
      {root &&
        fitForms[model].columns.map((role) => (
          <Fragment key={role.field}>
            <FitColumns
              binding={root}
              columns={columns.map(({ name }) => name)}
              roles={[{ ...role, unit: undefined }]}
            />
            {role.unit && needsUnit(role, fit) && <UnitChoice root={root} role={role} field={role.unit} />}
          </Fragment>
        ))}
      <Remarks messages={[...problems, ...differences(request.replaces, columns)]} />
      {storing && <Progress value={100 * progress} size="sm" aria-label={t('importing.storing')} />}
    </FormFrame>
  );
}
