import { Button, Group, Menu, Stack } from '@mantine/core';
import { IconChevronDown, IconPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Draft, Json } from '../../src-engine/input/draft';
import type { Cell } from '../../src-engine/input/records';
import { message, type Message } from '../../src-engine/messages/message';
import { headerMeans } from '../../src-shared/importing/column-headers';
import type { Dataset } from '../../src-shared/project/model';
import type { TableReference } from '../../src-shared/project/table-reference';
import { bind } from '../components/fields/binding';
import { NumberTable } from '../components/fields/table/NumberTable';
import { rowsOf, tableOf } from '../components/fields/table/rows';
import { askName } from '../dialogs/NameDialog';
import { useWording } from '../state';
import { MAX_EDITED_COLUMNS, MAX_EDITED_ROWS, useTypedRecords, type TypedRecords } from './typed-records';

const VISIBLE_ROWS = 18;
const COLUMN_WIDTH = 150;

const asCell = (value: Json): Cell => (typeof value === 'number' || typeof value === 'string' ? value : null);

/** Text among numbers is most likely a slip, unless they are tail numbers. */
function strayTexts({ columns, rows }: TypedRecords): Message[] {
  const numeric = columns.map(
    ({ name }, col) => !headerMeans('tail', name) && rows.some((row) => typeof row[col] === 'number'),
  );
  return rows.flatMap((row, i) =>
    row.flatMap((cell, col) =>
      numeric[col] && typeof cell === 'string'
        ? [message('error', 'not-a-number', { found: JSON.stringify(cell) }, ['rows', i, col])]
        : [],
    ),
  );
}

function ColumnTools({
  records,
  onChange,
}: {
  records: TypedRecords;
  onChange: (next: TypedRecords) => void;
}): ReactElement {
  const { t } = useWording();
  const { columns, rows } = records;
  const askColumn = (purpose: 'add' | 'rename', initial: string): Promise<string | null> =>
    askName({
      title: t(`inputs.records.${purpose}.title`),
      action: t(`inputs.records.${purpose}.action`),
      label: t('inputs.records.columnName'),
      initial,
      taken: columns.map(({ name }) => name).filter((name) => name !== initial),
      refusal: t('inputs.records.columnTaken'),
    });
  const add = async (): Promise<void> => {
    const name = await askColumn('add', '');
    if (name !== null) onChange({ columns: [...columns, { name }], rows: rows.map((row) => [...row, null]) });
  };
  const rename = async (col: number): Promise<void> => {
    const name = await askColumn('rename', columns[col].name);
    if (name !== null)
      onChange({ rows, columns: columns.map((column, i) => (i === col ? { ...column, name } : column)) });
  };
  const remove = (col: number): void => {
    const others = (_: unknown, i: number): boolean => i !== col;
    onChange({ columns: columns.filter(others), rows: rows.map((row) => row.filter(others)) });
  };
  return (
    <Group gap="xs">
      <Button
        size="compact-xs"
        variant="default"
        leftSection={<IconPlus size={12} />}
        disabled={columns.length >= MAX_EDITED_COLUMNS}
        onClick={() => void add()}
      >
        {t('inputs.records.addColumn')}
      </Button>
      <Menu position="bottom-start">
        <Menu.Target>
          <Button size="compact-xs" variant="default" rightSection={<IconChevronDown size={12} />}>
            {t('inputs.records.columns')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {columns.map(({ name }, col) => (
            <Menu.Item key={name} onClick={() => void rename(col)}>
              {t('inputs.records.renameColumn', { name })}
            </Menu.Item>
          ))}
          {columns.length > 1 && <Menu.Divider />}
          {columns.length > 1 &&
            columns.map(({ name }, col) => (
              <Menu.Item key={name} onClick={() => remove(col)}>
                {t('inputs.records.removeColumn', { name })}
              </Menu.Item>
            ))}
        </Menu.Dropdown>
      </Menu>
    </Group>
  );
}

/** A small table of records, to be typed or mended like a spreadsheet. */
export function RecordsEditor({
  dataset,
  reference,
}: {
  dataset: Dataset;
  reference: TableReference;
}): ReactElement | null {
  const [records, change] = useTypedRecords(dataset.id, reference);
  if (!records) return null;
  const { columns, rows } = records;
  const width = columns.length;
  const save = (draft: Draft, typedAt?: string): void =>
    change({ columns, rows: rowsOf(draft.rows, width).map((row) => row.map(asCell)) }, typedAt);
  const binding = bind({ draft: { rows: tableOf(rows, width) ?? [] }, problems: strayTexts(records), save });
  return (
    <Stack gap={6} maw={COLUMN_WIDTH * (width + 1)}>
      <ColumnTools records={records} onChange={change} />
      <NumberTable
        binding={binding.at('rows')}
        label={dataset.name}
        titles={columns.map(({ name, unit }) =>
          (unit && !name.includes(unit) ? `${name}, ${unit}` : name).replace(/\s+/g, ' '),
        )}
        maxRows={MAX_EDITED_ROWS}
        visibleRows={VISIBLE_ROWS}
      />
    </Stack>
  );
}
