import { Progress } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { FitModel } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import type { Message } from '../../src-engine/messages/message';
import { fitForms } from '../../src-shared/importing/fit-forms';
import { isTableReference } from '../../src-shared/project/table-reference';
import type { ColumnInfo } from '../../src-shared/importing/tables';
import { notice } from '../../src-shared/translation';
import { bind } from '../components/fields/binding';
import { FitColumns } from '../fits/FitColumns';
import { firstChoices, needsUnit } from '../fits/with-records';
import { useWording } from '../state';
import { FormFrame, type ImportFormProps } from './FormFrame';
import { Remarks } from './Remarks';
import { useStoring } from './storing';

function isSettled(model: FitModel, fit: Draft): boolean {
  return fitForms[model].columns.every(
    (role) => (role.optional || role.field in fit) && !(role.unit && needsUnit(role, fit) && !fit[role.unit]),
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
  const fit = model && (made[model] ?? firstChoices(model, columns));
  const { storing, progress, problems, store } = useStoring(table, (reference) => finish(reference, fit));

  const root =
    fit &&
    bind({
      draft: fit,
      problems: [],
      save: (next) => setMade({ ...made, [model]: next }),
    });
  const ready = !storing && (!fit || isSettled(model, fit));
  const action = t(model ? 'importing.actionFit' : request.replaces ? 'importing.actionReplace' : 'importing.action');
  return (
    <FormFrame {...frame} action={action} onSubmit={ready ? store : undefined}>
      {root && <FitColumns binding={root} columns={columns} roles={fitForms[model].columns} />}
      <Remarks messages={[...problems, ...differences(request.replaces, columns)]} />
      {storing && <Progress value={100 * progress} size="sm" aria-label={t('importing.storing')} />}
    </FormFrame>
  );
}
