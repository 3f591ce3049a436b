import { Checkbox, Divider, NativeSelect, Text, TextInput } from '@mantine/core';
import { useId, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { FleetList } from '../../../src-engine/fleet/logs';
import { sizeUnitSchema } from '../../../src-engine/input/column-units';
import type { Message } from '../../../src-engine/messages/message';
import { readDays } from '../../../src-shared/fleet/cell-values';
import { matchColumns } from '../../../src-shared/fleet/columns';
import { changesTable, loadSummary, unusedColumns } from '../../../src-shared/fleet/load-words';
import { editOf, lacksDate, loadOf, loadOfTheRest, type Placed } from '../../../src-shared/fleet/loading';
import { sizeUnitOfTable, type LogTable } from '../../../src-shared/fleet/log-file';
import type { Edit } from '../../../src-shared/project/model';
import { today } from '../../../src-shared/today';
import { notice } from '../../../src-shared/translation';
import { FieldRow } from '../../components/fields/FieldRow';
import { DialogButtons } from '../../dialogs/DialogButtons';
import frame from '../../import/import.module.css';
import { newId, useProject, useWording } from '../../state';
import { ColumnRoles } from './ColumnRoles';
import { LoadPreview } from './LoadPreview';

interface LoadFormProps {
  name: string;
  tables: LogTable[];
  messages: Message[];
  head: ReactNode;
  answer: (edit: Edit | null) => void;
}

/** What the tables would change and what is queried in them, beside what their columns are taken to hold. */
export function LoadForm({ name, tables, messages, head, answer }: LoadFormProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const id = useId();
  const project = useProject((whole) => whole);
  const [choices, setChoices] = useState(project.settings.logs?.columns ?? {});
  const [lists, setLists] = useState<Partial<Record<number, FleetList>>>({});
  const [given, setGiven] = useState({ date: '', sizeUnit: '', addsAircraft: false, leavesOut: false });
  const give = (part: Partial<typeof given>): void => setGiven({ ...given, ...part });

  const sources = useMemo(
    () =>
      tables.map((table, i) => ({
        table,
        match: matchColumns(
          table.columns.map((column) => column.name),
          choices,
          lists[i],
        ),
      })),
    [tables, choices, lists],
  );
  const days = readDays(given.date.trim());
  const asOf = days.length === 1 ? days[0] : undefined;
  const isUndated = sources.some(lacksDate);
  const open = sources.flatMap(({ table, match }) =>
    match.open.map(({ role, fitting }): Placed => {
      const values = { role: t(`logs.columns.${role}`), names: fitting.join('; ') };
      return { ...notice('error', fitting.length > 0 ? 'log-which-of' : 'log-which-column', values), file: table.name };
    }),
  );
  if (isUndated && !asOf) open.push(notice('error', 'log-needs-date'));
  const isSettled = open.length === 0;
  const { sizeUnit, addsAircraft, leavesOut } = given;
  const plan = useMemo(() => {
    if (!isSettled) return undefined;
    const options = {
      today: today(),
      newId,
      asOf: isUndated ? asOf : undefined,
      sizeUnit: sizeUnit || undefined,
      addsAircraft,
    };
    const load = leavesOut
      ? loadOfTheRest(project, sources, options)
      : { ...loadOf(project, sources, options), leftOut: [] };
    return { load, changes: changesTable(load, project, wording) };
  }, [project, sources, isSettled, isUndated, asOf, sizeUnit, addsAircraft, leavesOut, wording]);

  const refusals = plan ? [...plan.load.refusals, ...plan.load.leftOut] : [];
  const edit = plan?.load.refusals.length === 0 ? editOf(plan.load, choices, project, name) : undefined;
  const read = sources.flatMap((source) =>
    [...(isSettled ? unusedColumns(source) : []), ...source.table.messages].map((message) => ({
      ...message,
      file: source.table.name,
    })),
  );
  const lacksUnit = sources.some(({ table, match }) => match.roles.includes('size') && !sizeUnitOfTable(table, match));
  const mayAdd =
    sources.some(({ match }) => match.list === 'hours') && refusals.some(({ code }) => code === 'log-tail-unknown');

  return (
    <div className={frame.dialog}>
      <div className={frame.file}>
        {head}
        <LoadPreview
          queries={[...open, ...refusals, ...(plan?.load.warnings ?? []), ...messages, ...read]}
          changes={plan?.changes}
          namesFiles={tables.length > 1}
        />
      </div>
      <form
        className={frame.form}
        onSubmit={(event) => {
          event.preventDefault();
          if (edit) answer(edit);
        }}
      >
        <div className={frame.fields}>
          {isUndated && (
            <FieldRow id={`${id}-date`} label={t('logs.load.asOf')} wide>
              <TextInput
                id={`${id}-date`}
                value={given.date}
                placeholder={today()}
                classNames={{ input: asOf ? undefined : frame.open }}
                onChange={({ currentTarget }) => give({ date: currentTarget.value })}
              />
            </FieldRow>
          )}
          {lacksUnit && (
            <FieldRow id={`${id}-unit`} label={t('logs.load.sizeUnit')} wide>
              <NativeSelect
                id={`${id}-unit`}
                value={sizeUnit}
                data={[{ value: '', label: t('importing.choose') }, ...sizeUnitSchema.options]}
                onChange={({ currentTarget }) => give({ sizeUnit: currentTarget.value })}
              />
            </FieldRow>
          )}
          {sources.map((source, i) => (
            <ColumnRoles
              key={i}
              {...{ source, choices }}
              isNamed={tables.length > 1}
              onChoices={setChoices}
              onList={(list) => setLists({ ...lists, [i]: list })}
            />
          ))}
        </div>
        <Divider />
        {(mayAdd || addsAircraft) && (
          <Checkbox
            size="xs"
            label={t('logs.load.addsAircraft')}
            checked={addsAircraft}
            onChange={({ currentTarget }) => give({ addsAircraft: currentTarget.checked })}
          />
        )}
        {refusals.length > 0 && (
          <Checkbox
            size="xs"
            label={t('logs.load.leavesOut')}
            checked={leavesOut}
            onChange={({ currentTarget }) => give({ leavesOut: currentTarget.checked })}
          />
        )}
        <Text role="status" fw={600} size="xs">
          {plan &&
            (plan.load.refusals.length > 0
              ? t('logs.load.refused', { number: refusals.length })
              : loadSummary(plan.load, wording))}
        </Text>
        <DialogButtons action={t('logs.load.action')} disabled={!edit} onCancel={() => answer(null)} />
      </form>
    </div>
  );
}
