import { NativeSelect, Text, Title } from '@mantine/core';
import { useId, type ReactElement } from 'react';
import { listNames, type FleetList } from '../../../src-engine/fleet/logs';
import { readColumnsOf, withChoice } from '../../../src-shared/fleet/columns';
import type { MatchedTable } from '../../../src-shared/fleet/loading';
import type { ColumnChoices } from '../../../src-shared/fleet/log-settings';
import { ChoiceField } from '../../components/fields/ChoiceField';
import frame from '../../import/import.module.css';
import { useWording } from '../../state';
import classes from './logs.module.css';

/** A table may have thousands of columns, which nobody would scroll through. */
const MAX_SHOWN_COLUMNS = 100;

interface ColumnRolesProps {
  source: MatchedTable;
  /** It is one of several tables. */
  isNamed: boolean;
  choices: ColumnChoices;
  onChoices: (choices: ColumnChoices) => void;
  onList: (list: FleetList) => void;
}

/** Which log a table is, and what each of its columns holds, beside that column's first value. */
export function ColumnRoles({
  source: { table, match },
  isNamed,
  choices,
  onChoices,
  onList,
}: ColumnRolesProps): ReactElement {
  const { t } = useWording();
  const id = useId();
  const headers = table.columns.map(({ name }) => name);
  const roles = readColumnsOf[match.list];
  const data = [
    { value: 'unused', label: t('logs.load.unused') },
    ...roles.map((value) => ({ value, label: t(`logs.columns.${value}`) })),
  ];
  return (
    <>
      {isNamed && (
        <Title order={3} mt={4}>
          {table.readAs.sheet}
        </Title>
      )}
      <ChoiceField
        label={t('logs.load.list')}
        value={match.list}
        choices={listNames.map((value) => ({ value, label: t(`logs.lists.${value}`) }))}
        onChange={onList}
      />
      <Text size="xs" c="dimmed" mt={4}>
        {t('logs.load.columns')}
      </Text>
      {headers.slice(0, MAX_SHOWN_COLUMNS).map((header, i) => (
        <div key={header} className={classes.role}>
          <label htmlFor={`${id}-${i}`}>{header}</label>
          <span>{table.texts.find((cells) => cells[i] !== '')?.[i]}</span>
          <NativeSelect
            id={`${id}-${i}`}
            value={match.roles[i] ?? 'unused'}
            data={data}
            classNames={{ input: match.open.some(({ fitting }) => fitting.includes(header)) ? frame.open : undefined }}
            onChange={({ currentTarget }) =>
              onChoices(
                withChoice(choices, headers, header, roles.find((role) => role === currentTarget.value) ?? 'unused'),
              )
            }
          />
        </div>
      ))}
    </>
  );
}
