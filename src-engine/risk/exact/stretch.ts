import { lincolnCumulative, riskPoint, type Stretch } from '../history';
import type { RiskPoint } from '../result';
import type { Tally } from './cohort';
import { EXTINCT, type Ensemble } from './ensemble';

/**
 * The risk from a tally. In the `past`, before the hours flown, it is the risk as it was known at the time: the rates
 * are those of the unfailed, and nothing has failed. Ahead, `lincoln`'s λ₂ is not divided by the unfailed share.
 */
export function pointOf(ensemble: Ensemble, time: number, tally: Tally, past: boolean): RiskPoint {
  const { removesBroken, flightHours } = ensemble.location;
  const { sizeFlow, loadFlow, loadLoss } = tally;
  const unfailed = ensemble.unfailed(time, tally);
  if (unfailed < EXTINCT) return riskPoint(time, 1 / flightHours, 0, past ? 0 : 1, flightHours);
  if (past) return riskPoint(time, sizeFlow / unfailed, loadFlow / unfailed, 0, flightHours);
  const failed = unfailed < 0.5 ? 1 - unfailed : ensemble.failed(tally);
  return removesBroken
    ? riskPoint(time, sizeFlow / unfailed, loadFlow / unfailed, failed, flightHours)
    : riskPoint(time, sizeFlow / unfailed, loadFlow, lincolnCumulative(failed, loadLoss), flightHours);
}

export function stretchOf(ensemble: Ensemble, past: boolean): Stretch {
  const { start } = ensemble;
  const { removesBroken, flightHours } = ensemble.location;
  const known = new Map<number, RiskPoint>();
  // After an event the weakest locations can make the true hazard very large, so the mean over a flight stands for it.
  const tally = (time: number): Tally =>
    time === start && removesBroken ? ensemble.firstFlight() : ensemble.tally(time);
  const at = (time: number): RiskPoint => {
    const point = known.get(time) ?? pointOf(ensemble, time, tally(time), past);
    known.set(time, point);
    return point;
  };
  return {
    start,
    opening: () => at(start),
    at,
    settling: removesBroken ? flightHours : 0,
    jumpsUntil: (end) => ensemble.jumpsUntil(end),
    sizeFlow: (time) => ensemble.sizeFlow(time),
  };
}
