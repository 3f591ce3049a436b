import { flawDistribution } from '../../distributions/flaw';
import type { Flaw, Pod } from '../../distributions/schema';
import { spedUp } from '../../fracture/growth';
import type { Point } from '../../input/fields';
import { refuse } from '../../messages/message';
import type { RiskCase } from '../schema';

const stretched = (points: Point[], x: number, y = 1): Point[] => points.map((point) => [x * point[0], y * point[1]]);

/** Every size is multiplied, as by a Weibull's scale. */
function scaledFlaw(flaw: Flaw, factor: number): Flaw {
  if (flaw.type === 'weibull') return { ...flaw, scale: factor * flaw.scale };
  if (flaw.type === 'lognormal') return { ...flaw, mu: flaw.mu + Math.log(factor) };
  return { ...flaw, points: stretched(flaw.points, factor) };
}

/** The spread of ln a is divided, as by a Weibull's shape. A table turns about its 63 % size, as a Weibull does. */
function reshapedFlaw(flaw: Flaw, factor: number): Flaw {
  if (flaw.type === 'weibull') return { ...flaw, shape: factor * flaw.shape };
  if (flaw.type === 'lognormal') return { ...flaw, sigma: flaw.sigma / factor };
  const pivot = flawDistribution(flaw).sizeAtHazard(1);
  return { ...flaw, points: flaw.points.map(([size, share]) => [pivot * (size / pivot) ** (1 / factor), share]) };
}

/** Each probability is reached at a size that is `factor` times as large. */
function scaledPod(pod: Pod, factor: number): Pod {
  if (pod.type === 'lognormal') return { ...pod, median: factor * pod.median };
  if (pod.type === 'ramp') return { ...pod, from: factor * pod.from, to: factor * pod.to };
  return { ...pod, points: stretched(pod.points, factor) };
}

function withinTables(criticalSize: number, { growth, geometry }: RiskCase): number {
  const end = Math.min(growth.points[growth.points.length - 1][1], geometry.points[geometry.points.length - 1][0]);
  return criticalSize <= end ? criticalSize : refuse('at-most-required', { limit: end }, ['criticalSize']);
}

function aboveZero(mean: number): number {
  return mean > 0 ? mean : refuse('above-required', { limit: 0 }, ['toughness', 'mean']);
}

interface Definition {
  /** The fields that change when it is multiplied by `factor`. */
  vary: (input: RiskCase, factor: number) => Partial<RiskCase>;
  /** Whether the case has it; by default, every case does. */
  isIn?: (input: RiskCase) => boolean;
}

const inspected = ({ inspections = [] }: RiskCase): boolean => inspections.length > 0;

const definitions = {
  toughnessMean: { vary: ({ toughness }, f) => ({ toughness: { ...toughness, mean: aboveZero(f * toughness.mean) } }) },
  toughnessSd: {
    vary: ({ toughness }, f) => ({ toughness: { ...toughness, sd: f * toughness.sd } }),
    isIn: ({ toughness }) => toughness.sd > 0,
  },
  flawScale: { vary: ({ initialFlaw }, f) => ({ initialFlaw: scaledFlaw(initialFlaw, f) }) },
  flawShape: { vary: ({ initialFlaw }, f) => ({ initialFlaw: reshapedFlaw(initialFlaw, f) }) },
  growthSpeed: { vary: ({ growth }, f) => ({ growth: spedUp(growth, f) }) },
  geometryFactor: {
    vary: ({ geometry }, f) => ({ geometry: { ...geometry, points: stretched(geometry.points, 1, f) } }),
  },
  stressLocation: { vary: ({ maxStress }, f) => ({ maxStress: { ...maxStress, location: f * maxStress.location } }) },
  stressScale: { vary: ({ maxStress }, f) => ({ maxStress: { ...maxStress, scale: f * maxStress.scale } }) },
  flightLength: { vary: ({ flightHours }, f) => ({ flightHours: f * flightHours }) },
  givenCriticalSize: {
    vary: (input, f) => ({ criticalSize: input.criticalSize && withinTables(f * input.criticalSize, input) }),
    isIn: ({ criticalSize }) => criticalSize !== undefined,
  },
  podSize: {
    vary: ({ inspections }, f) => ({
      inspections: inspections?.map((each) => ({ ...each, pod: scaledPod(each.pod, f) })),
    }),
    isIn: inspected,
  },
  repairScale: {
    vary: ({ repairFlaw }, f) => ({ repairFlaw: repairFlaw && scaledFlaw(repairFlaw, f) }),
    isIn: (input) => inspected(input) && input.repairFlaw !== undefined,
  },
  speedScatter: {
    vary: ({ growthScatter = 0 }, f) => ({ growthScatter: f * growthScatter }),
    isIn: ({ growthScatter = 0 }) => growthScatter > 0,
  },
} satisfies Record<string, Definition>;

export type Parameter = keyof typeof definitions;

export function parametersOf(input: RiskCase): Parameter[] {
  const all = Object.entries(definitions) as [Parameter, Definition][];
  return all.filter(([, { isIn }]) => isIn?.(input) ?? true).map(([parameter]) => parameter);
}

/** The case with one parameter multiplied. Throws an `InputError` if that takes it out of its range. */
export function varied(input: RiskCase, parameter: Parameter, factor: number): RiskCase {
  return { ...input, ...definitions[parameter].vary(input, factor) };
}
