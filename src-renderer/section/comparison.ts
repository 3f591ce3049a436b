import { useEffect, useMemo, useState } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import type { Message } from '../../src-engine/messages/message';
import type { RiskResult } from '../../src-engine/risk/result';
import { methods, type Method } from '../../src-engine/risk/schema';
import { resolveCase } from '../../src-shared/project/links';
import { api, useProject } from '../state';

/** The section's own result goes first after an edit. */
const PAUSE_MS = 200;

export interface Comparison {
  results: RiskResult[];
  /** What each method has to say: its result's messages, or why it has no result. */
  remarks: { method: Method; messages: Message[] }[];
  /** Whether any method was cancelled. */
  interrupted: boolean;
}

async function compare(draft: Draft): Promise<Comparison> {
  const outcomes = await Promise.all(methods.map((method) => api.compute(`compare-${method}`, { ...draft, method })));
  return {
    results: outcomes.flatMap((outcome) => (outcome.ok && outcome.value?.kind === 'risk' ? [outcome.value] : [])),
    remarks: outcomes.map((outcome, i) => ({
      method: methods[i],
      messages: outcome.ok ? (outcome.value?.messages ?? []) : outcome.problems,
    })),
    interrupted: outcomes.some((outcome) => outcome.ok && !outcome.value),
  };
}

/** The case under every method. The last comparison is kept, as stale, while the next is computed. */
export function useComparison(caseId: string): { comparison: Comparison | null; stale: boolean; retry: () => void } {
  const project = useProject((whole) => whole);
  const draft = useMemo(() => resolveCase(project.cases[caseId].draft, project), [project, caseId]);
  const [latest, setLatest] = useState<{ draft: Draft; comparison: Comparison } | null>(null);
  const current = latest?.draft === draft;

  useEffect(() => {
    if (current) return;
    let wanted = true;
    const finish = (comparison: Comparison): void => {
      if (wanted) setLatest({ draft, comparison });
    };
    const timer = setTimeout(() => void compare(draft).then(finish), PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [draft, current]);

  return { comparison: latest?.comparison ?? null, stale: !current, retry: () => setLatest(null) };
}
