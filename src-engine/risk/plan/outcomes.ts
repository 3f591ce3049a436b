import { flownOf, isAhead } from '../life/events';
import type { Life } from '../life/life';
import { hasRepairs } from '../life/structures';
import type { RiskCase } from '../schema';
import { repairCost } from './costs';
import type { Costs, ProgrammeOutcome } from './schema';

/**
 * What a life comes to from the hours flown to `end`. Work whose outcome is known, or that lies before the hours flown,
 * has been paid for. The rest counts by the chance that the location lasts until then.
 */
export function outcomeOf(input: RiskCase, life: Life, costs: Costs | undefined, end: number): ProgrammeOutcome {
  const [flown, ahead] = [flownOf(input), isAhead(input)];
  const last = life.while(({ type, time }) => time < end || time <= flown || (time === end && type === 'inspection'));
  const prices = life.ensemble.location.structures.map(({ name }) =>
    costs && hasRepairs(input) ? repairCost(costs, name) : (costs?.repair ?? 0),
  );
  let [inspections, expectedRepairs, spent] = [0, 0, 0];
  for (const { event, unfailed, cumulative, found } of last.steps()) {
    if (event.type === 'modification' && ahead(event)) spent += (1 - cumulative) * (event.cost ?? 0);
    if (event.type !== 'inspection') continue;
    inspections++;
    if (event.findings || event.time < flown) continue;
    spent += (1 - cumulative) * (event.probability ?? 1) * (costs?.inspection ?? 0);
    for (const [to, share] of found.entries()) {
      const repairs = (event.time > flown ? unfailed : 1) * share;
      expectedRepairs += repairs;
      spent += repairs * prices[to];
    }
  }
  const failureProbability = last.stretch.at(Math.max(end, last.stretch.start)).cumulative;
  return {
    inspections,
    expectedRepairs,
    failureProbability,
    ...(costs && { expectedCost: spent + costs.failure * failureProbability }),
  };
}
