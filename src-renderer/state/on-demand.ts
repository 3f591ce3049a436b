import { useEffect, useMemo, useRef, useState } from 'react';
import { create } from 'zustand';
import type { Kind, ResultOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import type { Message } from '../../src-engine/messages/message';
import type { SupplementName, SupplementOf } from '../../src-engine/risk/supplements';
import { supplementSlot, type Assessment, type Outcome } from '../../src-shared/api';
import { resolveCase } from '../../src-shared/project/links';
import { api } from './api';
import { useAssessment, useProject, useSession } from './session';

/** After an edit, the live result goes first, and typing is given time to go on. */
export const PAUSE_MS = 200;

/** A result that is computed while something shows it, and is kept in the project. */
export interface Demanded<Result> {
  /** The latest, which is kept while the next is on its way. */
  result: Result | null;
  stale: boolean;
  /** It is `absent` where nothing is asked for, and `incomplete` where the input is refused. */
  state: Assessment['state'] | 'absent';
  problems: Message[];
  retry: () => void;
  /** That of its `Job`, while it has one. */
  slot: string;
}

interface Answered<Result> extends Pick<Demanded<Result>, 'slot' | 'result' | 'state' | 'problems'> {
  key: string;
}

/** What the results on show have to say, by slot, for the message field. */
export const useDemandedMessages = create<Record<string, { messages: Message[]; stale: boolean }>>(() => ({}));

const FAILURES = ['job-failed', 'engine-died', 'internal-error'];
const none: Message[] = [];

export function stateOf(outcome: Outcome<unknown>): Assessment['state'] {
  if (outcome.ok) return outcome.value ? 'current' : 'cancelled';
  return outcome.problems.some(({ code }) => FAILURES.includes(code)) ? 'failed' : 'incomplete';
}

export function useInMessageField(slot: string, said: Message[], problems: Message[], stale: boolean): void {
  useEffect(() => {
    useDemandedMessages.setState({
      [slot]: { messages: [...problems, ...said], stale: stale && problems.length === 0 },
    });
    return () => useDemandedMessages.setState(({ [slot]: _gone, ...others }) => others, true);
  }, [slot, said, problems, stale]);
}

/** `key` changes whenever the answer would, and is `null` where nothing is asked for. Nothing is asked until `ready`. */
export function useDemanded<Result extends { messages: Message[] }>(
  slot: string,
  key: string | null,
  ready: boolean,
  ask: () => Promise<Outcome<Result | null>>,
): Demanded<Result> {
  const [answered, setAnswered] = useState<Answered<Result> | null>(null);
  const latest = key !== null && answered?.slot === slot ? answered : null;
  const settled = latest?.key === key ? latest : null;
  const asking = useRef(ask);
  useEffect(() => {
    asking.current = ask;
  });

  useEffect(() => {
    if (key === null || !ready || settled) return;
    let wanted = true;
    const take = (outcome: Outcome<Result | null>): void => {
      const result = (outcome.ok ? outcome.value : null) ?? latest?.result ?? null;
      if (wanted)
        setAnswered({ slot, key, result, state: stateOf(outcome), problems: outcome.ok ? none : outcome.problems });
    };
    const timer = setTimeout(() => void asking.current().then(take), latest ? PAUSE_MS : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [slot, key, ready, settled, latest]);

  const result = latest?.result ?? null;
  const state = key === null ? 'absent' : ready && settled ? settled.state : 'computing';
  const stale = result !== null && state !== 'current';
  const problems = settled?.problems ?? none;
  useInMessageField(slot, result?.messages ?? none, problems, stale);
  return { result, stale, state, problems, slot, retry: () => setAnswered(latest && { ...latest, key: '' }) };
}

/** A supplement of a risk case, if the case asks for it. It follows the case's own result, and waits for it. */
export function useSupplement<Name extends SupplementName>(caseId: string, name: Name): Demanded<SupplementOf<Name>> {
  const project = useProject((whole) => whole);
  const unsaved = useSession((session) => session.unsaved);
  const { state, resultHash } = useAssessment(caseId);
  const key = useMemo(() => {
    const input = Object.hasOwn(project.cases, caseId) ? resolveCase(project.cases[caseId].draft, project) : {};
    return Object.hasOwn(input, name) ? JSON.stringify([resultHash, input[name]]) : null;
  }, [project, caseId, name, resultHash]);
  const ask = (): Promise<Outcome<SupplementOf<Name> | null>> =>
    api.supplement(caseId, name) as Promise<Outcome<SupplementOf<Name> | null>>;
  const demanded = useDemanded(supplementSlot(caseId, name), key, !unsaved && state === 'current', ask);
  const blocked = key !== null && state !== 'current' && state !== 'computing';
  return blocked ? { ...demanded, state: 'incomplete', problems: none } : demanded;
}

/**
 * A self-contained case that the window assembles, or `null` for none. Memoise it. `slot` names what it is for, such
 * as `path:ID`. The report finds the same result if it assembles the same case.
 */
export function useComputed<K extends Kind>(slot: string, input: (Draft & { kind: K }) | null): Demanded<ResultOf<K>> {
  const key = useMemo(() => input && JSON.stringify(input), [input]);
  return useDemanded(
    slot,
    key,
    true,
    () => api.computeCached(slot, input ?? {}) as Promise<Outcome<ResultOf<K> | null>>,
  );
}
