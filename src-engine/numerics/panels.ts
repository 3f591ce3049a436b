import { firstIndex } from './search';

const MAX_DEPTH = 44;
const MAX_ADDED_PANELS = 200_000;
/** A panel longer than this share of the whole range is a long one. */
const LONG = 1 / 8;

export interface Layout {
  /** The ends of the range, and the places between at which a panel must end. */
  breaks: ArrayLike<number>;
  /** In order, further places at which the function may jump or bend. A panel may span them, if it can. */
  seams?: ArrayLike<number>;
  /**
   * The share of its length at which a panel is divided; by default, half. With any other, long panels are divided
   * untried. Two layouts that differ in this have no long panel in common, so they cannot overlook the same feature.
   */
  cut?: number;
}

export interface Panel {
  from: number;
  to: number;
  /** The seams within it are those from `firstSeam` to before `endSeam`. */
  firstSeam: number;
  endSeam: number;
  /** It cannot be divided further, and must be taken as it is. */
  last: boolean;
}

/** Divides a range until `take` has accepted every panel, from left to right. Returns their ends. */
export function layPanels({ breaks, seams = [], cut = 0.5 }: Layout, take: (panel: Panel) => boolean): Float64Array {
  const ends = [breaks[0]];
  const longest = cut === 0.5 ? Infinity : LONG * (breaks[breaks.length - 1] - breaks[0]);
  const most = breaks.length + seams.length + MAX_ADDED_PANELS;

  const lay = (from: number, to: number, depth: number): void => {
    const rounding = 1e-11 * Math.max(Math.abs(from), Math.abs(to));
    const firstSeam = firstIndex(seams.length, (i) => seams[i] > from + rounding);
    const endSeam = firstIndex(seams.length, (i) => seams[i] >= to - rounding);
    const last = depth >= MAX_DEPTH || ends.length >= most || to - from <= 4 * rounding;
    if ((last || depth > 0 || to - from <= longest) && take({ from, to, firstSeam, endSeam, last })) {
      ends.push(to);
      return;
    }
    const middle = endSeam > firstSeam ? seams[(firstSeam + endSeam) >> 1] : from + cut * (to - from);
    lay(from, middle, depth + 1);
    lay(middle, to, depth + 1);
  };

  for (let i = 1; i < breaks.length; i++) lay(breaks[i - 1], breaks[i], 0);
  return Float64Array.from(ends);
}

/** How far inside a panel its ends are read, since the function may jump at them, give or take rounding. */
export function insetOf({ from, to }: Pick<Panel, 'from' | 'to'>): number {
  const width = to - from;
  return Math.min(0.01 * width, Math.max(1e-7 * width, 4e-11 * Math.max(Math.abs(from), Math.abs(to))));
}
