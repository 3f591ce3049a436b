/** Told the share of the work that is done, from 0 to 1. It may throw, which abandons the work. */
export type Progress = (share: number) => void;

export const noProgress: Progress = () => undefined;

/** The progress of a step that takes the work from the share `from` to the share `to`. */
export function stage(progress: Progress, from: number, to: number): Progress {
  return (share) => {
    progress(from + (to - from) * share);
  };
}
