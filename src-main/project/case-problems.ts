import { parseCase } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import { InputError, type Message } from '../../src-engine/messages/message';

/** What keeps a self-contained draft from being computed; nothing if it is complete. */
export function caseProblems(input: Draft): Message[] {
  try {
    parseCase(input);
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}
