import { flawDistribution, medianSize, type FlawDistribution } from '../../distributions/flaw';
import type { Crack } from '../../fracture/crack';
import { breaksWithin, evenSteps } from '../../numerics/grid';
import type { Piecewise } from '../../numerics/piecewise';
import type { RiskCase } from '../schema';
import { birthDensity, youngestAges } from './birth-density';
import { ConditionalLoads } from './conditional-loads';
import { LincolnLoads } from './lincoln-loads';
import type { Loads } from './loads';
import type { Resolution } from './resolution';
import { loadWidth, toughnessNodes, type ToughnessNodes } from './toughness-nodes';

/** Flaws as they are born. */
export interface Births {
  distribution: FlawDistribution;
  /** Over age, below the critical age. */
  density: Piecewise;
  /** The share beyond the critical size, which fails at once. */
  critical: number;
}

/** All about a control point that does not change with time, tabulated once. */
export interface Location {
  crack: Crack;
  loads: Loads;
  initial: Births;
  repair: Births;
  flightHours: number;
  /** The hours of the growth table that a crack covers in an hour of flight. */
  speed: number;
  resolution: Resolution;
}

/** What may stand in for the case's own distributions. */
export interface Substitutes {
  initialFlaw?: FlawDistribution;
  repairFlaw?: FlawDistribution;
  toughness?: ToughnessNodes;
}

/**
 * Ages that resolve the band of K/σ in which loads break typical cracks. A crack born there breaks within its first
 * flights, which the tables for a crack grown from nothing do not show.
 */
function fractureBand({ toughness, maxStress }: RiskCase, crack: Crack, kinks: number[]): number[] {
  const start =
    Math.max(toughness.mean - 4 * toughness.sd, toughness.mean / 20) / (maxStress.location + 16 * maxStress.scale);
  const width = 2 * Math.hypot(loadWidth(maxStress), toughness.sd / toughness.mean);
  const end = (toughness.mean + 8 * toughness.sd) / Math.max(0, maxStress.location - 10 * maxStress.scale);
  const logFactor = (age: number): number => Math.log(Math.min(Math.max(crack.factorAt(age), start), end));
  return kinks.slice(1).flatMap((to, i) => {
    const [from, inset] = [kinks[i], 1e-6 * (to - kinks[i])];
    const steps = Math.ceil(Math.abs(logFactor(to - inset) - logFactor(from + inset)) / width);
    return steps > 1 ? evenSteps(from, to, Math.min(steps, 2000)) : [];
  });
}

export function tabulateLocation(
  input: RiskCase,
  crack: Crack,
  resolution: Resolution,
  substitutes: Substitutes = {},
): Location {
  const { maxStress, flightHours } = input;
  const initialFlaw = substitutes.initialFlaw ?? flawDistribution(input.initialFlaw);
  const repairFlaw = substitutes.repairFlaw ?? (input.repairFlaw ? flawDistribution(input.repairFlaw) : initialFlaw);
  const flaws = [initialFlaw, repairFlaw];

  // Toughness is followed down to a thousandth of what the modal load asks of the median flaw.
  const typicalSize = Math.min(crack.criticalSize, ...flaws.map(medianSize));
  const weakest = 1e-3 * maxStress.location * crack.geometry.factorAt(typicalSize);
  const toughness =
    substitutes.toughness ?? toughnessNodes(input.toughness, maxStress, weakest, resolution.toughnessStep);

  const youngest = Math.min(...flaws.map((flaw) => youngestAges(flaw, crack)[0]));
  const kinks = breaksWithin(youngest, crack.criticalAge, crack.kinks());
  const shared = { crack, maxStress, flightHours, toughness, resolution };
  const loads =
    input.method === 'conditional'
      ? ConditionalLoads.tabulate({
          ...shared,
          breaks: breaksWithin(youngest, crack.criticalAge, [...kinks, ...fractureBand(input, crack, kinks)]),
        })
      : LincolnLoads.tabulate({ ...shared, breaks: kinks });

  const births = (flaw: FlawDistribution): Births => ({
    distribution: flaw,
    density: birthDensity(flaw, crack, loads.flow.breaks, resolution.fit),
    critical: flaw.survival(crack.criticalSize),
  });
  const initial = births(initialFlaw);
  return {
    crack,
    loads,
    initial,
    repair: input.repairFlaw ? births(repairFlaw) : initial,
    flightHours,
    speed: 1,
    resolution,
  };
}
