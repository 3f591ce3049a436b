import { useEffect, useMemo, useState } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import type { Outcome, TakenColumns } from '../../src-shared/api';
import type { TableRole } from '../../src-shared/importing/column-guesses';
import { convertTable, type Conversion } from '../../src-shared/importing/table-conversion';
import { api } from '../state';
import type { ReadTable } from './reading';

interface Taken {
  table: ReadTable;
  size: number;
  other: number;
  outcome: Outcome<TakenColumns | null>;
}

/** The input that the table gives with these choices. It is never made of the columns of an earlier choice. */
export function useConversion(table: ReadTable, role: TableRole, choices: Draft, units: Units): Conversion {
  const [size, other] = [choices.size, choices.other].map((choice) =>
    table.preview.columns.findIndex(({ name }) => name === choice),
  );
  const [taken, setTaken] = useState<Taken>();
  useEffect(() => {
    if (size < 0 || other < 0 || size === other) return;
    let wanted = true;
    void api.takeColumns(table.handle, table.options, [size, other]).then((outcome) => {
      if (wanted) setTaken({ table, size, other, outcome });
    });
    return () => {
      wanted = false;
    };
  }, [table, size, other]);

  const outcome = taken?.table === table && taken.size === size && taken.other === other ? taken.outcome : undefined;
  return useMemo(() => {
    if (outcome?.ok && outcome.value) return convertTable(role, outcome.value, choices, units);
    return { doubts: {}, messages: outcome?.ok === false ? outcome.problems : [] };
  }, [outcome, role, choices, units]);
}
