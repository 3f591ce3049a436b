import { Crack } from '../fracture/crack';
import { message, type Message } from '../messages/message';
import { evenSteps, sortedDistinct } from '../numerics/grid';
import { stage, type Progress } from '../progress';
import { assumptionMessages } from './assumptions';
import { solveAstrass } from './astrass/solver';
import { defaultCriteria } from './criteria';
import { PROMISED_ERROR } from './exact/convergence';
import { solveExactly } from './exact/solver';
import type { RiskPoint, RiskResult } from './result';
import type { Method, RiskCase } from './schema';
import type { Problem, Solver } from './solution';
import { suspectMessages } from './suspects';
import { findCrossings, findPeak, surveyLife, verdictOf } from './verdict';

const STEPS = 200;

const solvers: Record<Method, Solver> = { lincoln: solveExactly, conditional: solveExactly, astrass: solveAstrass };

function resultMessages(curve: RiskPoint[], numericalError: number): Message[] {
  const extinct = curve.find(({ cumulative }) => cumulative > 0.999);
  return [
    ...(numericalError > PROMISED_ERROR ? [message('warning', 'inexact', { percent: 100 * numericalError })] : []),
    ...(extinct ? [message('warning', 'all-failed', { time: extinct.time })] : []),
  ];
}

/** The risk at one section of a control point. */
export function assessRisk(input: RiskCase, progress: Progress): RiskResult {
  const { serviceLife, flightHours, units, method = 'lincoln', criteria = defaultCriteria } = input;
  const inspections = [...(input.inspections ?? [])].sort((a, b) => a.time - b.time);
  const steps = evenSteps(0, serviceLife, STEPS);
  const inspectionTimes = inspections.map(({ time }) => time).filter((time) => time <= serviceLife);
  const times = input.times ?? sortedDistinct([...steps, ...inspectionTimes]);
  const problem: Problem = { input, crack: new Crack(input), inspections, times };

  const { history, series, numericalError, messages } = solvers[method](problem, stage(progress, 0, 0.8));
  const surveys = surveyLife(history, serviceLife, steps, stage(progress, 0.8, 1));
  const surveyed = surveys.flatMap(({ points }) => points);
  // The scheme's clamped values depend on its output times, so only those are drawn.
  const curve = method === 'astrass' ? [...series].sort((a, b) => a.time - b.time) : surveyed;

  return {
    kind: 'risk',
    method,
    units,
    serviceLife,
    locations: input.locations ?? 1,
    criticalSize: problem.crack.criticalSize,
    criteria,
    verdict: verdictOf(findPeak(surveys), surveyed[surveyed.length - 1], criteria),
    crossings: findCrossings(surveys, criteria, flightHours),
    series,
    curve,
    inspections: inspections.map(({ time }, i) => ({
      time,
      found: history.found[i],
      sfpofAfter: history.stretches[i + 1].opening().sfpof,
    })),
    numericalError,
    messages: [
      ...suspectMessages(problem),
      ...resultMessages(surveyed, numericalError),
      ...assumptionMessages(problem),
      ...messages,
    ],
  };
}
