/** Told the share of the work that is done, from 0 to 1. It may throw, which abandons the work. */
export type Progress = (share: number) => void;

export const noProgress: Progress = () => undefined;

/** The progress of a step that takes the work from the share `from` to the share `to`. */
export function stage(progress: Progress, from: number, to: number): Progress {
  return (share) => {
    progress(from + (to - from) * share);
  };
}

/** The progress of the step at `index` among `count` equal ones. */
export function evenStage(progress: Progress, index: number, count: number): Progress {
  return stage(progress, index / count, (index + 1) / count);
}
