import type { Piecewise } from '../../numerics/piecewise';
import type { Inspection } from '../life/schema';
import type { Renewal } from '../life/structures';
import type { Cohort } from './cohort';
import type { Location, TabulatedStructure } from './location';

/** A share of all locations whose crack is replaced in this way. */
export interface Renewed extends Pick<Renewal, 'to' | 'flaw'> {
  share: number;
}

/** The part of a function of age that lies within the sizes of a structure's nth repair. */
function withinRepair({ crack, renewals }: TabulatedStructure, n: number, chance: Piecewise): Piecewise {
  if (renewals.length === 1) return chance;
  const ageBeyond = (size: number): number => crack.growth.ageAt(size * (1 + 1e-12));
  return chance.between(n > 0 ? ageBeyond(renewals[n - 1].upTo) : -Infinity, ageBeyond(renewals[n].upTo));
}

/** ∫ d(a) over the unfailed mass, for each repair over the sizes that it takes. */
export function detected(cohorts: Cohort[], inspection: Inspection): Renewed[] {
  return cohorts.flatMap((cohort) => {
    const { structure } = cohort;
    const { found } = structure.tables.sieveOf(inspection);
    return structure.renewals.map(({ to, flaw }, n) => ({
      to,
      flaw,
      share: cohort.survivors(inspection.time, withinRepair(structure, n, found)),
    }));
  });
}

/** ∫ d(a) N(ln(s / a); 0, sizing error) over the unfailed mass. The measured size s chooses the repair. */
export function measured(cohorts: Cohort[], inspection: Inspection, size: number, location: Location): Renewed[] {
  return cohorts.map((cohort) => {
    const { tables, renewals } = cohort.structure;
    const { to, flaw } = renewals[renewals.findIndex(({ upTo }) => size <= upTo)];
    const { found } = tables.sieveOf(inspection, { size, error: location.sizingError });
    return { to, flaw, share: cohort.survivors(inspection.time, found) };
  });
}

/** The mass times 1 − d(a). */
export function missed(cohorts: Cohort[], inspection: Inspection): Cohort[] {
  return cohorts.flatMap(
    (cohort) => cohort.thinned(inspection.time, cohort.structure.tables.sieveOf(inspection).missed) ?? [],
  );
}

/** One entry for each structure and flaw. */
export function gathered(renewed: Renewed[]): Renewed[] {
  const sums: Renewed[] = [];
  for (const { to, flaw, share } of renewed) {
    const sum = sums.find((each) => each.to === to && each.flaw === flaw);
    if (sum) sum.share += share;
    else sums.push({ to, flaw, share });
  }
  return sums;
}
