import { useEffect, useState } from 'react';
import type { Outcome } from '../../src-shared/api';

/** The outcome of a call, asked again whenever `call` or `version` changes. It is `null` until that has been answered. */
export function useAnswer<T>(call: () => Promise<Outcome<T>>, version?: unknown): Outcome<T> | null {
  const [answer, setAnswer] = useState<{ call: unknown; version: unknown; outcome: Outcome<T> } | null>(null);
  useEffect(() => {
    let wanted = true;
    void call().then((outcome) => wanted && setAnswer({ call, version, outcome }));
    return () => {
      wanted = false;
    };
  }, [call, version]);
  return answer?.call === call && answer.version === version ? answer.outcome : null;
}
