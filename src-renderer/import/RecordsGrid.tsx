import { Group, Pagination, Text } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import type { Outcome, RowPage } from '../../src-shared/api';
import type { Dataset } from '../../src-shared/project/model';
import { isTableReference, type TableReference } from '../../src-shared/project/table-reference';
import { api, useWording } from '../state';
import { CellTable, tableSize } from './CellTable';
import classes from './import.module.css';
import { Remarks } from './Remarks';

const PAGE_ROWS = 500;

function Pages({ reference, label }: { reference: TableReference; label: string }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { table, columns, rowCount } = reference;
  const [page, setPage] = useState(1);
  const [shown, setShown] = useState<{ first: number; outcome: Outcome<RowPage | null> }>();
  useEffect(() => {
    let wanted = true;
    const first = (page - 1) * PAGE_ROWS;
    void api.tableRows(table, first, PAGE_ROWS).then((outcome) => wanted && setShown({ first, outcome }));
    return () => {
      wanted = false;
    };
  }, [table, page]);

  if (shown?.outcome.ok === false) return <Remarks messages={shown.outcome.problems} />;
  const { rows = [], lines } = shown?.outcome.value ?? {};
  const numbering = lines
    ? { title: t('importing.line'), numbers: lines }
    : { title: t('importing.row'), numbers: rows.map((_, i) => (shown?.first ?? 0) + i + 1) };
  return (
    <div className={classes.records}>
      <CellTable key={shown?.first} {...{ label, columns, rows, numbering }} />
      <Group justify="space-between">
        <Text size="xs" c="dimmed">
          {tableSize(rowCount, columns.length, wording)}
        </Text>
        <Pagination
          size="xs"
          hideWithOnePage
          withControls={false}
          total={Math.ceil(rowCount / PAGE_ROWS)}
          value={page}
          onChange={setPage}
          getItemProps={(number) => ({ 'aria-label': t('importing.page', { page: number }) })}
        />
      </Group>
    </div>
  );
}

/** The rows of a dataset of records, a page at a time. It fills the height that its parent gives it, or else 420 px. */
export function RecordsGrid({ dataset }: { dataset: Pick<Dataset, 'name' | 'draft'> }): ReactElement | null {
  const { name, draft } = dataset;
  return isTableReference(draft) ? <Pages key={draft.table} reference={draft} label={name} /> : null;
}
