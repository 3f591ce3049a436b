import { segmentAt } from '../../numerics/search';
import type { Usage } from './schema';

/** Equivalent hours are ∫ severity dt: how far along the growth table a crack of the table's own speed has come. */
export class EquivalentHours {
  private readonly starts = [0];
  private readonly reached = [0];
  private readonly severities = [1];

  constructor(usage: Pick<Usage, 'from' | 'severity'>[] = []) {
    const { starts, reached, severities } = this;
    for (const { from, severity = 1 } of [...usage].sort((a, b) => a.from - b.from)) {
      const last = starts.length - 1;
      reached.push(reached[last] + severities[last] * (from - starts[last]));
      starts.push(from);
      severities.push(severity);
    }
    starts.push(Infinity);
    reached.push(Infinity);
  }

  at(time: number): number {
    const i = segmentAt(this.starts, time);
    return this.reached[i] + this.severities[i] * (time - this.starts[i]);
  }

  /** The flight hours at which so many equivalent hours are reached. */
  timeOf(equivalent: number): number {
    const i = segmentAt(this.reached, equivalent);
    return this.starts[i] + (equivalent - this.reached[i]) / this.severities[i];
  }
}
