import { Crack } from '../fracture/crack';
import { evenSteps, sortedDistinct } from '../numerics/grid';
import { stage, type Progress } from '../progress';
import { assumptionMessages } from './assumptions';
import { solveAstrass } from './astrass/solver';
import { defaultCriteria, limitSharers, sharedAmong } from './criteria';
import { precisionOf } from './exact/resolution';
import { solveExactly } from './exact/solver';
import { conditionalEntry, countsBrokenAgain, NOTABLE_CUMULATIVE } from './failed-share';
import { faithfulCurve } from './faithful-curve';
import { flatStartMessages } from './flat-start';
import { riskAt } from './history';
import { eventsOf } from './life/events';
import { Life } from './life/life';
import { historyOf } from './life/life-history';
import { structuresOf } from './life/structures';
import { concludePlan } from './plan/conclusion';
import { withConditionalOutcomes } from './plan/conditional-outcomes';
import { planMessages } from './plan/messages';
import { makePlan, type Schedule } from './plan/planner';
import { withPlannedTimes } from './plan/programme';
import type { Plan } from './plan/schema';
import type { Crossing, RiskResult } from './result';
import { inOrder, type Method, type RiskCase } from './schema';
import type { Problem, Solution, Solver } from './solution';
import { coverSeries, type Survey } from './survey';
import { suspectMessages } from './suspects';
import { trustMessages } from './trust';
import { findCrossings, judgeSurveys, surveyBetween, surveyLife, togetherMessages } from './verdict';

const STEPS = 200;

const solvers: Record<Method, Solver> = { lincoln: solveExactly, conditional: solveExactly, astrass: solveAstrass };

interface Solved {
  problem: Problem;
  solution: Solution;
  schedule?: Schedule;
}

function solveListed(input: RiskCase, crack: Crack, progress: Progress): Solved {
  const { serviceLife, method = 'lincoln' } = input;
  const inspections = inOrder(input.inspections);
  const eventTimes = eventsOf(input).flatMap(({ time }) => (time <= serviceLife ? time : []));
  const times = input.times ?? sortedDistinct([...evenSteps(0, serviceLife, STEPS), ...eventTimes]);
  const problem = { input, crack, inspections, times };
  return { problem, solution: solvers[method](problem, progress) };
}

/** Plans again where the programme needed a finer resolution than it was planned at, lest the two disagree at the limit. */
function solvePlanned(input: RiskCase, wanted: Plan, crack: Crack, progress: Progress): Solved {
  const { resolutions } = precisionOf(input);
  for (let level = 1, done = 0; ; done = (1 + done) / 2) {
    const step = stage(progress, done, (1 + done) / 2);
    const entry = Life.atEntry(input, resolutions[level], stage(step, 0, 0.05));
    const schedule = makePlan(input, wanted, entry, stage(step, 0.05, 0.6));
    const solved = solveListed(withPlannedTimes(input, schedule.times), crack, stage(step, 0.6, 1));
    const needed = resolutions.indexOf(solved.solution.resolution);
    if (needed <= level)
      return { ...solved, schedule: withConditionalOutcomes(input, wanted, schedule, stage(step, 1, 1)) };
    level = needed;
  }
}

/** The risk at one section of a control point. With a plan, it is that of the planned programme. */
export function assessRisk(input: RiskCase, progress: Progress): RiskResult {
  const { serviceLife, flightHours, units, method = 'lincoln', criteria = defaultCriteria } = input;
  const crack = new Crack(input);
  const solving = stage(progress, 0, 0.8);
  const { problem, solution, schedule } = input.plan
    ? solvePlanned(input, input.plan, crack, solving)
    : solveListed(input, crack, solving);
  const { history, series, numericalError, messages } = solution;
  const steps = evenSteps(0, serviceLife, STEPS);
  const past = history.flown ? surveyBetween(history, 0, history.flown, steps, stage(progress, 0.8, 0.85)) : [];
  const surveys = surveyLife(history, serviceLife, steps, stage(progress, 0.85, 0.9));
  coverSeries(surveys, series);
  const surveyed = [
    ...past.flatMap((survey) => survey.drawn()),
    ...surveys.flatMap((survey) => faithfulCurve(survey.stretch, survey.drawn(), input.locations ?? 1, numericalError)),
  ];
  const sharers = limitSharers(input);
  const { flown, verdict, crossings } = judgeSurveys(surveys, criteria, flightHours, sharers);
  // The scheme's clamped values depend on its output times, so only those are drawn.
  const clamped = messages.some(({ code }) => code === 'clamped-negative');
  const curve =
    method === 'astrass' && (clamped || input.times) ? [...series].sort((a, b) => a.time - b.time) : surveyed;
  const crossingsOf = (sampled: Survey[]): Crossing[] =>
    findCrossings(sampled, sharedAmong(criteria, sharers), flightHours);
  const plan = input.plan && schedule && concludePlan(input, input.plan, schedule, surveys, crack.criticalSize);

  const checking = stage(progress, 0.9, 0.95);
  const notable = surveyed[surveyed.length - 1].cumulative >= NOTABLE_CUMULATIVE;
  const entry = notable ? conditionalEntry(problem.input, stage(checking, 0, 0.5)) : undefined;
  const conditional = entry && historyOf(problem.input, entry, stage(checking, 0.5, 1));
  const failedBy = (time: number): number | undefined => conditional && riskAt(conditional, time).cumulative;
  const configurations = structuresOf(input)
    .slice(1)
    .map(({ name, crack: { criticalSize } }) => ({ name, criticalSize }));

  return {
    kind: 'risk',
    method,
    units,
    serviceLife,
    ...(flown && { flown }),
    locations: input.locations ?? 1,
    criticalSize: crack.criticalSize,
    ...(configurations.length > 0 && { configurations }),
    criteria,
    verdict,
    ...(conditional && { conditionalCumulative: failedBy(Math.max(serviceLife, flown ?? 0)) }),
    crossings,
    series,
    curve,
    inspections: history.inspections(),
    ...(plan && { plan }),
    numericalError,
    messages: [
      ...suspectMessages({ ...problem, input }),
      ...flatStartMessages(problem, crossings, crossingsOf, stage(progress, 0.95, 1)),
      ...(input.plan && plan ? planMessages(input.plan, plan, crack.criticalSize) : []),
      ...trustMessages(
        surveyed,
        numericalError,
        precisionOf(input).promised,
        countsBrokenAgain(input) ? failedBy : undefined,
      ),
      ...togetherMessages(verdict, criteria, input.locations),
      ...assumptionMessages({ ...problem, input }),
      ...messages,
    ],
  };
}
