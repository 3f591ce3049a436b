import { detection } from '../../distributions/pod';
import type { Point } from '../../input/fields';
import { message, type Message } from '../../messages/message';
import { normalCdf, normalQuantile } from '../../numerics/normal';
import { stage, type Progress } from '../../progress';
import type { Fleet } from './fleet-risk';
import { livesOf } from './lives';
import { LEAST_DESIGN_SHARE, minimaxProgramme } from './minimax';
import type { FleetProgrammeResult, Programme, PSet, ScheduleResult } from './result';
import { safeLife } from './safe-life';
import { equalIntervals, equalRisks, programmeOf, shrinkingIntervals } from './schedules';
import { DEFAULT_MAX_INSPECTIONS, schedules, type FleetProgrammeCase, type Schedule } from './schema';

const trialsOf = { equal: equalIntervals, 'equal-risk': equalRisks, shrinking: shrinkingIntervals };

function pSetOf({ lives, serviceLife }: Fleet, times: number[]): PSet {
  const crackAt = (share: number): Point => {
    const life = lives.lifeAt(lives.mean + lives.sd * normalQuantile(share));
    return [lives.detectableAt(life), life];
  };
  const { detectableSize } = lives;
  return {
    edges: [0, ...times, serviceLife],
    cracks: [crackAt(0.001), crackAt(0.999)],
    medianCrack: crackAt(0.5),
    detectableSize,
  };
}

function* messagesOf(input: FleetProgrammeCase, result: Omit<FleetProgrammeResult, 'messages'>): Generator<Message> {
  const { allowedProbability: allowed, pod, criticalSize, normalLives } = input;
  const { failureProbability, inspections, minimax, schedule } = result;
  const most = failureProbability.length - 1;
  if (pod && criticalSize && detection(pod).found(criticalSize) < 0.5)
    yield message('warning', 'fleet-never-detectable', {}, ['pod']);
  const share = normalLives ? normalCdf(-normalLives.critical / normalLives.sd) : 0;
  if (input.aircraft * share > allowed / 100)
    yield message('warning', 'fleet-negative-lives', { share }, ['normalLives']);

  if (inspections === null) {
    yield message('warning', 'fleet-redesign', { most, allowed, probability: failureProbability[most] }, [
      'maxInspections',
    ]);
  }
  const fewer = failureProbability.findIndex((probability) => probability <= allowed);
  if (inspections !== null && fewer < inspections)
    yield message('info', 'fleet-not-monotonic', { fewer, failing: inspections - 1 });

  const [equal, equalRisk] = ['equal', 'equal-risk'].map((kind) =>
    result.schedules.find((each) => each.schedule === kind),
  );
  if (equal?.inspections && equalRisk && (equalRisk.inspections ?? Infinity) > equal.inspections) {
    yield message('info', 'fleet-equal-risk-worse', {}, ['schedule']);
  }

  if (!minimax) return;
  if (minimax.designProbability === null)
    yield message('warning', 'fleet-minimax-none', { least: LEAST_DESIGN_SHARE * allowed }, ['testCracks']);
  else if (minimax.inspections === null && inspections !== null)
    yield message('warning', 'fleet-minimax-redesign', { most }, ['testCracks']);
  if (schedule !== 'equal') yield message('info', 'fleet-minimax-equal', {}, ['schedule']);
}

/** Tretjakovs's inspection programme for a fleet. */
export function studyFleetProgramme(input: FleetProgrammeCase, progress: Progress): FleetProgrammeResult {
  const { serviceLife, aircraft, entryInterval = 0, exchange = true, schedule = 'equal', testCracks = 1 } = input;
  const { allowedProbability: allowed, maxInspections = DEFAULT_MAX_INSPECTIONS } = input;
  const fleet: Fleet = { lives: livesOf(input), serviceLife, aircraft, entryInterval, exchange };
  const programme = (kind: Schedule, own: Fleet, most: number, step: Progress): Programme =>
    programmeOf((count, tick) => trialsOf[kind](own, count, tick), most, allowed, step);

  const withExchange = programme('equal', { ...fleet, exchange: true }, maxInspections, stage(progress, 0, 0.03));
  const withoutExchange = programme(
    'equal',
    { ...fleet, exchange: false },
    maxInspections,
    stage(progress, 0.03, 0.05),
  );
  const equal = exchange ? withExchange : withoutExchange;

  const wanted = schedules.filter((kind) => input.compareSchedules !== false || kind === schedule || kind === 'equal');
  const compared = wanted.map((kind): ScheduleResult => {
    // Equal intervals are among the shrinking ones, so beyond their n nothing is left to find out.
    const most = kind === 'shrinking' && kind !== schedule ? (equal.inspections ?? maxInspections) : maxInspections;
    const step = kind === 'shrinking' ? stage(progress, 0.08, 0.4) : stage(progress, 0.05, 0.08);
    const own = kind === 'equal' ? equal : programme(kind, fleet, most, step);
    const saved = own.inspections === null || equal.inspections === null ? null : equal.inspections - own.inspections;
    return { schedule: kind, ...own, saved };
  });
  const { failureProbability, inspections, times } = compared[wanted.indexOf(schedule)];
  const minimax =
    input.minimax === false
      ? undefined
      : minimaxProgramme(fleet, equal.failureProbability, allowed, testCracks, stage(progress, 0.4, 1));

  const result: Omit<FleetProgrammeResult, 'messages'> = {
    kind: 'fleet',
    verdict: inspections === null ? 'redesign' : inspections === 0 ? 'no-inspections' : 'inspect',
    allowedProbability: allowed,
    serviceLife,
    schedule,
    exchange,
    failureProbability,
    inspections,
    times,
    withExchange,
    withoutExchange,
    schedules: compared,
    safeLife: safeLife(fleet, allowed, fleet.lives.sd / Math.sqrt(testCracks)),
    safeLifeIfKnown: safeLife(fleet, allowed, 0),
    minimax,
    pSet: pSetOf(fleet, minimax?.inspections ? minimax.times : times),
  };
  return { ...result, messages: [...messagesOf(input, result)] };
}
