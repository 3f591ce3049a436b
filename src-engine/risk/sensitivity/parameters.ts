import { flawDistribution } from '../../distributions/flaw';
import type { Flaw, Gumbel, Pod } from '../../distributions/schema';
import { spedUp } from '../../fracture/growth';
import type { Point } from '../../input/fields';
import { refuse, type FieldPath } from '../../messages/message';
import type { Configuration } from '../life/schema';
import { growthSpread, type RiskCase } from '../schema';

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

type Tables = Partial<Pick<Configuration, 'growth' | 'geometry' | 'criticalSize'>>;

/** One change to the case's own structure and to each configuration. `at` is the way to it. */
function inEveryStructure(input: RiskCase, change: (own: Tables, at: FieldPath) => Tables): Partial<RiskCase> {
  const configurations = input.configurations?.map((own, row) => ({ ...own, ...change(own, ['configurations', row]) }));
  return { ...change(input, []), configurations };
}

/** One change to the case's peak stress and to each usage's own. A usage that has a share of the case's follows it. */
function inEveryUsage({ maxStress, usage }: RiskCase, field: 'location' | 'scale', factor: number): Partial<RiskCase> {
  const scaled = (stress: Gumbel): Gumbel => ({ ...stress, [field]: factor * stress[field] });
  return {
    maxStress: scaled(maxStress),
    usage: usage?.map((each) => ({ ...each, maxStress: each.maxStress && scaled(each.maxStress) })),
  };
}

function withinTables(criticalSize: number, input: RiskCase, own: Tables, at: FieldPath): number {
  const { growth = input.growth, geometry = input.geometry } = own;
  const end = Math.min(growth.points[growth.points.length - 1][1], geometry.points[geometry.points.length - 1][0]);
  return criticalSize <= end ? criticalSize : refuse('at-most-required', { limit: end }, [...at, 'criticalSize']);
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

/** Where every hour of the life has a given severity, to vary it is to vary the speed of growth. */
function severityIsApart({ usage = [] }: RiskCase): boolean {
  const given = usage.filter(({ severity }) => severity !== undefined);
  return given.length > 0 && (given.length < usage.length || usage.every(({ from }) => from > 0));
}

const definitions = {
  toughnessMean: { vary: ({ toughness }, f) => ({ toughness: { ...toughness, mean: aboveZero(f * toughness.mean) } }) },
  toughnessSd: {
    vary: ({ toughness }, f) => ({ toughness: { ...toughness, sd: f * toughness.sd } }),
    isIn: ({ toughness }) => toughness.sd > 0,
  },
  flawScale: { vary: ({ initialFlaw }, f) => ({ initialFlaw: scaledFlaw(initialFlaw, f) }) },
  flawShape: { vary: ({ initialFlaw }, f) => ({ initialFlaw: reshapedFlaw(initialFlaw, f) }) },
  growthSpeed: {
    vary: (input, f) => inEveryStructure(input, ({ growth }) => ({ growth: growth && spedUp(growth, f) })),
  },
  usageSeverity: {
    vary: ({ usage }, f) => ({
      usage: usage?.map((each) => ({ ...each, severity: each.severity && f * each.severity })),
    }),
    isIn: severityIsApart,
  },
  geometryFactor: {
    vary: (input, f) =>
      inEveryStructure(input, ({ geometry }) => ({
        geometry: geometry && { ...geometry, points: stretched(geometry.points, 1, f) },
      })),
  },
  stressLocation: { vary: (input, f) => inEveryUsage(input, 'location', f) },
  stressScale: { vary: (input, f) => inEveryUsage(input, 'scale', f) },
  flightLength: { vary: ({ flightHours }, f) => ({ flightHours: f * flightHours }) },
  givenCriticalSize: {
    vary: (input, f) =>
      inEveryStructure(input, (own, at) => ({
        criticalSize: own.criticalSize && withinTables(f * own.criticalSize, input, own, at),
      })),
    isIn: (input) => [input, ...(input.configurations ?? [])].some(({ criticalSize }) => criticalSize !== undefined),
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
  configurationFlaws: {
    vary: ({ configurations }, f) => ({
      configurations: configurations?.map((own) => ({ ...own, flaw: scaledFlaw(own.flaw, f) })),
    }),
    isIn: ({ configurations = [] }) => configurations.length > 0,
  },
  speedScatter: {
    vary: ({ growthScatter = 0, growthUncertainty = 0 }, f) => ({
      growthScatter: f * growthScatter,
      growthUncertainty: f * growthUncertainty,
    }),
    isIn: (input) => growthSpread(input) > 0,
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
