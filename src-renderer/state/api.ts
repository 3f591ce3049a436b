import type { Api, Outcome } from '../../src-shared/api';
import { announce } from './notices';

/** The workstation. It is attached before anything is drawn. */
export let api: Api;

export function attachApi(connected: Api): void {
  api = connected;
}

/** A call's answer, or `null` if it was refused, in which case the analyst has been told why. */
export async function answerOf<T>(call: Promise<Outcome<T>>): Promise<T | null> {
  const outcome = await call;
  if (outcome.ok) return outcome.value;
  announce(...outcome.problems);
  return null;
}
