import type { FlawDistribution } from '../../distributions/flaw';
import type { Crack } from '../../fracture/crack';
import { breaksWithin } from '../../numerics/grid';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise, type Accuracy } from '../../numerics/piecewise-fit';

/** Values of −ln(survival) that mark out a distribution, so that even a very narrow one falls on several panels. */
const LANDMARKS = [1e-12, 1e-4, 0.1, 1, 5, 20, 80];

/** A span of age that is too short to show in any risk. */
export const instantOf = ({ growth: { ages } }: Crack): number => 1e-7 * (ages[ages.length - 1] - ages[0]);

/**
 * The ages over which a flaw's lower tail is spread evenly. On a curve from size 0 this caps the density, which a
 * Weibull shape under 1 makes infinite there; on an exponential one it ends a tail that has no end.
 */
export function youngestAges(flaw: FlawDistribution, crack: Crack): [from: number, to: number] {
  const { growth, criticalAge } = crack;
  const width = instantOf(crack);
  const tail = growth.ageAt(Math.max(flaw.sizeAtHazard(1e-26), 1e-150));
  const to = Math.min(
    Math.max(tail, growth.origin + width),
    Math.max(criticalAge - width, (growth.origin + criticalAge) / 2),
  );
  return [Math.max(to - width, growth.origin), to];
}

/** The density of a flaw's age at birth, below the critical age. */
export function birthDensity(flaw: FlawDistribution, crack: Crack, accuracy: Accuracy): Piecewise {
  const { growth, criticalAge } = crack;
  const [from, to] = youngestAges(flaw, crack);
  const tailDensity = flaw.cdf(growth.sizeAt(to)) / (to - from);
  const sizes = [...flaw.kinks, ...LANDMARKS.map((hazard) => flaw.sizeAtHazard(hazard))];
  const inner = breaksWithin(to, criticalAge, [...growth.kinks, ...sizes.map((size) => growth.ageAt(size))]);
  const density = (age: number): number =>
    age < to ? tailDensity : flaw.density(growth.sizeAt(age)) * growth.speedAt(age);
  return fitPiecewise(density, [from, ...inner], accuracy).scaled(1, accuracy.floor);
}
