import { flawDistribution, plottableRows } from '../distributions/flaw';
import { criticalFactor } from '../fracture/crack';
import { unitSymbol } from '../input/units';
import { message, type Message } from '../messages/message';
import { normalCdf } from '../numerics/normal';
import { TAIL_SDS } from './exact/toughness-nodes';
import { flawsInUse, podsInUse } from './inputs-in-use';
import { FLOOR } from './result';
import type { Problem } from './solution';

function* criticalSizeMessages({ input, crack }: Problem): Generator<Message> {
  const { criticalSize: size, limitedBy, geometry } = crack;
  const unit = input.units.length;
  const byRule = geometry.sizeAt(criticalFactor(input));
  if (limitedBy === 'growth' || limitedBy === 'geometry') {
    const values = {
      size,
      unit,
      table: limitedBy,
      factor: criticalFactor(input),
      root: unitSymbol('geometry', input.units),
    };
    yield message('warning', 'critical-size-at-table-end', values, [limitedBy]);
  } else if (size > byRule * (1 + 1e-6)) {
    yield message('warning', 'critical-size-beyond-rule', { size: byRule, unit }, ['criticalSize']);
  }
}

function* extrapolationMessages({ input, crack }: Problem): Generator<Message> {
  const flaw = flawDistribution(input.initialFlaw);
  const unit = input.units.length;
  const { extension, sizes } = crack.growth;
  if (extension) {
    const values = { size: sizes[0], unit, rate: extension.rate, points: extension.fittedPoints };
    yield message('info', 'growth-extrapolated', { ...values, percent: 100 * flaw.cdf(sizes[0]) }, ['growth']);
  }
  const [size] = crack.geometry.points[0];
  if (size > 0) yield message('info', 'geometry-extrapolated', { size, unit }, ['geometry']);
}

function* flawMessages(problem: Problem): Generator<Message> {
  const { input, crack } = problem;
  for (const { field, flaw } of flawsInUse(problem)) {
    const share = flawDistribution(flaw).survival(crack.criticalSize);
    if (share > FLOOR) yield message(share > 1e-9 ? 'warning' : 'info', 'born-critical', { share }, [field]);
    if (flaw.type !== 'table' || input.method === 'astrass') continue;
    const sized = flaw.points.filter(([size]) => size > 0);
    if (plottableRows(sized).length < sized.length)
      yield message('warning', 'flaw-rows-unplottable', {}, [field, 'points']);
  }
}

function* inspectionMessages(problem: Problem): Generator<Message> {
  const { input } = problem;
  const counts = new Map<number, number>();
  for (const [row, { time }] of (input.inspections ?? []).entries()) {
    counts.set(time, (counts.get(time) ?? 0) + 1);
    if (counts.get(time) === 2)
      yield message('warning', 'inspections-coincide', { time }, ['inspections', row, 'time']);
    if (time > input.serviceLife)
      yield message('warning', 'inspection-after-life', { time }, ['inspections', row, 'time']);
  }
  for (const { path, pod } of podsInUse(problem)) {
    if (pod.type === 'table' && pod.points[0][0] > 0 && pod.points[0][1] > 0) {
      const values = { size: pod.points[0][0], unit: input.units.length };
      yield message('info', 'pod-table-starts-late', values, path);
    }
  }
}

/** What the model has assumed where the inputs end. */
export function* assumptionMessages(problem: Problem): Generator<Message> {
  const { toughness, method } = problem.input;
  yield* criticalSizeMessages(problem);
  yield* extrapolationMessages(problem);
  yield* flawMessages(problem);
  yield* inspectionMessages(problem);
  if (toughness.mean < TAIL_SDS * toughness.sd && method !== 'astrass') {
    yield message('info', 'toughness-truncated', { share: normalCdf(-toughness.mean / toughness.sd) }, ['toughness']);
  }
}
