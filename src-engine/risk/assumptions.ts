import { flawDistribution, plottableRows } from '../distributions/flaw';
import { criticalFactor } from '../fracture/crack';
import { unitSymbol } from '../input/units';
import { message, type Message } from '../messages/message';
import { normalCdf } from '../numerics/normal';
import { TAIL_SDS } from './exact/toughness-nodes';
import { inputsInUse, type CrackInUse, type InputsInUse } from './inputs-in-use';
import { lifeMessages } from './life/assumptions';
import { withoutRepeats } from './repeated-messages';
import { FLOOR } from './result';
import type { RiskCase } from './schema';
import type { Problem } from './solution';

function* criticalSizeMessages(input: RiskCase, { at, crack, tables }: CrackInUse): Generator<Message> {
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
    yield message(
      'warning',
      'critical-size-at-table-end',
      values,
      tables.includes(limitedBy) ? [...at, limitedBy] : at,
    );
  } else if (size > byRule * (1 + 1e-6)) {
    yield message('warning', 'critical-size-beyond-rule', { size: byRule, unit }, [...at, 'criticalSize']);
  }
}

function* extrapolationMessages(input: RiskCase, { at, crack, flaw, tables }: CrackInUse): Generator<Message> {
  const unit = input.units.length;
  const { extension, sizes } = crack.growth;
  if (extension && tables.includes('growth')) {
    const values = { size: sizes[0], unit, rate: extension.rate, points: extension.fittedPoints };
    const percent = 100 * flawDistribution(flaw).cdf(sizes[0]);
    yield message('info', 'growth-extrapolated', { ...values, percent }, [...at, 'growth']);
  }
  const [size] = crack.geometry.points[0];
  if (size > 0 && tables.includes('geometry'))
    yield message('info', 'geometry-extrapolated', { size, unit }, [...at, 'geometry']);
}

function* flawMessages({ input, flaws }: InputsInUse): Generator<Message> {
  for (const { path, flaw, criticalSize } of flaws) {
    const share = flawDistribution(flaw).survival(criticalSize);
    if (share > FLOOR) yield message(share > 1e-9 ? 'warning' : 'info', 'born-critical', { share }, path);
    if (flaw.type !== 'table' || input.method === 'astrass') continue;
    const sized = flaw.points.filter(([size]) => size > 0);
    if (plottableRows(sized).length < sized.length)
      yield message('warning', 'flaw-rows-unplottable', {}, [...path, 'points']);
  }
}

function* inspectionMessages({ input, pods }: InputsInUse): Generator<Message> {
  const counts = new Map<number, number>();
  for (const [row, { time }] of (input.inspections ?? []).entries()) {
    counts.set(time, (counts.get(time) ?? 0) + 1);
    if (counts.get(time) === 2)
      yield message('warning', 'inspections-coincide', { time }, ['inspections', row, 'time']);
    if (time > input.serviceLife)
      yield message('warning', 'inspection-after-life', { time }, ['inspections', row, 'time']);
  }
  for (const { path, pod } of pods) {
    if (pod.type === 'table' && pod.points[0][0] > 0 && pod.points[0][1] > 0) {
      const values = { size: pod.points[0][0], unit: input.units.length };
      yield message('info', 'pod-table-starts-late', values, path);
    }
  }
}

/** What the model has assumed where the inputs end. */
export function* assumptionMessages({ input }: Pick<Problem, 'input'>): Generator<Message> {
  const { toughness, method } = input;
  const inUse = inputsInUse(input);
  for (const crack of inUse.cracks) {
    yield* criticalSizeMessages(input, crack);
    yield* extrapolationMessages(input, crack);
  }
  yield* flawMessages(inUse);
  yield* withoutRepeats([...inspectionMessages(inUse), ...lifeMessages(inUse)]);
  if (toughness.mean < TAIL_SDS * toughness.sd && method !== 'astrass') {
    yield message('info', 'toughness-truncated', { share: normalCdf(-toughness.mean / toughness.sd) }, ['toughness']);
  }
}
