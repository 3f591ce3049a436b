import { Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import type { TableRole } from '../../src-shared/importing/column-guesses';
import { only } from '../../src-shared/project/drafts';
import { guessTableColumns, hoursFactor } from '../../src-shared/importing/table-conversion';
import { bind } from '../components/fields/binding';
import { useInputDrawing } from '../inputs/drawings';
import { Picture } from '../inputs/Picture';
import { inputSummary } from '../inputs/summaries';
import { useWording } from '../state';
import { useConversion } from './conversion';
import { FormFrame, type ImportFormProps } from './FormFrame';
import classes from './import.module.css';
import { Remarks } from './Remarks';
import { TableColumns } from './TableColumns';

/** A growth curve keeps its settings when its table is replaced. */
function settingsOf(replaced: Draft = {}): Draft {
  return only(replaced, ['interpolation', 'fitUpTo']);
}

/** Two columns as an input, with the picture of what they become. */
export function InputForm({
  role,
  table,
  request,
  frame,
  finish,
}: ImportFormProps & { role: TableRole }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { columns } = table.preview;
  const { units, replaces } = request;
  const [made, setMade] = useState<Partial<Record<TableRole, Draft>>>({});
  const guessed = useMemo(() => guessTableColumns(role, columns), [role, columns]);
  const choices = made[role] ?? guessed;
  const hours = hoursFactor(choices);
  const binding = bind({
    draft: choices,
    problems: hours.ok ? [] : hours.problems,
    save: (draft) => setMade({ ...made, [role]: draft }),
  });
  const { input, doubts, messages } = useConversion(table, role, choices, units);
  const draft = useMemo(() => ({ ...settingsOf(replaces), ...input }), [replaces, input]);
  const drawing = useInputDrawing('import', role, draft, units);
  const faulty = input && messages.some(({ level }) => level === 'error');

  return (
    <>
      <FormFrame {...frame} action={t('importing.action')} onSubmit={input && (() => finish(draft))}>
        <TableColumns {...{ role, binding, doubts }} columns={columns.map(({ name }) => name)} />
      </FormFrame>
      <section className={classes.result} aria-label={t('importing.result')}>
        <Picture drawing={input && drawing} size="small" />
        <div className={classes.file}>
          <Text fw={600}>{t('importing.result')}</Text>
          <Text size="xs" c={input ? undefined : 'dimmed'}>
            {input ? inputSummary(role, input, units, wording) : t('importing.choicesOpen')}
          </Text>
          <Remarks messages={messages} />
          {faulty && <Text size="xs">{t('importing.mendLater')}</Text>}
        </div>
      </section>
    </>
  );
}
