import { message, type Message } from '../messages/message';
import type { RatePoint } from './result';

/** The smallest risk for which an accuracy is promised. */
const SMALLEST_PROMISED = 1e-25;

/** How far two solutions for one risk differ. Below `least`, they are judged beside that. */
export function relativeGap(a: number, b: number, least = 0): number {
  return Math.abs(a - b) / Math.max(a, b, least, SMALLEST_PROMISED);
}

/** Warns of a curve that is less exact than usual, or that outlasts nearly all the locations. */
export function trustMessages(curve: RatePoint[], error: number, usualError: number): Message[] {
  const extinct = curve.find(({ cumulative }) => cumulative > 0.999);
  return [
    ...(error > usualError ? [message('warning', 'inexact', { percent: 100 * error, usual: 100 * usualError })] : []),
    ...(extinct ? [message('warning', 'all-failed', { time: extinct.time })] : []),
  ];
}
