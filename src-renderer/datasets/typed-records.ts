import { useEffect, useRef, useState } from 'react';
import { isDraft } from '../../src-engine/input/draft';
import type { Cell } from '../../src-engine/input/records';
import type { Arguments } from '../../src-shared/api';
import type { TableReference } from '../../src-shared/project/table-reference';
import { editedSource } from '../../src-shared/project/provenance';
import { answerOf, api, currentProject, edit, prepareEdit } from '../state';
import { putDataset } from './dataset-edits';

/** Each keystroke stores the whole table, so only a small one is edited by hand. */
export const MAX_EDITED_ROWS = 1000;
export const MAX_EDITED_COLUMNS = 12;

export const isEditable = ({ rowCount, columns }: TableReference): boolean =>
  rowCount <= MAX_EDITED_ROWS && columns.length <= MAX_EDITED_COLUMNS;

export interface TypedRecords {
  columns: Arguments<'storeRows'>[0];
  rows: Cell[][];
}

/** Whether a column holds numbers or text follows from what is typed into it. */
function typedColumns({ columns }: TableReference): TypedRecords['columns'] {
  return columns.map(({ name, type, unit }) => ({
    name,
    ...(unit !== undefined && { unit }),
    ...((type === 'duration' || type === 'date') && { type }),
  }));
}

/** The rows of a small dataset, and the way to change them. `typedAt` names the place of a keystroke, for Undo. */
export function useTypedRecords(
  id: string,
  reference: TableReference,
): [TypedRecords | undefined, (next: TypedRecords, typedAt?: string) => void] {
  const [records, setRecords] = useState<TypedRecords>();
  /** The table that `records` was last read from or stored as. Any other has come by Undo or an import. */
  const held = useRef<string>(null);

  useEffect(() => {
    if (held.current === reference.table) return;
    let wanted = true;
    void answerOf(api.tableRows(reference.table, 0, MAX_EDITED_ROWS)).then((page) => {
      if (!wanted || !page) return;
      held.current = reference.table;
      setRecords({ columns: typedColumns(reference), rows: page.rows });
    });
    return () => {
      wanted = false;
    };
  }, [reference]);

  const store = async ({ columns, rows }: TypedRecords, typedAt?: string): Promise<void> => {
    const stored = await answerOf(api.storeRows(columns, rows));
    const { datasets } = currentProject();
    if (!stored || !Object.hasOwn(datasets, id)) return;
    const { source } = datasets[id].draft;
    const draft = { ...stored, ...(isDraft(source) && { source: editedSource(source) }) };
    held.current = stored.table;
    edit({
      ...putDataset('change', { ...datasets[id], draft }),
      ...(typedAt !== undefined && { mergeKey: `${id}:${typedAt}` }),
    });
  };
  const change = (next: TypedRecords, typedAt?: string): void => {
    setRecords(next);
    prepareEdit(() => store(next, typedAt));
  };
  return [records, change];
}
