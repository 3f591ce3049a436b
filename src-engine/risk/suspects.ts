import { flawDistribution, medianSize } from '../distributions/flaw';
import { detection } from '../distributions/pod';
import { inSI, unitSymbol } from '../input/units';
import { message, type Message } from '../messages/message';
import { flawsInUse, podsInUse } from './inputs-in-use';
import type { Problem } from './solution';

/** The ranges, in SI units, outside which a value is more likely a slip than a metal airframe's. */
const PLAUSIBLE = {
  lastCrackSize: [2e-4, 2],
  largeFlaw: [1e-6, 0.02],
  beta: [0.1, 8],
  toughness: [8, 300],
  stress: [3, 2000],
};

const outside = (value: number, [low, high]: number[]): boolean => value < low || value > high;

function* sizeMessages(problem: Problem): Generator<Message> {
  const { input, crack } = problem;
  const { units } = input;
  const unit = units.length;
  const metres = inSI('length', units);
  for (const table of ['growth', 'geometry'] as const) {
    const size = crack[table].lastSize;
    if (outside(size * metres, PLAUSIBLE.lastCrackSize))
      yield message('warning', 'suspect-sizes', { size, unit }, [table]);
  }
  const ratio = crack.growth.lastSize / crack.geometry.lastSize;
  if (outside(ratio, [1 / 20, 20])) {
    const values = { growth: crack.growth.lastSize, geometry: crack.geometry.lastSize, unit };
    yield message('warning', 'suspect-table-ranges', values, ['geometry']);
  }

  const [size, factor] = crack.geometry.points.find(([value]) => value > 0) ?? crack.geometry.points[0];
  const beta = (factor * inSI('geometry', units)) / Math.sqrt(Math.PI * size * metres);
  if (outside(beta, PLAUSIBLE.beta)) {
    yield message('warning', 'suspect-geometry', { beta, size, unit, root: unitSymbol('geometry', units) }, [
      'geometry',
    ]);
  }

  for (const { field, flaw } of flawsInUse(problem)) {
    const distribution = flawDistribution(flaw);
    const large = distribution.sizeAtHazard(Math.log(100));
    if (outside(large * metres, PLAUSIBLE.largeFlaw) || medianSize(distribution) > crack.criticalSize / 4) {
      yield message('warning', 'suspect-flaw', { size: large, unit }, [field]);
    }
  }

  for (const { path, pod } of podsInUse(problem)) {
    const { found } = detection(pod);
    if (found(crack.criticalSize) < 0.5) yield message('warning', 'suspect-coarse-pod', {}, path);
    else if (found(1e-5 / metres) > 0.5) yield message('warning', 'suspect-fine-pod', {}, path);
  }
}

function* loadMessages({ input }: Problem): Generator<Message> {
  const { units, maxStress, toughness, flightHours } = input;
  if (maxStress.scale >= maxStress.location) {
    yield message('warning', 'suspect-gumbel', { location: maxStress.location, scale: maxStress.scale }, ['maxStress']);
  } else if (outside(maxStress.location * inSI('stress', units), PLAUSIBLE.stress)) {
    yield message('warning', 'suspect-magnitude', { value: maxStress.location, unit: units.stress }, [
      'maxStress',
      'location',
    ]);
  }
  if (toughness.sd > toughness.mean / 4) yield message('warning', 'suspect-toughness-scatter', {}, ['toughness', 'sd']);
  else if (outside(toughness.mean * inSI('toughness', units), PLAUSIBLE.toughness)) {
    const values = { value: toughness.mean, unit: unitSymbol('toughness', units) };
    yield message('warning', 'suspect-magnitude', values, ['toughness', 'mean']);
  }
  if (flightHours > 20) yield message('warning', 'suspect-flight-length', { hours: flightHours }, ['flightHours']);
  if ((units.length === 'in') !== (units.stress === 'ksi')) {
    const values = { toughness: unitSymbol('toughness', units), root: unitSymbol('geometry', units) };
    yield message('warning', 'mixed-units', values, ['units']);
  }
}

/** Inputs that are valid, but look like a slip. */
export function suspectMessages(problem: Problem): Message[] {
  return [...sizeMessages(problem), ...loadMessages(problem)];
}
