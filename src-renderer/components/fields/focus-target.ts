import { createContext, useContext, useEffect, useEffectEvent } from 'react';
import type { FieldPath } from '../../../src-engine/messages/message';
import { isWithin } from './binding';

/** The field that the analyst has asked to be taken to. Each request is a new object. */
export const FocusTarget = createContext<{ path: FieldPath } | null>(null);

/** Calls `reveal`, with the rest of the way, when the target lies within one of `paths`. */
export function useReveal(paths: FieldPath[], reveal: (rest: FieldPath) => void): void {
  const target = useContext(FocusTarget);
  const answer = useEffectEvent((wanted: FieldPath) => {
    const path = paths.find((each) => isWithin(wanted, each));
    if (path) reveal(wanted.slice(path.length));
  });
  useEffect(() => {
    if (target) answer(target.path);
  }, [target]);
}
