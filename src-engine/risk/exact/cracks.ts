import { GrowthCurve } from '../../fracture/growth';
import type { Point } from '../../input/fields';
import { breaksWithin } from '../../numerics/grid';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise } from '../../numerics/piecewise-fit';
import { instantOf } from './birth-density';
import type { Exposures } from './carried-exposure';
import { brokenBy } from './exposure';
import type { Location, TabulatedStructure } from './location';
import { forRefitting } from './resolution';
import type { Births } from './structure-tables';

/** Where cracks that were born together came from, which lets their flow be averaged over the speed. */
export interface Lineage {
  /** The same at every speed. */
  generation: string;
  births: Births;
  /** The growth curves that they have been on, in order, with the equivalent hours on each. */
  legs: { growth: GrowthCurve; hours: number }[];
}

/** Some of the cracks of one structure, at one moment. */
export interface Cracks {
  structure: TabulatedStructure;
  /** Over age, as a share of all locations, counting those that loads have broken. */
  density: Piecewise;
  /** Absent in fresh material, and where the method forgets. */
  exposures?: Exposures;
  /** Absent once generations have been pooled. */
  lineage?: Lineage;
}

/** e^{−E} = Σ ρᵢ e^{−Eᵢ} / Σ ρᵢ, in forms that keep both a slight and a fatal E exact. */
function pooledExposures(groups: Cracks[], nodeCount: number): Exposures {
  const owns = groups.map(() => new Float64Array(nodeCount));
  return {
    seams: groups.flatMap(({ density, exposures }) => [...density.breaks, ...(exposures?.seams ?? [])]),
    read(age, pooled) {
      const densities = groups.map(({ density }) => density.at(age));
      const total = densities.reduce((sum, density) => sum + density);
      const present = groups.flatMap((_, i) => (densities[i] > 0 ? i : []));
      for (const i of present) groups[i].exposures?.read(age, owns[i]);
      pooled.fill(0);
      for (let node = 0; node < nodeCount && present.length > 0; node++) {
        let least = Infinity;
        for (const i of present) least = Math.min(least, owns[i][node]);
        let [broken, unbroken] = [0, 0];
        for (const i of present) {
          const more = owns[i][node] - least;
          const share = densities[i] / total;
          const gone = more < 1 ? brokenBy(more) : 1;
          const left = more < 1 ? 1 - gone : Math.exp(-more);
          broken += share * (more < 1 ? gone : 1 - left);
          unbroken += share * left;
        }
        pooled[node] = least - (broken < 0.5 ? Math.log1p(-broken) : Math.log(unbroken));
        if (pooled[node] === 0) return;
      }
    },
  };
}

/** Several groups of one structure's cracks as one. Nothing is lost: each age and toughness keeps its survivors. */
export function pooled(groups: Cracks[], { resolution, toughness, removesBroken }: Location): Cracks {
  if (groups.length === 1) return groups[0];
  const densities = groups.map(({ density }) => density);
  const [from, to] = [Math.min(...densities.map((each) => each.from)), Math.max(...densities.map((each) => each.to))];
  const sum = (age: number): number => densities.reduce((total, density) => total + density.at(age), 0);
  const seams = breaksWithin(
    from,
    to,
    densities.flatMap(({ breaks }) => [...breaks]),
  );
  return {
    structure: groups[0].structure,
    density: fitPiecewise(sum, [from, to], forRefitting(resolution), seams),
    exposures: removesBroken ? pooledExposures(groups, toughness.weights.length) : undefined,
  };
}

/** The curve with any level stretch tilted a little, so that each size has one age. */
function invertible({ table }: GrowthCurve): GrowthCurve {
  let previous = 0;
  const points = table.points.map(([age, size]): Point => [age, (previous = Math.max(size, previous * (1 + 1e-7)))]);
  return new GrowthCurve({ ...table, points });
}

/**
 * The same cracks in another structure, each with its size and exposure: ρ′(τ′) = ρ(τ) a′(τ′)˙ / a(τ)˙ where
 * a′(τ′) = a(τ). Those beyond its critical size are left out.
 */
export function movedTo(structure: TabulatedStructure, cracks: Cracks, { resolution }: Location): Cracks {
  const { density, exposures, lineage } = cracks;
  const { crack, tables } = structure;
  if (crack === cracks.structure.crack) return { ...cracks, structure };
  const [before, after] = [cracks.structure.crack.growth, crack.growth].map(invertible);
  const ageBefore = (age: number): number => before.ageAt(after.sizeAt(age));
  const ageAfter = (age: number): number => after.ageAt(before.sizeAt(age));

  // As at birth, the cracks that are too small for the new tables are spread over their first instant.
  const [youngest] = tables.kinks;
  const tailEnd = youngest + instantOf(crack);
  const tail = density.between(density.from, ageBefore(tailEnd)).integral() / (tailEnd - youngest);
  const moved = (age: number): number => {
    const earlier = ageBefore(age);
    return age < tailEnd ? tail : (density.at(earlier) * after.speedAt(age)) / before.speedAt(earlier);
  };
  const [from, to] = [Math.max(youngest, ageAfter(density.from)), Math.min(crack.criticalAge, ageAfter(density.to))];
  const end = Math.max(to, tailEnd);
  const breaks = breaksWithin(from, end, [tailEnd, ...after.kinks, ...before.kinks.map(ageAfter)]);
  const { fit } = resolution;
  return {
    structure,
    density: fitPiecewise(moved, from < end ? breaks : [end], fit, density.breaks.map(ageAfter)).scaled(1, fit.floor),
    exposures: exposures && {
      seams: Array.from([...exposures.seams, ...cracks.structure.tables.kinks], ageAfter),
      read: (age, own) => exposures.read(Math.min(Math.max(ageBefore(age), density.from), density.to), own),
    },
    lineage: lineage && { ...lineage, legs: [...lineage.legs, { growth: crack.growth, hours: 0 }] },
  };
}
