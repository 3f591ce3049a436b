import { message, type Message } from '../messages/message';
import { extent } from '../numerics/statistics';
import { rainflow, type Cycle } from './rainflow';

const NOTABLE_SHARE = 0.05;

/**
 * One pass leaves half cycles open that close when the history repeats. Counted from its highest peak round to that
 * again (ASTM E1049, section 5.4.5) it leaves none, and this warns where the crack then grows notably faster.
 */
export function unclosedMessages(
  history: number[],
  counted: Cycle[],
  growthBy: (cycles: Cycle[]) => number,
): Message[] {
  const top = history.indexOf(extent(history)[1]);
  const repeated = rainflow(history.slice(top).concat(history.slice(0, top + 1)));
  const share = growthBy(repeated) / growthBy(counted) - 1;
  const notable = share > NOTABLE_SHARE && Number.isFinite(share);
  return notable ? [message('warning', 'history-unclosed', { percent: 100 * share }, ['data'])] : [];
}
