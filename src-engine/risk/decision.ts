import type { Level, Rating } from './criteria';
import type { Decision, Judgement, Quantity, Verdict } from './result';

const LEVEL_RATINGS: Record<Level, Rating> = {
  E: 'acceptable',
  D: 'marginal',
  C: 'unacceptable',
  B: 'unacceptable',
  A: 'unacceptable',
};

/** A deadline nearer than this many hours would be printed as none at all. */
const LEAST_NOTICE = 0.1;

function ratingsOf({ lambda, sfpof, cumulative }: Verdict): Record<Quantity, Rating> {
  return {
    sfpof: sfpof.rating,
    lambda: LEVEL_RATINGS[lambda.level],
    cumulative: cumulative.exceeded ? 'unacceptable' : 'acceptable',
  };
}

/** What to do with a structure that has flown `flown` hours of the judged life. */
export function decide({ verdict, crossings, serviceLife }: Judgement, flown = 0): Decision {
  const ratings = ratingsOf(verdict);
  // A criterion that is not met has been passed by its peak at the latest.
  const passed = crossings
    .filter(({ quantity }) => ratings[quantity] !== 'acceptable')
    .map(({ quantity, limit, time }) => ({ quantity, limit, time: time ?? verdict[quantity].time }))
    .sort((a, b) => a.time - b.time);
  if (passed.length === 0) {
    return { status: 'acceptable', time: serviceLife, rating: 'acceptable', worst: null, first: null };
  }
  const [{ time, ...first }] = passed;
  const worst = (passed.find(({ quantity }) => ratings[quantity] === 'unacceptable') ?? first).quantity;
  return { status: time < flown + LEAST_NOTICE ? 'past-limit' : 'inspect', time, rating: ratings[worst], worst, first };
}

export const decisionOf = (judgement: Judgement): Decision => judgement.verdict.decision ?? decide(judgement);
