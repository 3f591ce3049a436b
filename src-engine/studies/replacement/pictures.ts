import type { Draft } from '../../input/draft';
import type { Point } from '../../input/fields';
import { evenSteps, thinned } from '../../numerics/grid';
import { pricesOf, runningCostsOf } from './chain';
import { failureBy, hazardOf, timeAtHazard } from './life';
import type { ReplacementPictures } from './result';
import { lifeSchema, pricesSchema, runningCostsSchema, type Life } from './schema';

const POINTS = 100;
/** The life is drawn until 99 % have failed. */
const LAST_HAZARD = Math.log(100);

function lifePicture(life: Life): Point[] {
  const hazard = hazardOf(life);
  return evenSteps(0, timeAtHazard(hazard, LAST_HAZARD), POINTS).map((time) => [time, failureBy(hazard, time)]);
}

function againstHours(byState: number[], step: number): Point[] {
  return thinned(byState.map((value, state): Point => [state * step, value]).slice(1), POINTS);
}

export function replacementPictures(draft: Draft): ReplacementPictures {
  const life = lifeSchema.safeParse(draft.life).data;
  const prices = pricesSchema.safeParse(draft).data;
  const costs = runningCostsSchema.safeParse(draft).data;
  return {
    ...(life && { life: lifePicture(life) }),
    ...(prices && {
      price: againstHours(pricesOf(prices).price, prices.step),
      resale: againstHours(pricesOf(prices).resale, prices.step),
    }),
    ...(costs && { cost: againstHours(runningCostsOf(costs), costs.step) }),
  };
}
