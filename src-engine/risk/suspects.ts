import { flawDistribution, medianSize } from '../distributions/flaw';
import { detection } from '../distributions/pod';
import { inSI, unitSymbol } from '../input/units';
import { message, type FieldPath, type Message } from '../messages/message';
import { inputsInUse, type CrackInUse, type InputsInUse } from './inputs-in-use';
import { withoutRepeats } from './repeated-messages';
import type { RiskCase } from './schema';
import type { Problem } from './solution';

/** The ranges, in SI units, outside which a value is more likely a slip than a metal airframe's. */
const PLAUSIBLE = {
  lastCrackSize: [2e-4, 2],
  largeFlaw: [1e-6, 0.02],
  beta: [0.1, 8],
  toughness: [8, 300],
  stress: [3, 2000],
  /** Of a crack that is found, or that chooses a repair. */
  foundSize: [1e-4, 2],
  /** A usage's modal stress over the case's. */
  stressRatio: [1 / 3, 3],
  severity: [0, 10],
};

const outside = (value: number, [low, high]: number[]): boolean => value < low || value > high;

function* tableMessages({ units }: RiskCase, { at, crack, tables }: CrackInUse): Generator<Message> {
  const unit = units.length;
  const metres = inSI('length', units);
  for (const table of tables) {
    const size = crack[table].lastSize;
    if (outside(size * metres, PLAUSIBLE.lastCrackSize))
      yield message('warning', 'suspect-sizes', { size, unit }, [...at, table]);
  }
  if (crack.limitedBy === 'given' && outside(crack.criticalSize * metres, PLAUSIBLE.lastCrackSize))
    yield message('warning', 'suspect-magnitude', { value: crack.criticalSize, unit }, [...at, 'criticalSize']);
  const ratio = crack.growth.lastSize / crack.geometry.lastSize;
  if (tables.length > 0 && outside(ratio, [1 / 20, 20])) {
    const values = { growth: crack.growth.lastSize, geometry: crack.geometry.lastSize, unit };
    yield message('warning', 'suspect-table-ranges', values, [...at, tables[tables.length - 1]]);
  }

  const [size, factor] = crack.geometry.points.find(([value]) => value > 0) ?? crack.geometry.points[0];
  const beta = (factor * inSI('geometry', units)) / Math.sqrt(Math.PI * size * metres);
  if (tables.includes('geometry') && outside(beta, PLAUSIBLE.beta)) {
    const values = { beta, size, unit, root: unitSymbol('geometry', units) };
    yield message('warning', 'suspect-geometry', values, [...at, 'geometry']);
  }
}

function* sizeMessages({ input, flaws, pods, inspections }: InputsInUse): Generator<Message> {
  const unit = input.units.length;
  const metres = inSI('length', input.units);
  for (const { path, flaw, criticalSize } of flaws) {
    const distribution = flawDistribution(flaw);
    const large = distribution.sizeAtHazard(Math.log(100));
    if (outside(large * metres, PLAUSIBLE.largeFlaw) || medianSize(distribution) > criticalSize / 4) {
      yield message('warning', 'suspect-flaw', { size: large, unit }, path);
    }
  }

  for (const { path, pod, criticalSize } of pods) {
    const { found } = detection(pod);
    if (found(criticalSize) < 0.5) yield message('warning', 'suspect-coarse-pod', {}, path);
    else if (found(1e-5 / metres) > 0.5) yield message('warning', 'suspect-fine-pod', {}, path);
  }

  for (const { row, findings } of inspections) {
    const value = findings?.at(0)?.size;
    if (value !== undefined && outside(value * metres, PLAUSIBLE.foundSize))
      yield message('warning', 'suspect-magnitude', { value, unit }, ['inspections', row, 'findings', 0, 'size']);
  }
}

function* repairMessages({ input, cracks }: InputsInUse): Generator<Message> {
  const unit = input.units.length;
  const criticalSize = Math.max(...cracks.map(({ crack }) => crack.criticalSize));
  for (const [place, { repairs = [] }] of [input, ...(input.configurations ?? [])].entries()) {
    for (const [row, { upTo }] of repairs.entries()) {
      if (upTo === undefined) continue;
      const path: FieldPath = [...(place > 0 ? ['configurations', place - 1] : []), 'repairs', row, 'upTo'];
      if (upTo > criticalSize) yield message('warning', 'suspect-repair-size', { criticalSize, unit }, path);
      else if (outside(upTo * inSI('length', input.units), PLAUSIBLE.foundSize))
        yield message('warning', 'suspect-magnitude', { value: upTo, unit }, path);
    }
  }
}

function* loadMessages({ input, stresses }: InputsInUse): Generator<Message> {
  const { units, toughness, flightHours, usage = [] } = input;
  for (const { path, maxStress } of stresses) {
    const { location, scale } = maxStress;
    const [values, own] = [{ value: location, unit: units.stress }, input.maxStress.location];
    if (scale >= location) yield message('warning', 'suspect-gumbel', { location, scale }, path);
    else if (outside(location * inSI('stress', units), PLAUSIBLE.stress))
      yield message('warning', 'suspect-magnitude', values, [...path, 'location']);
    else if (outside(location / own, PLAUSIBLE.stressRatio))
      yield message('warning', 'suspect-usage-stress', { ...values, own }, [...path, 'location']);
  }
  for (const [row, { severity = 1, stressShare = 1 }] of usage.entries()) {
    if (outside(severity, PLAUSIBLE.severity))
      yield message('warning', 'suspect-factor', { factor: severity }, ['usage', row, 'severity']);
    if (outside(stressShare, PLAUSIBLE.stressRatio))
      yield message('warning', 'suspect-factor', { factor: stressShare }, ['usage', row, 'stressShare']);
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
export function suspectMessages({ input }: Pick<Problem, 'input'>): Message[] {
  const inUse = inputsInUse(input);
  return withoutRepeats([
    ...inUse.cracks.flatMap((crack) => [...tableMessages(input, crack)]),
    ...sizeMessages(inUse),
    ...repairMessages(inUse),
    ...loadMessages(inUse),
  ]);
}
