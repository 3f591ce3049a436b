import { parseCase } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import { InputError, type Message } from '../../src-engine/messages/message';
import { checkable } from '../../src-shared/project/table-reference';

/** What keeps a self-contained draft from being computed; nothing if it is complete. */
export function caseProblems(input: Draft): Message[] {
  try {
    parseCase(checkable(input));
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}
