/** Told the share of the work that is done, from 0 to 1. It may throw, which abandons the work. */
export type Progress = (share: number) => void;

export const noProgress: Progress = () => undefined;
