import { message, type Message } from '../../messages/message';
import { stage, type Progress } from '../../progress';
import { assessRisk } from '../assess';
import { flownOf } from '../life/events';
import { MAX_INSPECTIONS } from '../life/schema';
import { structuresOf } from '../life/structures';
import { listedOutcome } from '../plan/conditional-outcomes';
import type { RiskCase } from '../schema';
import { intervalsOf, remainingLives } from './intervals';
import { findsDetectable, scheduleOf, techniqueOf, type RuleSchedule } from './schedule';
import { DEFAULT_FACTOR, type DamageTolerance, type DamageToleranceResult, type RuleProgramme } from './schema';

const FIELD = 'damageTolerance';

function programmeOf(
  input: RiskCase,
  rule: DamageTolerance,
  { past, ...schedule }: RuleSchedule,
  progress: Progress,
): RuleProgramme {
  const technique = techniqueOf(input, rule);
  const inspections = [...past, ...schedule.times.map((time) => ({ time, ...technique }))];
  const listed = { ...input, inspections, plan: undefined, times: [input.serviceLife] };
  const { verdict } = assessRisk(listed, stage(progress, 0, 0.7));
  return { ...schedule, technique, verdict, ...listedOutcome(listed, input.plan?.costs, stage(progress, 0.7, 1)) };
}

function* messagesOf(
  input: RiskCase,
  rule: DamageTolerance,
  { criticalSize, first, interval, remaining, programme }: Omit<DamageToleranceResult, 'messages'>,
): Generator<Message> {
  for (const name of ['initialSize', 'detectableSize'] as const) {
    const size = rule[name];
    if (size >= criticalSize) yield message('warning', 'rule-size-critical', { size, criticalSize }, [FIELD, name]);
  }
  for (const { size, time, criticalSize: own } of remaining) {
    if (size >= own) yield message('warning', 'measured-crack-critical', { size, time, criticalSize: own }, [FIELD]);
  }
  if (!programme) {
    if (first > 0 && interval > 0) yield message('warning', 'rule-too-frequent', { most: MAX_INSPECTIONS }, [FIELD]);
    return;
  }
  if (programme.due < flownOf(input)) yield message('warning', 'rule-overdue', { time: programme.due }, [FIELD]);
  if (!findsDetectable(programme.technique, rule)) {
    yield message('warning', 'rule-pod-too-coarse', { size: rule.detectableSize }, [FIELD, 'detectableSize']);
  }
  if (input.configurations?.length || input.modifications?.length) yield message('info', 'rule-as-built', {}, [FIELD]);
}

/** The deterministic rule that a risk-based programme is held against, and what it comes to as a programme. */
export function assessDamageTolerance(input: RiskCase, progress: Progress): DamageToleranceResult {
  const { damageTolerance: rule } = input;
  if (!rule) throw new Error('The case has no damage-tolerance rule.');
  const structures = structuresOf(input);
  const intervals = intervalsOf(input, rule, structures[0].crack);
  const schedule = intervals.first > 0 && intervals.interval > 0 ? scheduleOf(input, rule, intervals) : null;
  const result = {
    ...intervals,
    factor: rule.factor ?? DEFAULT_FACTOR,
    remaining: remainingLives(input, rule, structures),
    programme: schedule && programmeOf(input, rule, schedule, progress),
  };
  return { ...result, messages: [...messagesOf(input, rule, result)] };
}
