import { useEffect, useRef, useState } from 'react';
import type { Message } from '../../src-engine/messages/message';
import type { Answer as CallAnswer, Outcome, TablePreview } from '../../src-shared/api';
import type { Question, ReadOptions } from '../../src-shared/importing/tables';
import { api } from '../state';
import { useSession } from '../state/session';
import { sendContent, type TableSource } from './table-source';

/** A file as it reads with these options. */
export interface ReadTable {
  handle: number;
  options: ReadOptions;
  preview: TablePreview;
}

interface Answer {
  options: ReadOptions;
  table?: ReadTable;
  question?: Question;
  problems: Message[];
}

export interface Reading extends Omit<Answer, 'options'> {
  /** The answer is still that to earlier options. */
  busy: boolean;
  /** From 0 to 1. */
  progress: number;
  /** The latest preview, even if the file has since failed to read. */
  last?: TablePreview;
}

function answerTo(handle: number, options: ReadOptions, outcome: Outcome<CallAnswer<'previewTable'>>): Answer {
  if (!outcome.ok) return { options, problems: outcome.problems };
  const { value } = outcome;
  if (!value || 'question' in value) return { options, ...value, problems: [] };
  return { options, table: { handle, options, ...value }, problems: [] };
}

/** Reads the file, and again whenever the options change. */
export function useReading(source: TableSource, options: ReadOptions): Reading {
  const [answer, setAnswer] = useState<Answer>();
  const [last, setLast] = useState<TablePreview>();
  const [sentShare, setSentShare] = useState(0);
  const sending = useRef<Promise<Outcome<null>>>(null);
  const jobShare = useSession(({ jobs }) => jobs.find(({ task }) => task === 'import')?.progress);

  useEffect(() => {
    let wanted = true;
    const { handle } = source;
    sending.current ??= sendContent(source, setSentShare);
    void sending.current
      .then(async (sent) => (sent.ok && wanted ? api.previewTable(handle, options) : sent))
      .then((outcome) => {
        if (!wanted) return;
        const next = answerTo(handle, options, outcome);
        setAnswer(next);
        if (next.table) setLast(next.table.preview);
      });
    return () => {
      wanted = false;
    };
  }, [source, options]);
  return { problems: [], ...answer, last, busy: answer?.options !== options, progress: jobShare ?? sentShare };
}
