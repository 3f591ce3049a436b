import type { z } from 'zod';
import { flawDistribution, medianSize } from '../distributions/flaw';
import { gumbelDensity } from '../distributions/gumbel';
import { detection } from '../distributions/pod';
import { flawSchema, gumbelSchema, normalSchema, podSchema } from '../distributions/schema';
import type { Flaw, Gumbel, Normal, Pod } from '../distributions/schema';
import { Crack, criticalFactor } from '../fracture/crack';
import { GeometryCurve } from '../fracture/geometry';
import { GrowthCurve } from '../fracture/growth';
import { geometrySchema, growthSchema, type Geometry, type Growth } from '../fracture/schema';
import { isDraft, type Draft } from '../input/draft';
import { positive, type Point } from '../input/fields';
import { InputError } from '../messages/message';
import { evenSteps, sortedDistinct, thinned } from '../numerics/grid';
import { normalDensity } from '../numerics/normal';
import type { DensityPicture, FlawPicture, GeometryPicture, GrowthPicture, PodPicture, RiskPictures } from './result';
import { growthSpread } from './schema';

const STEPS = 120;

/** No chart can show more of a table's points than this. */
const drawable = <T>(points: T[]): T[] => thinned(points, 1000);

const trace = (xs: number[], f: (x: number) => number): Point[] => xs.map((x) => [x, f(x)]);

/** Nothing, where the inputs turn out not to fit together. */
function unlessRefused<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** From the 0.1 % size to the one that one flaw in 10¹² exceeds, in even steps of ln a. */
export function flawPicture(flaw: Flaw): FlawPicture {
  const { cdf, survival, sizeAtHazard } = flawDistribution(flaw);
  const [from, to] = [1e-3, Math.log(1e12)].map((hazard) =>
    Math.log(Math.min(Math.max(sizeAtHazard(hazard), 1e-30), 1e30)),
  );
  const sizes = evenSteps(from, to, STEPS).map(Math.exp);
  return {
    cumulative: trace(sizes, cdf),
    exceedance: trace(sizes, survival),
    ...(flaw.type === 'table' && { points: drawable(flaw.points) }),
  };
}

function growthPicture(growth: Growth, smallest: number | undefined): GrowthPicture {
  const curve = new GrowthCurve(growth);
  const { ages, sizes, extension } = curve;
  const sizeAt = (age: number): number => curve.sizeAt(age);
  const drawn = sortedDistinct([...drawable([...ages]), ...evenSteps(ages[0], ages[ages.length - 1], STEPS)]);
  const picture = { points: drawable(growth.points), curve: trace(drawn, sizeAt) };
  if (!extension) return picture;
  const youngest = curve.ageAt(Math.min(Math.max(smallest ?? sizes[0] / 10, sizes[0] / 1000), sizes[0] / 2));
  const exponential = (age: number): number => sizes[0] * Math.exp(extension.rate * (age - ages[0]));
  const fitted = trace(evenSteps(ages[0], ages[extension.fittedPoints - 1], 20), exponential);
  return {
    ...picture,
    extension: { ...extension, fitted, extrapolated: trace(evenSteps(youngest, ages[0], 40), sizeAt) },
  };
}

function geometryPicture(geometry: Geometry): GeometryPicture {
  const curve = new GeometryCurve(geometry);
  const [firstSize, firstFactor] = geometry.points[0];
  const sizes = evenSteps(0, 1, 20).map((share) => firstSize * share * share);
  const extrapolated: Point[] = [
    ...trace(sizes.slice(0, -1), (size) => curve.factorAt(size)),
    [firstSize, firstFactor],
  ];
  return { points: drawable(geometry.points), extrapolated: firstSize > 0 ? extrapolated : [] };
}

export function toughnessPicture({ mean, sd }: Normal): DensityPicture {
  const values = sd > 0 ? evenSteps(Math.max(0, mean - 4.5 * sd), mean + 4.5 * sd, STEPS) : [];
  return { centre: mean, density: trace(values, (value) => normalDensity((value - mean) / sd) / sd) };
}

export function maxStressPicture(gumbel: Gumbel): DensityPicture {
  const stresses = evenSteps(gumbel.location - 3 * gumbel.scale, gumbel.location + 9 * gumbel.scale, STEPS);
  return { centre: gumbel.location, density: trace(stresses, (stress) => gumbelDensity(gumbel, stress)) };
}

function speedPicture(sd: number): DensityPicture {
  const speeds = evenSteps(-4 * sd, 4 * sd, STEPS).map(Math.exp);
  return { centre: 1, density: trace(speeds, (speed) => normalDensity(Math.log(speed) / sd) / (sd * speed)) };
}

export function podPicture(pod: Pod): PodPicture {
  const { found, kinks } = detection(pod);
  if (pod.type === 'lognormal') {
    const sizes = evenSteps(-3.5, 2.7, STEPS).map((z) => pod.median * Math.exp(z * pod.sigma));
    return { curve: trace([0, ...sizes], found) };
  }
  const corners: Point[] = pod.type === 'table' ? drawable(pod.points) : [[pod.to, 1]];
  const end = 1.25 * kinks[kinks.length - 1] || 1;
  return { curve: [[0, 0], [kinks[0], 0], ...corners, [end, found(end)]] };
}

export function riskPictures(draft: Draft): RiskPictures {
  const valid = <T>(schema: z.ZodType<T>, value: unknown): T | undefined => schema.safeParse(value).data;
  const initialFlaw = valid(flawSchema, draft.initialFlaw);
  const repairFlaw = valid(flawSchema, draft.repairFlaw);
  const growth = valid(growthSchema, draft.growth);
  const geometry = valid(geometrySchema, draft.geometry);
  const toughness = valid(normalSchema, draft.toughness);
  const maxStress = valid(gumbelSchema, draft.maxStress);
  const [growthScatter, growthUncertainty] = [draft.growthScatter, draft.growthUncertainty].map((sd) =>
    valid(positive.max(1), sd),
  );
  const spread = growthSpread({ growthScatter, growthUncertainty });
  const pods = (Array.isArray(draft.inspections) ? draft.inspections : []).map((inspection) =>
    isDraft(inspection) ? valid(podSchema, inspection.pod) : undefined,
  );

  const loads = toughness && maxStress && { toughness, maxStress };
  const criticalSize =
    valid(positive, draft.criticalSize) ??
    (loads && growth && geometry && unlessRefused(() => new Crack({ ...loads, growth, geometry }).criticalSize));
  const medianFlaw = initialFlaw && medianSize(flawDistribution(initialFlaw));
  return {
    initialFlaw: initialFlaw && flawPicture(initialFlaw),
    repairFlaw: repairFlaw && flawPicture(repairFlaw),
    growth: growth && unlessRefused(() => ({ ...growthPicture(growth, medianFlaw), criticalSize })),
    geometry: geometry && {
      ...geometryPicture(geometry),
      criticalSize,
      criticalFactor: loads && criticalFactor(loads),
    },
    toughness: toughness && toughnessPicture(toughness),
    maxStress: maxStress && maxStressPicture(maxStress),
    growthScatter: spread > 0 ? speedPicture(spread) : undefined,
    pods: pods.map((pod) => (pod ? podPicture(pod) : null)),
  };
}
