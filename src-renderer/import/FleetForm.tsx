import { useState, type ReactElement } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import { validate } from '../../src-engine/input/validation';
import { message } from '../../src-engine/messages/message';
import { MAX_AIRCRAFT, fleetCaseSchema } from '../../src-engine/fleet/schema';
import { guessFleetColumns } from '../../src-shared/importing/fleet-columns';
import { today } from '../../src-shared/today';
import { bind } from '../components/fields/binding';
import { useWording } from '../state';
import { TailFields } from '../fleet/TailFields';
import { FormFrame, type ImportFormProps } from './FormFrame';
import { Remarks } from './Remarks';
import { useStoring } from './storing';

const choicesSchema = fleetCaseSchema.omit({ kind: true, data: true });

/** The whole table as records, with the columns and the date of the fleet that they are. */
export function FleetForm({ table, request, frame, finish }: ImportFormProps): ReactElement {
  const { t } = useWording();
  const { columns, rowCount } = table.preview;
  const [draft, save] = useState<Draft>(() => ({ ...guessFleetColumns(columns), asOf: today() }));
  const { storing, problems, store } = useStoring(table, (reference) => finish(reference, draft));
  const validation = validate(choicesSchema, draft);
  const excess =
    rowCount > MAX_AIRCRAFT ? [message('error', 'too-many-aircraft', { rows: rowCount, limit: MAX_AIRCRAFT })] : [];
  return (
    <FormFrame
      {...frame}
      action={t(request.replaces ? 'importing.actionReplace' : 'importing.action')}
      onSubmit={validation.ok && excess.length === 0 && !storing ? store : undefined}
    >
      <TailFields
        root={bind({ draft, problems: validation.ok ? [] : validation.problems, save })}
        columns={columns.map(({ name }) => name)}
      />
      <Remarks messages={[...excess, ...problems]} />
    </FormFrame>
  );
}
