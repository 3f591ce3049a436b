import { useEffect } from 'react';
import { create } from 'zustand';
import type { Kind, ResultOf } from '../../src-engine/analyses';
import { answerOf, api } from './api';
import { useSession } from './session';

interface Fetched {
  caseId: string;
  hash: string;
  result: ResultOf | null;
}

/** Only the case on show has its whole result in the window. */
const useFetched = create<Fetched | null>(() => null);
let wanted = '';

async function fetchResult(caseId: string, hash: string): Promise<void> {
  const key = `${caseId} ${hash}`;
  if (wanted === key) return;
  wanted = key;
  const result = await answerOf(api.result(caseId));
  if (wanted === key) useFetched.setState({ caseId, hash, result }, true);
  if (wanted === key && !result) wanted = '';
}

/** A case's latest result, which is kept while the next is on its way, and whether the inputs have moved on from it. */
export function useResult<K extends Kind = Kind>(
  caseId: string | null,
  kind?: K,
): { result: ResultOf<K> | null; stale: boolean } {
  const assessment = useSession(({ assessments }) => (caseId === null ? undefined : assessments[caseId]));
  const unsaved = useSession((session) => session.unsaved);
  const fetched = useFetched();
  const hash = assessment?.resultHash;

  useEffect(() => {
    if (caseId && hash) void fetchResult(caseId, hash);
  }, [caseId, hash, assessment]);

  if (!hash || fetched?.caseId !== caseId) return { result: null, stale: false };
  const result = kind === undefined || fetched.result?.kind === kind ? (fetched.result as ResultOf<K> | null) : null;
  return { result, stale: unsaved || assessment.state !== 'current' || fetched.hash !== hash };
}
