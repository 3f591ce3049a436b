import { message, type Message } from '../messages/message';
import type { RatePoint } from './result';

/** The smallest risk for which an accuracy is promised. */
const SMALLEST_PROMISED = 1e-25;

/** How far two solutions for one risk differ. Below `least`, they are judged beside that. */
export function relativeGap(a: number, b: number, least = 0): number {
  return Math.abs(a - b) / Math.max(a, b, least, SMALLEST_PROMISED);
}

const NEARLY_ALL = 0.999;

/** Where F is not the share of the locations that fail, `failedBy` gives that share, if it can. */
function extinctionMessage(time: number, failedBy?: (time: number) => number | undefined): Message {
  const share = failedBy ? failedBy(time) : 1;
  if (share === undefined) return message('warning', 'cumulative-saturated', { time });
  if (share > NEARLY_ALL) return message('warning', 'all-failed', { time });
  return message('warning', 'cumulative-overstates', { time, percent: Number((100 * share).toPrecision(3)) });
}

/** Warns of a curve that is less exact than usual, or whose F comes near 1. */
export function trustMessages(
  curve: RatePoint[],
  error: number,
  usualError: number,
  failedBy?: (time: number) => number | undefined,
): Message[] {
  const extinct = curve.find(({ cumulative }) => cumulative > NEARLY_ALL);
  return [
    ...(error > usualError ? [message('warning', 'inexact', { percent: 100 * error, usual: 100 * usualError })] : []),
    ...(extinct ? [extinctionMessage(extinct.time, failedBy)] : []),
  ];
}
