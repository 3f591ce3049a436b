import { message, type Message } from '../../messages/message';
import type { InputsInUse } from '../inputs-in-use';
import type { RiskCase } from '../schema';
import { flownOf, hasRecord, loadingOf } from './events';

function* usageMessages(input: RiskCase): Generator<Message> {
  const { usage = [], serviceLife, maxStress: own } = input;
  for (const [row, period] of usage.entries()) {
    const { from: time } = period;
    const { severity, maxStress } = loadingOf(input, period);
    if (time > serviceLife) yield message('warning', 'usage-after-life', { time }, ['usage', row, 'from']);
    else if (severity > 1 && maxStress.location === own.location && maxStress.scale === own.scale)
      yield message('warning', 'severity-without-stress', { time, severity }, ['usage', row, 'severity']);
  }
}

function* structureMessages({ input, structures, reached }: InputsInUse): Generator<Message> {
  const { configurations = [], modifications = [], serviceLife, repairFlaw, repairs } = input;
  for (const [row, { time }] of modifications.entries()) {
    if (time > serviceLife)
      yield message('warning', 'modification-after-life', { time }, ['modifications', row, 'time']);
  }
  for (const [row, { name }] of configurations.entries()) {
    if (!reached.has(row + 1))
      yield message('warning', 'configuration-unused', { name }, ['configurations', row, 'name']);
  }
  const renewals = [...reached].flatMap((place) => structures[place].renewals);
  if (repairFlaw && repairs?.length && !renewals.some(({ path }) => path[0] === 'repairFlaw'))
    yield message('warning', 'repair-flaw-unused', {}, ['repairFlaw']);
}

function* recordMessages({ input, inspections }: InputsInUse): Generator<Message> {
  if (!hasRecord(input)) return;
  const flown = flownOf(input);
  for (const { row, time, findings, criticalSizes } of inspections) {
    if (!findings && time <= flown)
      yield message('warning', 'inspection-credited', { time, flown }, ['inspections', row, 'findings']);
    const [size, criticalSize] = [findings?.at(0)?.size ?? 0, Math.max(...criticalSizes)];
    if (size <= criticalSize) continue;
    const values = { time, size, criticalSize, unit: input.units.length };
    yield message('warning', 'finding-beyond-critical', values, ['inspections', row, 'findings', 0, 'size']);
  }
}

/** What the model has made of a life's events, where the analyst may have meant otherwise. */
export function lifeMessages(inUse: InputsInUse): Message[] {
  return [...usageMessages(inUse.input), ...structureMessages(inUse), ...recordMessages(inUse)];
}
