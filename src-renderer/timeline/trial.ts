import { useEffect, useRef, useState } from 'react';
import type { Message } from '../../src-engine/messages/message';
import type { RiskResult } from '../../src-engine/risk/result';
import { moving, pathOfHour, type Timed } from '../../src-shared/project/life-edits';
import { resolveCase } from '../../src-shared/project/links';
import { api, currentProject } from '../state';

/** A mark of the timeline at a time that is only being tried. */
export interface Move {
  timed: Timed;
  time: number;
}

export const keyOf = (timed: Timed): string => pathOfHour(timed).join('.');

export interface Trial {
  move: Move;
  result?: RiskResult;
  problem?: Message;
}

async function tried(caseId: string, move: Move): Promise<Trial> {
  const project = currentProject();
  const draft = moving(resolveCase(project.cases[caseId].draft, project), move.timed, move.time);
  const outcome = await api.compute('postponing', draft);
  if (!outcome.ok) return { move, problem: outcome.problems[0] };
  return { move, result: outcome.value?.kind === 'risk' ? outcome.value : undefined };
}

/**
 * The latest finished trial of a move. A new call would cancel the running one, so that a stream of moves would never
 * get an answer: each waits for the one before, and only the newest is then tried.
 */
export function useTrial(caseId: string, move: Move | null): Trial | null {
  const [trial, setTrial] = useState<Trial | null>(null);
  const busy = useRef(false);
  if (!move && trial) setTrial(null);

  useEffect(() => {
    if (!move || busy.current || trial?.move === move) return;
    busy.current = true;
    void tried(caseId, move).then((finished) => {
      busy.current = false;
      setTrial(finished);
    });
  }, [caseId, move, trial]);

  return move && trial && keyOf(trial.move.timed) === keyOf(move.timed) ? trial : null;
}
