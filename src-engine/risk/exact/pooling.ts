import { breaksWithin } from '../../numerics/grid';
import { fitPiecewise } from '../../numerics/piecewise-fit';
import { Cohort } from './cohort';
import type { Location } from './location';

/** `host` with a share of `guest`'s cracks, which keep their present ages. */
function joined(location: Location, host: Cohort, guest: Cohort, share: number, time: number): Cohort {
  const { fit } = location.resolution;
  const shift = (host.born - guest.born) * location.speed;
  const density = (birth: number): number => host.density.at(birth) + share * guest.density.at(birth - shift);
  const all = [...host.density.breaks, ...guest.density.breaks.map((birth) => birth + shift)].sort((a, b) => a - b);
  // Only the jumps need a break. The fit finds the bends again, where they still matter in the sum.
  const needed = all.filter((birth, i) => {
    const nudge = 1e-10 * (Math.abs(birth) + time);
    const [before, after] = [density(birth - nudge), density(birth + nudge)];
    return i % 8 === 0 || Math.abs(after - before) > 3 * fit.relative * Math.max(before, after);
  });
  const pooled = fitPiecewise(density, breaksWithin(all[0], all[all.length - 1], needed), fit);
  return new Cohort(location, { ...host.birth, flaws: undefined }, pooled, time);
}

/**
 * Keeps a long programme's cohorts few, by sharing one between its neighbours in birth. For `lincoln` a crack's birth
 * is of no account, so nothing changes. For `conditional` this interpolates survival between the two birth times; the
 * cohort taken is the one for which that errs least, and the error shows in the estimate, as finer resolutions keep more.
 */
export function pooled(location: Location, cohorts: Cohort[], time: number): Cohort[] {
  const { loads, resolution, flightHours } = location;
  if (cohorts.length <= resolution.cohorts) return cohorts;
  const error = (i: number): number => {
    const [earlier, own, later] = [cohorts[i - 1].born, cohorts[i].born, cohorts[i + 1].born];
    return ((own - earlier) * (later - own)) / (time - later + flightHours);
  };
  let i = 1;
  for (let other = 2; other < cohorts.length - 2; other++) if (error(other) < error(i)) i = other;

  const [earlier, guest, later] = cohorts.slice(i - 1, i + 2);
  const span = later.born - earlier.born;
  const share = loads.removesBroken && span > 0 ? (guest.born - earlier.born) / span : 0;
  return [
    ...cohorts.slice(0, i - 1),
    joined(location, earlier, guest, 1 - share, time),
    share > 0 ? joined(location, later, guest, share, time) : later,
    ...cohorts.slice(i + 2),
  ];
}
