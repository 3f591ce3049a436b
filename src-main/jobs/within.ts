import { stage } from '../../src-engine/progress';
import type { RunningJob } from './job-board';

/** A job that the work is a part of, as a report is. Only that job's Cancel stops it. */
export type Within = Pick<RunningJob, 'signal' | 'onProgress'>;

/** The same job, for work that takes its progress from one share to another. */
export function stageOf({ signal, onProgress }: Within, from: number, to: number): Within {
  return { signal, onProgress: stage(onProgress, from, to) };
}
