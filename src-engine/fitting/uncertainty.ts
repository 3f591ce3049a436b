import { message, type Message } from '../messages/message';
import type { Figure, ModelResult } from './result';
import type { FitTerm } from './texts';

/** With fewer measured values the intervals themselves cannot be trusted, however narrow they come out. */
const FEWEST_MEASURED = 5;
/** The largest ratio of an interval's ends. That of the sd of five normal values is 3.7. */
const WIDEST_RATIO = 5;
/** The largest ratio of a90/95 to a90. */
const WIDEST_BOUND = 2;

const factors: FitTerm[] = ['shape', 'scale', 'sigma', 'sd', 'median', 'logRateSd'];
const logarithms: FitTerm[] = ['mu', 'logRateMean'];
const codes = ['fit-too-thin', 'fit-too-wide', 'a90-loosely-bound', 'no-a90-bound'];

function spanOf({ name, interval }: Figure): number {
  if (!interval) return 1;
  const [low, high] = interval;
  if (logarithms.includes(name)) return Math.exp(high - low);
  return factors.includes(name) ? high / low : 1;
}

/** Why a statistical fit cannot bear a decision, if it cannot. */
export function uncertaintyMessages({ rows, parameters, a90, a90_95 }: ModelResult): Message[] {
  if (!parameters.some(({ interval }) => interval)) return [];
  const measured = parameters.find(({ name }) => name === 'specimens')?.value ?? rows.used - rows.censored;
  if (measured < FEWEST_MEASURED) {
    return [message('warning', 'fit-too-thin', { rows: measured, limit: FEWEST_MEASURED }, ['data'])];
  }
  const widest = parameters.reduce((a, b) => (spanOf(b) > spanOf(a) ? b : a));
  if (widest.interval && spanOf(widest) > WIDEST_RATIO) {
    const [low, high] = widest.interval;
    return [message('warning', 'fit-too-wide', { name: widest.name, low, high }, ['data'])];
  }
  const factor = a90 && a90_95 ? a90_95 / a90 : 1;
  return factor > WIDEST_BOUND ? [message('warning', 'a90-loosely-bound', { factor }, ['data'])] : [];
}

export const isUncertain = (messages: Message[]): boolean => messages.some(({ code }) => codes.includes(code));
