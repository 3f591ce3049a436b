import type { z } from 'zod';
import type { Draft } from './input/draft';
import type { Message } from './messages/message';
import type { Progress } from './progress';

/** All that the rest of the product knows of one kind of case. */
export interface Analysis<Case, Result extends { messages: Message[] }, Summary, Pictures> {
  schema: z.ZodType<Case>;
  /** Writes what a case says of the cases within it into them, before it is checked. */
  handDown?: (draft: Draft) => Draft;
  run(input: Case, progress: Progress): Result;
  /** The small part of a result that lists show. */
  summarise(result: Result): Summary;
  /** The curves that show whichever inputs of an unfinished case are valid. */
  pictures(draft: Draft): Pictures;
}
