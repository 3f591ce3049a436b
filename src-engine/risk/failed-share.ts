import { InputError } from '../messages/message';
import type { Progress } from '../progress';
import { roughResolution } from './exact/resolution';
import { flownOf } from './life/events';
import { Life } from './life/life';
import type { RiskCase } from './schema';

/** From this F on, the share of the locations that fail is given beside it. */
export const NOTABLE_CUMULATIVE = 0.01;

/** Whether the case's F counts a broken crack again at every flight, and so is not the share of locations that fail. */
export const countsBrokenAgain = ({ method }: RiskCase): boolean => method !== 'conditional';

/** The case's life at entry by the `conditional` method, unless that is its own or cannot take its inputs. */
export function conditionalEntry(
  input: RiskCase,
  progress: Progress,
  resolution = roughResolution(input),
): Life | undefined {
  if (!countsBrokenAgain(input)) return undefined;
  try {
    const entry = Life.atEntry({ ...input, method: 'conditional' }, resolution, progress);
    // Loads may have broken every location that `lincoln` lets survive the record.
    entry.while(({ time }) => time <= flownOf(input));
    return entry;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
