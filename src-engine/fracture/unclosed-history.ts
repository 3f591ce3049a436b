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
  // The whole cycles are the same in both counts, so only the chain of half cycles is counted again.
  const halves = counted.filter(({ count }) => count === 0.5);
  const chain = [history[0]];
  for (const { valley, peak } of halves) chain.push(chain.at(-1) === valley ? peak : valley);
  const top = chain.indexOf(extent(chain)[1]);
  const closed = rainflow(chain.slice(top).concat(chain.slice(0, top + 1)));
  const share = (growthBy(closed) - growthBy(halves)) / growthBy(counted);
  const notable = share > NOTABLE_SHARE && Number.isFinite(share);
  return notable ? [message('warning', 'history-unclosed', { percent: 100 * share }, ['data'])] : [];
}
