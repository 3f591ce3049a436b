import { useState } from 'react';
import type { Message } from '../../src-engine/messages/message';
import type { TableReference } from '../../src-shared/project/table-reference';
import { api } from '../state';
import { useSession } from '../state/session';
import type { ReadTable } from './reading';

interface Storing {
  storing: boolean;
  /** From 0 to 1. */
  progress: number;
  problems: Message[];
  store: () => void;
}

/** The last step of importing records: the whole table is packed, and `onStored` is given its reference. */
export function useStoring({ handle, options }: ReadTable, onStored: (reference: TableReference) => void): Storing {
  const [storing, setStoring] = useState(false);
  const [problems, setProblems] = useState<Message[]>([]);
  const progress = useSession(({ jobs }) => jobs.find(({ task }) => task === 'import')?.progress ?? 0);
  const store = async (): Promise<void> => {
    setStoring(true);
    const outcome = await api.storeTable(handle, options);
    setStoring(false);
    setProblems(outcome.ok ? [] : outcome.problems);
    if (outcome.ok && outcome.value) onStored(outcome.value);
  };
  return { storing, progress, problems, store: () => void store() };
}
